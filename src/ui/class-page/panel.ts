import type { Position } from "../../links/address.ts";
import type { EntryId } from "../../workspace/protocol.ts";

/** What each panel of a class is given. A panel is mounted afresh for each class. */
export interface PanelProps {
  readonly id: EntryId;
  readonly position: Position;
}
