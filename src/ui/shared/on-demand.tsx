import { useEffect, type FunctionComponent, type ReactNode } from "react";
import { createStore, useStore } from "./store.ts";

type Loadable<Props> = FunctionComponent<Props> & { readonly preload: () => void };

/**
 * A component whose code is fetched when it is first shown, or on `preload`. `React.lazy` would do, but Suspense holds
 * back what has loaded for up to 300 ms, which is longer than it takes to open a large jar.
 */
export function onDemand<Props extends object>(fetchCode: () => Promise<FunctionComponent<Props>>): Loadable<Props> {
  const state = createStore<{ Loaded?: FunctionComponent<Props>; error?: unknown }>({});
  let started = false;
  function preload(): void {
    if (started) return;
    started = true;
    fetchCode().then(
      (Loaded) => state.set({ Loaded }),
      (error: unknown) => state.set({ error }),
    );
  }

  function OnDemand(props: Props): ReactNode {
    const { Loaded, error } = useStore(state);
    useEffect(preload, []);
    if (error) throw new Error("its code did not load, so reload the page", { cause: error });
    return Loaded && <Loaded {...props} />;
  }
  return Object.assign(OnDemand, { preload });
}
