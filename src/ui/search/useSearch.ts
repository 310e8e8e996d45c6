import { useEffect, useState } from "react";
import type { SearchAddress } from "../../links/address.ts";
import { parseKinds } from "../../links/search-kinds.ts";
import type { Query, SearchResult } from "../../search/protocol.ts";
import { workspace } from "../workspace/connection.ts";
import { useAsk, type Answer } from "../workspace/useAsk.ts";

export interface Search {
  /** May be the answer to the query before, while `running`. */
  readonly answer: Answer<SearchResult>;
  readonly running: boolean;
  readonly cancelled: boolean;
  readonly setCancelled: (cancelled: boolean) => void;
}

export function useSearch(address: SearchAddress, limit: number): Search {
  const query: Query = {
    text: address.regex ? address.q : address.q.replace(/^@(?=[\w.$]+$)/, ""),
    matchCase: address.case ?? false,
    regex: address.regex ?? false,
  };
  const key = JSON.stringify(query);
  const [cancelledKey, setCancelledKey] = useState<string>();
  if (cancelledKey !== undefined && cancelledKey !== key) setCancelledKey(undefined);
  const cancelled = cancelledKey === key;
  const wanted = query.text !== "" && !cancelled;
  const answer = useAsk("search", wanted ? [query, parseKinds(address.kinds), limit] : null, {
    live: true,
    keepPrevious: true,
  });

  // On an empty page this also has the worker fetch its code, ahead of the first key.
  useEffect(() => {
    if (!wanted) void workspace.cancelSearch();
    return () => void workspace.cancelSearch();
  }, [wanted]);

  const { value } = answer;
  const isCurrent = JSON.stringify(value?.query) === key && (value?.status !== "found" || value.complete);
  return {
    answer,
    running: wanted && answer.status !== "failed" && !isCurrent,
    cancelled,
    setCancelled: (now) => setCancelledKey(now ? key : undefined),
  };
}
