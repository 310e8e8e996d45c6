import { TextSearch } from "lucide-react";
import { useContext, type ReactNode } from "react";
import type { SearchAddress } from "../../links/address.ts";
import type { Found, Hit } from "../../search/protocol.ts";
import { joinRich } from "../../views/rich.ts";
import { Link } from "../navigation/Link.tsx";
import { countOf } from "../shared/format.ts";
import { Banner } from "../shared/Message.tsx";
import { LinksTabbable, RichText } from "../shared/RichText.tsx";
import { useIsWide } from "../shared/viewport.ts";
import type { Column } from "../table/column.ts";
import { KIND_COLUMN, PC_COLUMN, Results, shortFileName } from "./Results.tsx";
import { Where, whereText } from "./Where.tsx";

function Match({ hit }: { readonly hit: Hit }): ReactNode {
  const [before, match, after] = hit.text;
  const tabIndex = useContext(LinksTabbable) ? undefined : -1;
  return (
    <Link to={hit.to} className={`tone-${hit.tone}`} title={hit.text.join("")} tabIndex={tabIndex}>
      {before}
      <mark className="search-match">{match}</mark>
      {after}
    </Link>
  );
}

function UsagesLink({ hit: { usages } }: { readonly hit: Hit }): ReactNode {
  const tabIndex = useContext(LinksTabbable) ? undefined : -1;
  return (
    usages && (
      <Link to={usages} aria-label="Find usages" title="Find usages" tabIndex={tabIndex}>
        <TextSearch aria-hidden />
      </Link>
    )
  );
}

const FILE_COLUMN: Column<Hit> = {
  header: "File",
  width: "minmax(8rem, 1.4fr)",
  className: "results-word",
  value: (hit) => [{ text: shortFileName(hit), title: hit.file }],
};

const WIDE_COLUMNS: readonly Column<Hit>[] = [
  {
    header: "Match",
    width: "minmax(9rem, 3.5fr)",
    value: ({ text }) => text.join(""),
    render: (hit) => <Match hit={hit} />,
  },
  { ...KIND_COLUMN, width: "7.5rem", phoneWidth: "hidden" },
  { header: "Where", width: "minmax(9rem, 4fr)", value: whereText, render: (hit) => <Where place={hit} /> },
  PC_COLUMN,
  FILE_COLUMN,
  { header: "Usages", width: "2.5rem", className: "search-usages", render: (hit) => <UsagesLink hit={hit} /> },
];
const COLUMNS = WIDE_COLUMNS.filter((column) => column !== FILE_COLUMN);

function whyNone({ counts }: Found, { case: matchCase, regex }: SearchAddress): string {
  const others = [...counts.values()].reduce((sum, count) => sum + count, 0);
  if (others > 0) return `Nothing of that kind matches. Choose All for the ${countOf(others, "other result")}.`;
  if (matchCase) return "Nothing matches. Try it without Match case.";
  if (regex) return "Nothing matches this regular expression.";
  return "Nothing matches. A message is often put together from several strings, so try a few words of it. A number needs its whole value.";
}

interface HitsProps {
  readonly found: Found;
  readonly address: SearchAddress;
  readonly onMore: () => void;
}

export function Hits({ found, address, onMore }: HitsProps): ReactNode {
  const wide = useIsWide();
  const links = found.undeclared.map((link) => [link]);
  const elsewhere = links.length > 0 && (
    <Banner kind="info">
      Used here, but declared outside the open files. Find usages of <RichText value={joinRich(links, ", ")} />.
    </Banner>
  );
  // Beside hits it goes below them, where its coming and going moves no row.
  return (
    <>
      {found.total === 0 && elsewhere}
      <Results
        label="Search results"
        columns={wide ? WIDE_COLUMNS : COLUMNS}
        rows={found.rows}
        result={found}
        summary={countOf(found.total, "result")}
        empty={elsewhere ? "No open class declares it." : whyNone(found, address)}
        onMore={onMore}
      />
      {found.total > 0 && elsewhere}
    </>
  );
}
