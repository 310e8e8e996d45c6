import { useEffect, type ComponentType, type ReactNode } from "react";
import { createStore, useStore } from "./store.ts";

const loaders: (() => void)[] = [];

/**
 * A component whose code is fetched when it is first shown. `React.lazy` would do, but Suspense holds back what has
 * loaded for up to 300 ms, which is longer than it takes to open a large jar.
 */
export function onDemand<Props extends object>(fetchCode: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const state = createStore<{ Loaded?: ComponentType<Props>; error?: unknown }>({});
  let started = false;
  function load(): void {
    if (started) return;
    started = true;
    fetchCode().then(
      (Loaded) => state.set({ Loaded }),
      (error: unknown) => state.set({ error }),
    );
  }
  loaders.push(load);

  return function OnDemand(props: Props): ReactNode {
    const { Loaded, error } = useStore(state);
    useEffect(load, []);
    if (error) throw new Error("its code did not load, so reload the page", { cause: error });
    return Loaded && <Loaded {...props} />;
  };
}

/** Starts fetching every such component that is known so far, while the worker reads the files. */
export function preloadComponents(): void {
  for (const load of loaders) load();
}
