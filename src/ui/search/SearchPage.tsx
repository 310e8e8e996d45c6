import { useContext, type ReactNode } from "react";
import type { SearchAddress } from "../../links/address.ts";
import type { Hit } from "../../search/protocol.ts";
import { Link } from "../navigation/Link.tsx";
import { countOf } from "../shared/format.ts";
import { Answered, Banner, EmptyState, Loading } from "../shared/Message.tsx";
import { LinksTabbable } from "../shared/RichText.tsx";
import type { Column } from "../table/column.ts";
import { useHasFiles } from "../workspace/state.ts";
import { FILE_COLUMN, PC_COLUMN, Results, shortClassName, useLimit } from "./Results.tsx";
import { SearchForm } from "./SearchForm.tsx";
import { useSearch, type Search } from "./useSearch.ts";

function Match({ hit }: { readonly hit: Hit }): ReactNode {
  const [before, match, after] = hit.text;
  return (
    <Link to={hit.to} className={`tone-${hit.tone}`} tabIndex={useContext(LinksTabbable) ? undefined : -1}>
      {before}
      <mark className="search-match">{match}</mark>
      {after}
    </Link>
  );
}

const COLUMNS: readonly Column<Hit>[] = [
  {
    header: "Match",
    width: "minmax(12rem, 3fr)",
    value: ({ text }) => text.join(""),
    render: (hit) => <Match hit={hit} />,
  },
  { header: "Kind", width: "9.5rem", phoneWidth: "6rem", value: ({ kind }) => [{ text: kind, tone: "muted" }] },
  {
    header: "Where",
    width: "minmax(14rem, 4fr)",
    value: (hit) =>
      hit.member.length === 0
        ? hit.className
        : [{ text: shortClassName(hit), title: hit.className }, ".", ...hit.member],
  },
  PC_COLUMN,
  FILE_COLUMN,
];

function Outcome({ search, onMore }: { readonly search: Search; readonly onMore: () => void }): ReactNode {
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
        return (
          <Results
            label="Search results"
            columns={COLUMNS}
            result={result}
            summary={countOf(result.total, "result")}
            empty="Nothing matches. Search for a member by its name alone, and for a number by its whole value."
            onMore={onMore}
          />
        );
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
        <Outcome search={search} onMore={more} />
      ) : (
        <EmptyState title={hasFiles ? "Search everything that is open" : "Drop a jar or a class here to search it"}>
          <p>
            Finds classes, methods, fields, strings, annotations and Kotlin declarations by any part of their text, and
            numbers by value: 42, 0x2a, 1.5f.
          </p>
        </EmptyState>
      )}
    </div>
  );
}
