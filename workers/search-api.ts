import type { UsagesAddress } from "../src/links/address.ts";
import type { SearchKind } from "../src/links/search-kinds.ts";
import { Pacer } from "../src/search/pacer.ts";
import type { Query, SearchResult, Usages } from "../src/search/protocol.ts";
import { Searcher } from "../src/search/searcher.ts";
import { findUsages } from "../src/search/usages.ts";
import type { Indexed } from "../src/workspace/workspace.ts";
import { connect } from "./connect.ts";

export interface SearchApi {
  search(query: Query, kinds: readonly SearchKind[], limit: number): Promise<SearchResult>;
  cancelSearch(): Promise<void>;
  usages(subject: UsagesAddress, limit: number): Promise<Usages>;
}

export function createSearchApi(indexed: Indexed): SearchApi {
  const searcher = new Searcher(indexed, () =>
    connect(new Worker(new URL("./search.worker.ts", import.meta.url), { type: "module" })),
  );
  const pacer = new Pacer();
  return {
    search: (query, kinds, limit) => searcher.search(query, kinds, limit),
    cancelSearch: async () => searcher.cancel(),
    usages: (subject, limit) =>
      pacer.run([subject, limit], indexed.isComplete(), () => findUsages(indexed, subject, limit)),
  };
}
