import { dismiss, notices, notify, type Notice } from "../shell/notices.ts";

/** For news of one matter, where each message makes the one before untrue. */
export class NoticeSlot {
  private message: string | undefined;

  show(kind: Notice["kind"], message: string, action?: Notice["action"]): void {
    this.clear();
    notify(kind, (this.message = message), action);
  }

  clear(): void {
    const shown = notices.get().find(({ message }) => message === this.message);
    if (shown) dismiss(shown.id);
  }
}
