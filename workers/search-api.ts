import type { UsagesAddress } from "../src/links/address.ts";
import type { SearchKind } from "../src/links/search-kinds.ts";
import { Pacer } from "../src/search/pacer.ts";
import type { Query, SearchResult, Usages } from "../src/search/protocol.ts";
import type { RegexResult, RegexTask } from "../src/search/regex-tasks.ts";
import { Searcher } from "../src/search/searcher.ts";
import { findUsages } from "../src/search/usages.ts";
import type { Indexed, Workspace } from "../src/workspace/workspace.ts";
import { connect } from "./connect.ts";
import { replaceable } from "./replaceable.ts";

export interface SearchApi {
  search(query: Query, kinds: readonly SearchKind[], limit: number): Promise<SearchResult>;
  cancelSearch(): Promise<void>;
  usages(subject: UsagesAddress, limit: number): Promise<Usages>;
}

const STOPPED = "The search was not finished: the worker that runs regular expressions stopped twice.";

export function createSearchApi(workspace: Workspace): SearchApi {
  const runner = replaceable<RegexTask, RegexResult>(
    () => connect(new Worker(new URL("./search.worker.ts", import.meta.url), { type: "module" })),
    STOPPED,
  );
  const searchers = new WeakMap<Indexed, Searcher>();
  let latest: WeakRef<Searcher> | undefined;
  const cancel = (): void => latest?.deref()?.cancel();
  const pacer = new Pacer();
  return {
    search(query, kinds, limit) {
      const { indexed } = workspace;
      const searcher = searchers.get(indexed) ?? new Searcher(indexed, () => runner);
      searchers.set(indexed, searcher);
      cancel();
      latest = new WeakRef(searcher);
      return searcher.search(query, kinds, limit);
    },
    cancelSearch: async () => cancel(),
    usages: (subject, limit) =>
      pacer.run([subject, limit], workspace.indexed.isComplete(), () => findUsages(workspace.indexed, subject, limit)),
  };
}
