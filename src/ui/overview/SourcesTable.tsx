import { useMemo, useState, type ReactNode } from "react";
import { javaLabel, javaNumber } from "../../compat/releases.ts";
import type { Origin } from "../../origin/types.ts";
import type { Rich, Span } from "../../views/rich.ts";
import { visible } from "../../views/visible.ts";
import type { Overview, SourceSummary } from "../../workspace/protocol.ts";
import { coordinatesText, OriginFacts } from "../origin/OriginFacts.tsx";
import { countOf, formatNumber } from "../shared/format.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import { useScan } from "../workspace/state.ts";
import { useAsk } from "../workspace/useAsk.ts";
import { fileSpan } from "./file-name.ts";

interface Row extends SourceSummary {
  readonly origin?: Origin;
  /** Why it stands out, if it does. */
  readonly blame?: Span;
}

function blameOf(
  { requiredMajor }: SourceSummary,
  highest: number | undefined,
  java: number | undefined,
): Span | undefined {
  if (requiredMajor === null) return undefined;
  if (javaNumber(requiredMajor) > (java ?? Infinity)) return { text: `too new for Java ${java}`, tone: "error" };
  return requiredMajor === highest ? { text: "sets the minimum Java" } : undefined;
}

function nameOf({ path, classCount }: SourceSummary): Rich {
  const slash = path.lastIndexOf("/");
  const name: Span = { ...fileSpan(path), to: classCount > 0 ? { page: "home", source: path } : undefined };
  return slash < 0
    ? [name]
    : [name, { text: `  in ${visible(path.slice(0, slash).replace(/!$/, ""))}`, tone: "muted" }];
}

function kotlinLevels({ kotlinMetadata }: SourceSummary): string | undefined {
  const levels = new Set(Object.keys(kotlinMetadata).map((version) => version.split(".", 2).join(".")));
  return [...levels].toSorted((a, b) => b.localeCompare(a, "en", { numeric: true })).join(", ") || undefined;
}

function notesOf(row: Row): Rich {
  const { blame, preview, multiRelease, problemCount, requiredMajor, requiredMajorWithNested: whole } = row;
  const releases = row.versionedReleases.join(", ");
  const notes: (Span | string | false | undefined)[] = [
    blame,
    problemCount > 0 && { text: countOf(problemCount, "problem"), tone: "error" },
    preview && { text: "preview", tone: "warning" },
    whole !== null && whole !== requiredMajor && `a jar inside needs Java ${javaLabel(whole)}`,
    multiRelease ? `multi-release${releases && ` (${releases})`}` : releases && `versions ${releases} never load`,
  ];
  return notes.flatMap((note) => (note ? [", ", note] : [])).slice(1);
}

const COLUMNS: readonly Column<Row>[] = [
  { header: "File", width: "minmax(12.5rem, 3fr)", phoneWidth: "minmax(8rem, 1fr)", value: nameOf },
  {
    header: "Java",
    width: "3.5rem",
    value: ({ requiredMajor, blame }) =>
      requiredMajor === null ? undefined : [{ text: javaLabel(requiredMajor), tone: blame?.tone }],
    sortKey: ({ requiredMajor }) => requiredMajor ?? undefined,
  },
  { header: "Kotlin level", width: "5.75rem", phoneWidth: "hidden", value: kotlinLevels },
  {
    header: "Classes",
    width: "4.75rem",
    phoneWidth: "hidden",
    align: "end",
    value: ({ classCount }) => formatNumber(classCount),
    sortKey: ({ classCount }) => classCount,
  },
  { header: "Notes", width: "minmax(11rem, 2fr)", phoneWidth: "hidden", value: notesOf },
];

const WITH_COORDINATES: readonly Column<Row>[] = [
  ...COLUMNS,
  {
    header: "Coordinates",
    width: "minmax(6.5rem, 3fr)",
    phoneWidth: "hidden",
    value: ({ origin }) => origin?.maven && visible(coordinatesText(origin.maven)),
  },
];

const idOf = ({ id }: SourceSummary): number => id;

interface SourcesTableProps {
  readonly overview: Overview;
  readonly java: number | undefined;
}

/** The newest first, since those are to blame. */
export function SourcesTable({ overview: { sources, verdict }, java }: SourcesTableProps): ReactNode {
  // Origins are read after the scan, so that they never hold up the verdict.
  const scanning = useScan().phase === "running";
  const origins = useAsk("origins", scanning ? null : []).value;
  const rows = useMemo(() => {
    const differ = sources.some(({ requiredMajor }) => requiredMajor !== null && requiredMajor !== verdict?.major);
    return sources
      .map((source): Row => ({
        ...source,
        origin: origins?.get(source.id),
        blame: blameOf(source, differ ? verdict?.major : undefined, java),
      }))
      .toSorted((a, b) => (b.requiredMajor ?? 0) - (a.requiredMajor ?? 0));
  }, [sources, verdict, origins, java]);
  const [selectedId, setSelectedId] = useState<number>();
  const archives = rows.filter(({ kind }) => kind === "archive");
  const selected = rows.find(({ id }) => id === selectedId);
  const shown = selected ?? archives[0];
  return (
    <section className="card">
      <DataTable
        label="Archives"
        toolbar={<h2>Archives</h2>}
        columns={archives.length > 0 && rows.length > 1 ? WITH_COORDINATES : COLUMNS}
        rows={rows}
        selectedId={selected?.id}
        onSelect={({ id }) => setSelectedId(id)}
        rowId={idOf}
        maxRows={8}
        prose
      />
      {shown && shown.kind !== "class" && <OriginFacts path={shown.path} origin={shown.origin} />}
    </section>
  );
}
