import { createStore } from "../shared/store.ts";

export interface Notice {
  readonly id: number;
  readonly kind: "error" | "info";
  readonly message: string;
  /** A button that does what the message asks for. */
  readonly action?: { readonly label: string; readonly run: () => void };
}

export const notices = createStore<readonly Notice[]>([]);
let lastId = 0;

/** Shows a message until it is dismissed. The same message is shown once. */
export function notify(kind: Notice["kind"], message: string, action?: Notice["action"]): void {
  const others = notices.get().filter((notice) => notice.message !== message);
  notices.set([...others, { id: ++lastId, kind, message, action }]);
}

export function dismiss(id: number): void {
  notices.set(notices.get().filter((notice) => notice.id !== id));
}
