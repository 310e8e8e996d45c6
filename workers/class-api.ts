import type { ClassContext } from "../src/views/class-context.ts";
import { inPieces } from "../src/workspace/pieces.ts";
import type { EntryId } from "../src/workspace/protocol.ts";
import type { Workspace } from "../src/workspace/workspace.ts";
import type { VIEWS } from "./views.ts";

type OfEntry<View> = View extends (context: ClassContext, ...rest: infer Rest) => infer Result
  ? (id: EntryId, ...rest: Rest) => Promise<Awaited<Result>>
  : never;

/** Each view, taking the id of an entry in place of its decoded class. */
export type ClassApi = { readonly [Name in keyof typeof VIEWS]: OfEntry<(typeof VIEWS)[Name]> } & {
  /** Fetches the views' code ahead of the first question. */
  readonly preloadViews: () => Promise<void>;
};

type AnyView = (context: ClassContext, ...rest: never[]) => unknown;

async function loadViews(): Promise<ReadonlyMap<string, AnyView>> {
  return new Map(Object.entries((await import("./views.ts")).VIEWS));
}

/** The views are most of the worker's code and no part of opening a file, so any name that `api` lacks is looked up among them. */
export function withClassApi<Api extends object>(api: Api, { loadClass, answer }: Workspace): Api & ClassApi {
  async function call(name: string, id: EntryId, ...rest: never[]): Promise<unknown> {
    const [views, context] = await Promise.all([loadViews(), loadClass(id)]);
    return views.get(name)?.(context, ...rest);
  }
  const known = { ...api, preloadViews: async (): Promise<void> => void (await loadViews()) };
  // A proxy has no type for what it adds.
  return new Proxy(known, {
    get(target, name) {
      const own: unknown = Reflect.get(target, name);
      const method = typeof own === "function" ? own : call.bind(undefined, String(name));
      return async (...values: unknown[]): Promise<unknown> =>
        inPieces(await answer(values[0], () => Reflect.apply(method, target, values)));
    },
  }) as Api & ClassApi;
}
