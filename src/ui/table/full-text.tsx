/** The ways to the text of a cell that is cut off. */
import type { MouseEvent, ReactNode } from "react";
import { TitledModal } from "../shared/Modal.tsx";
import { cellText, type Column } from "./column.ts";

/** Measured on hover, since measuring each cell as it is drawn would cost a layout. */
export function titleCutCell({ target }: MouseEvent): void {
  const cell = target instanceof Element ? target.closest<HTMLElement>(".cell") : null;
  if (!cell) return;
  const isCut = [cell, ...cell.querySelectorAll("*")].some(
    (part) => part.clientWidth > 1 && part.scrollWidth > part.clientWidth,
  );
  if (isCut) cell.title = cell.textContent;
  else cell.removeAttribute("title");
}

interface WholeRowProps<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly row: Row;
  readonly onClose: () => void;
}

/** For keys and fingers, which cannot hover. It also has the columns that a phone leaves out. */
export function WholeRow<Row>({ label, columns, row, onClose }: WholeRowProps<Row>): ReactNode {
  return (
    <TitledModal label={`Row of ${label}`} onClose={onClose}>
      <dl className="whole-row">
        {columns
          .filter((column) => cellText(column, row) !== "")
          .map((column, at) => (
            <div key={at}>
              <dt>{column.header}</dt>
              <dd className="code">{cellText(column, row)}</dd>
            </div>
          ))}
      </dl>
    </TitledModal>
  );
}
