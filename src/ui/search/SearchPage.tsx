import type { ReactNode } from "react";
import type { SearchAddress } from "../../links/address.ts";
import { Answered, Banner, EmptyState, Loading } from "../shared/Message.tsx";
import { useHasFiles } from "../workspace/state.ts";
import { ChooseFiles } from "./ChooseFiles.tsx";
import { Hits } from "./Hits.tsx";
import { useLimit } from "./Results.tsx";
import { SearchForm } from "./SearchForm.tsx";
import { useSearch, type Search } from "./useSearch.ts";

interface OutcomeProps {
  readonly search: Search;
  readonly address: SearchAddress;
  readonly onMore: () => void;
}

function Outcome({ search, address, onMore }: OutcomeProps): ReactNode {
  if (search.cancelled) {
    return (
      <EmptyState title="The search was cancelled">
        <button type="button" className="button" onClick={() => search.setCancelled(false)}>
          Search again
        </button>
      </EmptyState>
    );
  }
  return (
    <Answered answer={search.answer}>
      {(result) => {
        if (result.status === "cancelled") return <Loading />;
        if (result.status === "invalid")
          return search.running ? <Loading /> : <Banner kind="error">{result.message}</Banner>;
        return <Hits found={result} address={address} onMore={onMore} />;
      }}
    </Answered>
  );
}

export function SearchPage({ address }: { readonly address: SearchAddress }): ReactNode {
  const hasFiles = useHasFiles();
  const [limit, more] = useLimit(JSON.stringify(address));
  const search = useSearch(address, limit);
  const { value } = search.answer;
  return (
    <div className="pane search-page" aria-busy={search.running}>
      <SearchForm address={address} counts={hasFiles && value?.status === "found" ? value.counts : undefined} />
      {address.regex && search.running && (
        <div className="search-running popover">
          Searching…
          <button type="button" className="button" onClick={() => search.setCancelled(true)}>
            Cancel search
          </button>
        </div>
      )}
      {hasFiles && address.q !== "" ? (
        <Outcome search={search} address={address} onMore={more} />
      ) : (
        <EmptyState title={hasFiles ? "Search everything that is open" : "Drop a jar or a class here to search it"}>
          <p>
            Finds classes, methods, fields, strings, annotations and Kotlin declarations by any part of their text, and
            numbers by value: 42, 0x2a, 1.5f.
          </p>
          <p>For a member of one class, write Cart.clear or paste a line of a stack trace.</p>
          {!hasFiles && <ChooseFiles />}
        </EmptyState>
      )}
    </div>
  );
}
