import { createElement, useEffect, type FunctionComponent, type ReactNode } from "react";
import { createStore, useStore } from "./store.ts";

interface Loadable<Module> {
  readonly preload: () => void;
  /** Stands in for one of the module's components. */
  readonly component: <Props extends object>(
    pick: (module: Module) => FunctionComponent<Props>,
  ) => FunctionComponent<Props>;
}

/**
 * A module whose code is fetched when one of its components is first shown, or on `preload`. `React.lazy` would do, but
 * Suspense holds back what has loaded for up to 300 ms, which is longer than it takes to open a large jar.
 */
export function onDemand<Module>(fetchCode: () => Promise<Module>): Loadable<Module> {
  const state = createStore<{ module?: Module; error?: unknown }>({});
  let started = false;
  function preload(): void {
    if (started) return;
    started = true;
    fetchCode().then(
      (module) => state.set({ module }),
      (error: unknown) => state.set({ error }),
    );
  }

  function component<Props extends object>(
    pick: (module: Module) => FunctionComponent<Props>,
  ): FunctionComponent<Props> {
    return function OnDemand(props: Props): ReactNode {
      const { module, error } = useStore(state);
      useEffect(preload, []);
      if (error) throw new Error("its code did not load, so reload the page", { cause: error });
      return module && createElement(pick(module), props);
    };
  }
  return { preload, component };
}
