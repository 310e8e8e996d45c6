import type { Workspace } from "../src/workspace/workspace.ts";
import type { SearchApi } from "./search-api.ts";

export type QueryApi = SearchApi & { preloadSearch(): Promise<void> };

/** The part of the worker's API that answers from the index. Its code loads with the first question. */
export function createQueryApi(workspace: Workspace): QueryApi {
  let loading: Promise<SearchApi> | undefined;
  const api = (): Promise<SearchApi> =>
    (loading ??= import("./search-api.ts").then(({ createSearchApi }) => createSearchApi(workspace)));
  return {
    preloadSearch: async () => void (await api()),
    search: async (query, kinds, limit) => (await api()).search(query, kinds, limit),
    cancelSearch: async () => (await api()).cancelSearch(),
    usages: async (subject, limit) => (await api()).usages(subject, limit),
  };
}
