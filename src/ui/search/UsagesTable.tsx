import { useContext, useMemo, type ReactNode } from "react";
import type { Usage, Usages } from "../../search/protocol.ts";
import { plainText } from "../../views/rich.ts";
import { Link } from "../navigation/Link.tsx";
import { classCount, countOf } from "../shared/format.ts";
import { LinksTabbable, RichText } from "../shared/RichText.tsx";
import type { Column } from "../table/column.ts";
import { KIND_COLUMN, PC_COLUMN, Results, shortClassName, shortFileName } from "./Results.tsx";
import { Where, whereText } from "./Where.tsx";

interface Row extends Usage {
  /** The row names the class of the usages below it. */
  readonly isHeading?: boolean;
}

function headingOf(first: Usage): Row {
  const to = { ...first.to, view: undefined, method: undefined, field: undefined, pc: undefined };
  return { ...first, id: `${first.id}h`, to, member: [], kind: "", target: [], isHeading: true };
}

function Heading({ row }: { readonly row: Row }): ReactNode {
  const simple = shortClassName(row);
  return (
    <span className="usages-heading" title={`${row.className} in ${row.file}`}>
      <span>{simple}</span>
      <span>{row.className.slice(0, -simple.length - 1)}</span>
      <span>{shortFileName(row)}</span>
    </span>
  );
}

/** Once a filter or a sort has moved the rows from under their headings, each names its class. */
function User({ row, natural }: { readonly row: Row; readonly natural: boolean }): ReactNode {
  const tabIndex = useContext(LinksTabbable) ? undefined : -1;
  const member = row.member.length > 0 ? <RichText value={row.member} /> : "the class itself";
  return (
    <Link to={row.to} className={natural ? "usages-member" : undefined} title={whereText(row)} tabIndex={tabIndex}>
      {natural ? member : <Where place={row} />}
    </Link>
  );
}

const SHORT_COLUMNS: readonly Column<Row>[] = [
  {
    header: "Where",
    width: "minmax(11rem, 1fr)",
    value: (row) => (row.isHeading ? `${row.className} in ${row.file}` : whereText(row)),
    render: (row, natural) => (row.isHeading ? <Heading row={row} /> : <User row={row} natural={natural} />),
  },
  PC_COLUMN,
  KIND_COLUMN,
];

const COLUMNS: readonly Column<Row>[] = [
  ...SHORT_COLUMNS,
  {
    header: "Uses",
    width: "minmax(11rem, 1fr)",
    phoneWidth: "hidden",
    value: ({ target }) => target,
    render: ({ target }) => (
      <span title={plainText(target)}>
        <RichText value={target} />
      </span>
    ),
  },
];

const rowClass = ({ isHeading }: Row): string | undefined => (isHeading ? "group-row usages-group" : undefined);

export function UsagesTable({ usages, onMore }: { readonly usages: Usages; readonly onMore: () => void }): ReactNode {
  const rows = useMemo(() => usages.rows.flatMap((row) => (row.startsClass ? [headingOf(row), row] : row)), [usages]);
  const title = plainText(usages.about.title);
  const repeatsTitle = usages.rows.every(({ target }) => plainText(target) === title);
  return (
    <Results
      label="Usages"
      columns={repeatsTitle ? SHORT_COLUMNS : COLUMNS}
      rows={rows}
      result={usages}
      summary={`${countOf(usages.total, "usage")} in ${classCount(usages.classes)}`}
      empty={usages.whyUnused ?? "No open class uses it."}
      onMore={onMore}
      rowClass={rowClass}
    />
  );
}
