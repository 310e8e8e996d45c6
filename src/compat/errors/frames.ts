import { internalName } from "./member-name.ts";

/** One line of a stack trace. */
export interface Frame {
  /** The internal name. */
  readonly className: string;
  readonly method: string;
  readonly file?: string;
  readonly line?: number;
}

/** A class loader and a module may stand before the class: `at app//a.B.c(B.kt:12)`, `at java.base/…`. */
const FRAME =
  /\bat\s(?:[^\s/(]{0,100}\/(?!0x)){0,2}([^ ():]{1,500})\.([^ ().]{1,200})\(([^():]{0,200})(?::\n?([\d\n]{1,9}))?\)/gi;

/** The distinct frames of a `plainLog`, in their order. */
export function framesIn(log: string, limit: number): Frame[] {
  const frames = new Map<string, Frame>();
  for (const match of log.matchAll(FRAME)) {
    if (frames.has(match[0])) continue;
    const [, owner = "", method = "", file = "", line] = Array.from(match, (part) => part?.replaceAll("\n", ""));
    const hasFile = file !== "" && !/^(?:Native ?Method|Unknown ?Source)$/i.test(file);
    frames.set(match[0], {
      className: internalName(owner),
      method,
      file: hasFile ? file : undefined,
      line: line ? Number(line) : undefined,
    });
    if (frames.size === limit) break;
  }
  return [...frames.values()];
}
