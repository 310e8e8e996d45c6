import { X } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { javaLabel } from "../../compat/releases.ts";
import type { HomeAddress } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";
import type { ClassRow } from "../../workspace/protocol.ts";
import { Link } from "../navigation/Link.tsx";
import { formatNumber, formatSize } from "../shared/format.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import { useAsk } from "../workspace/useAsk.ts";
import { fileName, fileSpan } from "./file-name.ts";

/** Sending every class of a large jar would stall the page, so the rest comes on request. */
const FIRST_ROWS = 300;
const NO_ROWS: readonly ClassRow[] = [];

function javaOf({ major, preview, exempt }: ClassRow): string | undefined {
  if (major === undefined) return undefined;
  return `${javaLabel(major)}${preview ? " preview" : ""}${exempt ? " (not counted)" : ""}`;
}

const COLUMNS: readonly Column<ClassRow>[] = [
  {
    header: "Class",
    width: "minmax(16rem, 3fr)",
    phoneWidth: "minmax(12rem, 1fr)",
    className: "code",
    value: ({ name, entry, to }) => [{ text: visible(name), title: visible(entry), to }],
  },
  { header: "Java", width: "8rem", phoneWidth: "4rem", value: javaOf, sortKey: ({ major }) => major },
  {
    header: "Kotlin level",
    width: "6rem",
    phoneWidth: "hidden",
    value: ({ kotlin }) => kotlin?.split(".", 2).join("."),
  },
  {
    header: "Size",
    width: "5.5rem",
    phoneWidth: "hidden",
    align: "end",
    value: ({ size }) => formatSize(size),
    sortKey: ({ size }) => size,
  },
  {
    header: "File",
    width: "minmax(8rem, 1fr)",
    phoneWidth: "hidden",
    value: ({ source }) => [{ ...fileSpan(source), tone: "muted" }],
  },
];

const idOf = ({ id }: ClassRow): string => id;

function Chip({ text, without }: { readonly text: string; readonly without: HomeAddress }): ReactNode {
  return (
    <Link to={without} className="badge large accent chip" aria-label={`Remove the filter ${text}`}>
      <span className="ellipsis">{text}</span> <X aria-hidden />
    </Link>
  );
}

export function ClassesTable({ address }: { readonly address: HomeAddress }): ReactNode {
  const { major, source } = address;
  const section = useRef<HTMLElement>(null);
  const [text, setText] = useState("");
  const [limit, setLimit] = useState(FIRST_ROWS);
  const list = useAsk("listClasses", [{ major, source, text, limit }], { keepPrevious: true }).value;
  const rows = list?.rows ?? NO_ROWS;
  const total = list?.total ?? 0;

  useEffect(() => {
    if (major !== undefined || source !== undefined) section.current?.scrollIntoView({ block: "nearest" });
  }, [major, source]);

  const toolbar = (
    <>
      <h2>Classes</h2>
      {major !== undefined && <Chip text={`Java ${javaLabel(major)}`} without={{ ...address, major: undefined }} />}
      {source !== undefined && <Chip text={fileName(source)} without={{ ...address, source: undefined }} />}
      {total > rows.length && (
        <button type="button" className="link-button list-all" onClick={() => setLimit(total)}>
          List all {formatNumber(total)}
        </button>
      )}
    </>
  );
  return (
    <section className="card overview-classes" ref={section}>
      <DataTable
        label="Classes"
        toolbar={toolbar}
        columns={COLUMNS}
        rows={rows}
        rowId={idOf}
        remoteFilter={{ text, total, onChange: setText }}
        empty={list ? "No class matches." : "Loading…"}
        prose
      />
    </section>
  );
}
