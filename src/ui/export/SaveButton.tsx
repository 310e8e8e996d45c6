import { Save } from "lucide-react";
import type { ReactNode } from "react";
import type { EntryId } from "../../workspace/protocol.ts";
import { saveEntry } from "./exports.ts";

export function SaveButton({ id, entry }: { readonly id: EntryId; readonly entry: string }): ReactNode {
  return (
    <button
      type="button"
      className="icon-button"
      aria-label="Save to disk"
      title="Save to disk"
      onClick={() => void saveEntry(id, entry)}
    >
      <Save aria-hidden />
    </button>
  );
}
