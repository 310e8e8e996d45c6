import type { ReactNode } from "react";
import { javaLabel } from "../../compat/releases.ts";
import type { Rich } from "../../views/rich.ts";
import { visible } from "../../views/visible.ts";
import type { SourceSummary } from "../../workspace/protocol.ts";
import { countOf, formatNumber } from "../shared/format.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";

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

const COLUMNS: readonly Column<SourceSummary>[] = [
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
  { header: "Notes", width: "minmax(10rem, 1.5fr)", value: notesOf },
];

const idOf = ({ id }: SourceSummary): number => id;

export function SourcesTable({ sources }: { readonly sources: readonly SourceSummary[] }): ReactNode {
  return (
    <section className="card">
      <DataTable
        label="Archives"
        toolbar={<h2>Archives</h2>}
        columns={COLUMNS}
        rows={sources}
        rowId={idOf}
        maxRows={8}
        prose
      />
    </section>
  );
}
