import { visible } from "../../views/visible.ts";
import { countOf } from "../shared/format.ts";
import { dismiss, notices, notify, type Notice } from "../shell/notices.ts";

const NAMES_SHOWN = 3;

/** "a.jar, b.jar, c.jar and 2 others". */
export function listOfNames(names: readonly string[]): string {
  const more = names.length > NAMES_SHOWN ? ` and ${countOf(names.length - NAMES_SHOWN, "other")}` : "";
  return visible(names.slice(0, NAMES_SHOWN).join(", ")) + more;
}

/** For news of one matter, where each message makes the one before untrue. */
export class NoticeSlot {
  private message: string | undefined;

  show(kind: Notice["kind"], message: string): void {
    this.clear();
    notify(kind, (this.message = message));
  }

  clear(): void {
    const shown = notices.get().find(({ message }) => message === this.message);
    if (shown) dismiss(shown.id);
  }
}
