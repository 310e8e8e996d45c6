import type { ReactNode } from "react";
import type { KotlinModuleView, ModuleRow } from "../../views/kotlin/module-view.ts";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import { Notes } from "./Notes.tsx";
import "./kotlin.css";

const COLUMNS: readonly Column<ModuleRow>[] = [
  { header: "Package", width: "minmax(8rem, 1fr)", value: (row) => row.packageName },
  { header: "Kind", width: "9rem", phoneWidth: "hidden", value: (row) => row.kind, className: "kotlin-kind" },
  { header: "Class", width: "minmax(12rem, 1.5fr)", value: (row) => row.name },
  { header: "Notes", width: "minmax(8rem, 1.5fr)", phoneWidth: "hidden", value: (row) => row.notes },
];

const positionOf = ({ at }: ModuleRow): number => at;

export function KotlinModulePanel({ view: { facts, notes, rows } }: { readonly view: KotlinModuleView }): ReactNode {
  return (
    <div className="kotlin-panel">
      <section className="kotlin-header" aria-label="Module header">
        {facts.map((fact, at) => (
          <span key={fact} className={at === 0 ? undefined : "tone-muted"}>
            {fact}
          </span>
        ))}
      </section>
      <Notes notes={notes} />
      <DataTable
        label="Kotlin module"
        columns={COLUMNS}
        rows={rows}
        rowId={positionOf}
        empty={notes.length > 0 ? "No package could be read." : "This module has no top-level functions or properties."}
      />
    </div>
  );
}
