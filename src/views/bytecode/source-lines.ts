import { sourceFileOf, sourceLineOf, type SourceLine } from "../../analysis/smap.ts";
import type { ClassFile } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { muted } from "../format/spans.ts";
import { classSpan } from "../format/types.ts";
import { plainText, type DetailsLine } from "../rich.ts";
import { visible } from "../visible.ts";
import type { CodeRow, LineOrigin } from "./rows.ts";

/** Kotlin files code that has no line of its own under `fake.kt`, in this class that does not exist. */
const FAKE = "kotlin/jvm/internal/FakeKt";

function placeText({ file, line }: Pick<SourceLine, "file" | "line">): string {
  return file ? `${visible(file)}:${line}` : `line ${line}`;
}

function explanationOf(source: SourceLine, line: number): string {
  if (!source.inlined) return `Line ${line} was generated from ${placeText(source)}.`;
  const from =
    source.owner === FAKE
      ? `inlined code that has no line of its own (${placeText(source)} is a placeholder)`
      : `code inlined from ${placeText(source)}`;
  const call = source.callSite ? `, called at ${placeText(source.callSite)}` : "";
  return `Kotlin made up line ${line} for ${from}${call}.`;
}

/** Undefined for a line that is what it seems. */
export function lineOrigin(classFile: ClassFile, line: number): LineOrigin | undefined {
  const source = sourceLineOf(classFile, line);
  const own = sourceFileOf(classFile);
  if (!source.inlined && source.line === line && (own === undefined || source.file === own)) return undefined;
  return {
    file: visible(source.file ?? ""),
    line: source.line,
    inlined: source.inlined,
    callLine: source.callSite?.line,
    explanation: explanationOf(source, line),
  };
}

/** About how many characters of operand and origin fit side by side in a window of 1440 px. */
const ROOM = 40;
const FIRST_ROWS = 3;

/** Names each line's origin on the first of its rows that has room beside the operand. */
export function placeOrigins(rows: readonly CodeRow[]): CodeRow[] {
  const chosen = new Set<CodeRow>();
  for (const first of rows) {
    if (!first.startsLine || !first.origin) continue;
    const room = ROOM - placeText(first.origin).length;
    const next = rows.slice(first.at, first.at + FIRST_ROWS);
    const end = next.findIndex(({ line }) => line !== first.line);
    const own = end < 0 ? next : next.slice(0, end);
    chosen.add(own.find(({ operand }) => plainText(operand).length <= room) ?? first);
  }
  return rows.map((row) => (chosen.has(row) ? { ...row, showsOrigin: true } : row));
}

export function sourceDetails(context: ClassContext, line: number | undefined): DetailsLine[] {
  if (line === undefined) return [];
  const source = sourceLineOf(context.classFile, line);
  const { inlined, owner, callSite } = source;
  const lines: DetailsLine[] = [{ label: inlined ? "Inlined from" : "Source line", value: [placeText(source)] }];
  if (owner !== undefined && owner !== FAKE) lines.push({ label: "In class", value: [classSpan(context, owner)] });
  if (callSite) lines.push({ label: "Called at", value: [placeText(callSite)] });
  if (source.line !== line) lines.push({ label: "Line number", value: [String(line), muted(" in a stack trace")] });
  return lines;
}
