import type { Span } from "../../views/rich.ts";
import { visible } from "../../views/visible.ts";

/** `b.jar` for `app.jar!/BOOT-INF/lib/b.jar`: the path to a nested archive is long, and the same for its neighbours. */
export function fileName(path: string): string {
  return visible(path.slice(path.lastIndexOf("/") + 1));
}

/** The name, with the whole path as its tooltip. */
export function fileSpan(path: string): Span {
  return { text: fileName(path), title: visible(path) };
}
