import type { ReactNode } from "react";
import type { Position } from "../../links/address.ts";
import type { KotlinRow, KotlinView } from "../../views/kotlin/kotlin-view.ts";
import type { PanelProps } from "../class-page/panel.ts";
import { Link } from "../navigation/Link.tsx";
import { select } from "../navigation/targets.ts";
import { WithDetails } from "../shared/DetailsPane.tsx";
import { Answered, EmptyState } from "../shared/Message.tsx";
import { RichText } from "../shared/RichText.tsx";
import type { Column } from "../table/column.ts";
import { DataTable } from "../table/DataTable.tsx";
import { useAsk } from "../workspace/useAsk.ts";
import { DeclarationLink } from "./DeclarationLink.tsx";
import { Notes } from "./Notes.tsx";
import "./kotlin.css";

const COLUMNS: readonly Column<KotlinRow>[] = [
  { header: "Kind", width: "6.5rem", phoneWidth: "hidden", value: (row) => row.kind, className: "kotlin-kind" },
  {
    header: "Declaration",
    width: "minmax(20rem, 3fr)",
    phoneWidth: "minmax(10rem, 3fr)",
    value: (row) => row.declaration,
    sortKey: (row) => row.name,
  },
  { header: "JVM member", width: "minmax(8rem, 1.5fr)", phoneWidth: "minmax(5rem, 1fr)", value: (row) => row.jvm },
];

function idOf(row: KotlinRow): string {
  return row.id;
}

function selectedRow(rows: readonly KotlinRow[], { row, method, field }: Position): string | undefined {
  const member = method ?? field;
  return row ?? (member === undefined ? undefined : rows.find(({ members }) => members.includes(member))?.id);
}

interface DeclarationsProps extends PanelProps {
  readonly view: Extract<KotlinView, { kind: "present" }>;
}

function Declarations({ id, position, view }: DeclarationsProps): ReactNode {
  const selectedId = selectedRow(view.rows, position);
  const details = useAsk("kotlinDetails", [id, selectedId], { keepPrevious: true });
  return (
    <WithDetails details={details} hint="Select a declaration to see what it was compiled to.">
      <div className="kotlin-panel">
        <section className="kotlin-header" aria-label="Metadata header">
          <Link className="code" to={{ view: "kotlin", row: "header" }} title="Explain the header">
            @Metadata
          </Link>
          {view.header.map(({ name, value, meaning }) => (
            <span key={name}>
              <span className="code">
                {name}=<RichText value={value} />
              </span>{" "}
              <span className="tone-muted">{meaning}</span>
            </span>
          ))}
          {view.enclosing && <DeclarationLink heading="Made for" declaration={view.enclosing} />}
        </section>
        <Notes notes={view.notes} />
        <DataTable
          label="Kotlin declarations"
          columns={COLUMNS}
          rows={view.rows}
          rowId={idOf}
          selectedId={selectedId}
          onSelect={(row) => select({ view: "kotlin", row: row.id, method: row.method })}
          empty={view.empty}
        />
      </div>
    </WithDetails>
  );
}

export function KotlinPanel({ id, position }: PanelProps): ReactNode {
  const answer = useAsk("kotlinView", [id]);
  return (
    <Answered answer={answer}>
      {(view) =>
        view.kind === "present" ? (
          <Declarations id={id} position={position} view={view} />
        ) : (
          <EmptyState
            title={
              view.declaration === undefined ? "There is no Kotlin metadata to show" : "The shared member in Kotlin"
            }
          >
            {view.declaration !== undefined && <p className="code kotlin-excerpt">{view.declaration}</p>}
            <p>{view.reason}</p>
          </EmptyState>
        )
      }
    </Answered>
  );
}
