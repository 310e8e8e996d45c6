import { useMemo, useState, type ReactNode } from "react";
import { javaLabel } from "../../compat/releases.ts";
import type { Origin } from "../../origin/types.ts";
import type { Rich } from "../../views/rich.ts";
import { visible } from "../../views/visible.ts";
import type { SourceSummary } from "../../workspace/protocol.ts";
import { coordinatesText, OriginFacts } from "../origin/OriginFacts.tsx";
import { countOf, formatNumber } from "../shared/format.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import { useScan } from "../workspace/state.ts";
import { useAsk } from "../workspace/useAsk.ts";

type Row = SourceSummary & { readonly origin?: Origin };

/** The name first, because the path to a nested archive is long and the same for its neighbours. */
function nameOf({ path, classCount }: SourceSummary): Rich {
  const slash = path.lastIndexOf("/");
  const to = classCount > 0 ? ({ page: "home", source: path } as const) : undefined;
  const name = { text: visible(path.slice(slash + 1)), title: visible(path), to };
  return slash < 0
    ? [name]
    : [name, { text: `  in ${visible(path.slice(0, slash).replace(/!$/, ""))}`, tone: "muted" }];
}

function kotlinLevels({ kotlinMetadata }: SourceSummary): string | undefined {
  const levels = new Set(Object.keys(kotlinMetadata).map((version) => version.split(".", 2).join(".")));
  return [...levels].toSorted((a, b) => b.localeCompare(a, "en", { numeric: true })).join(", ") || undefined;
}

function notesOf(source: SourceSummary): Rich {
  const {
    preview,
    multiRelease,
    versionedReleases,
    problemCount,
    requiredMajor,
    requiredMajorWithNested: whole,
  } = source;
  const releases = versionedReleases.join(", ");
  return [
    ...(problemCount > 0 ? [{ text: `${countOf(problemCount, "problem")}  `, tone: "error" } as const] : []),
    ...(preview ? [{ text: "preview  ", tone: "warning" } as const] : []),
    whole !== null && whole !== requiredMajor ? `Java ${javaLabel(whole)} with the archives inside  ` : "",
    multiRelease ? `multi-release${releases && ` (${releases})`}` : releases && `versions ${releases} never load`,
  ];
}

const COLUMNS: readonly Column<Row>[] = [
  { header: "File", width: "minmax(11rem, 3fr)", value: nameOf },
  {
    header: "Java",
    width: "4rem",
    value: ({ requiredMajor }) => (requiredMajor === null ? undefined : javaLabel(requiredMajor)),
    sortKey: ({ requiredMajor }) => requiredMajor ?? undefined,
  },
  { header: "Kotlin level", width: "minmax(6rem, 1fr)", value: kotlinLevels },
  {
    header: "Classes",
    width: "5rem",
    align: "end",
    value: ({ classCount }) => formatNumber(classCount),
    sortKey: ({ classCount }) => classCount,
  },
  { header: "Notes", width: "minmax(10rem, 2.25fr)", value: notesOf },
];

const COORDINATES: Column<Row> = {
  header: "Coordinates",
  width: "minmax(10rem, 2.75fr)",
  value: ({ origin }) => origin?.maven && visible(coordinatesText(origin.maven)),
};
const WITH_COORDINATES = COLUMNS.toSpliced(-1, 0, COORDINATES);

const idOf = ({ id }: SourceSummary): number => id;

export function SourcesTable({ sources }: { readonly sources: readonly SourceSummary[] }): ReactNode {
  // Origins are read after the scan, so that they never hold up the verdict.
  const scanning = useScan().phase === "running";
  const origins = useAsk("origins", scanning ? null : []).value;
  const rows = useMemo(
    () => sources.map((source): Row => ({ ...source, origin: origins?.get(source.id) })),
    [sources, origins],
  );
  const [selectedId, setSelectedId] = useState<number>();
  const selected = rows.find(({ id }) => id === selectedId);
  const shown = selected ?? rows.find(({ kind }) => kind === "archive");
  return (
    <section className="card">
      <DataTable
        label="Archives"
        toolbar={<h2>Archives</h2>}
        columns={rows.some(({ origin }) => origin?.maven) ? WITH_COORDINATES : COLUMNS}
        rows={rows}
        selectedId={selected?.id}
        onSelect={({ id }) => setSelectedId(id)}
        rowId={idOf}
        maxRows={8}
        prose
      />
      {shown?.origin && <OriginFacts path={shown.path} origin={shown.origin} />}
    </section>
  );
}
