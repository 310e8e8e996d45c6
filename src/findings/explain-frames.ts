import { Acc, findAttribute, findAttributes, type ClassFile, type Member } from "../classfile/index.ts";
import type { Frame } from "../compat/errors/frames.ts";
import type { ClassAddress } from "../links/address.ts";
import { memberText } from "../search/places.ts";
import { lineOrigin } from "../views/bytecode/source-lines.ts";
import { methodKey } from "../views/format/members.ts";
import { muted } from "../views/format/spans.ts";
import { plainText, type Rich } from "../views/rich.ts";
import { visible } from "../views/visible.ts";
import { entryId, type Entry } from "../workspace/source.ts";
import type { Indexed } from "../workspace/workspace.ts";

export interface ExplainedFrame {
  readonly place: Rich;
  /** What the line really is, and where else the frame may lead. */
  readonly notes: readonly Rich[];
}

interface Candidate {
  readonly entry: Entry;
  readonly classFile: ClassFile;
  readonly method: Member;
  /** Of the first instruction on the frame's line. */
  readonly pc: number | undefined;
}

const MAX_COPIES = 8;
const MAX_OTHERS = 5;

function lineStarts(method: Member): { readonly startPc: number; readonly line: number }[] {
  const code = findAttribute(method.attributes, "Code");
  return findAttributes(code?.attributes ?? [], "LineNumberTable").flatMap(({ lines }) => lines);
}

async function candidatesIn({ loadClass }: Indexed, entry: Entry, frame: Frame): Promise<Candidate[]> {
  // The link to a class that cannot be read leads to its page, which says why.
  const classFile = (await loadClass(entryId(entry)).catch(() => undefined))?.classFile;
  if (!classFile) return [];
  return classFile.methods
    .filter(({ name }) => name === frame.method)
    .toSorted((a, b) => (a.accessFlags & Acc.SYNTHETIC) - (b.accessFlags & Acc.SYNTHETIC))
    .map((method) => {
      const starts = lineStarts(method).filter(({ line }) => line === frame.line);
      return { entry, classFile, method, pc: starts.toSorted((a, b) => a.startPc - b.startPc)[0]?.startPc };
    });
}

/** A frame has no descriptor, so its line chooses among overloads, and among the open copies of the class. */
export async function frameLine(indexed: Indexed, frame: Frame): Promise<ExplainedFrame> {
  const { catalog } = indexed;
  const { className, file, line } = frame;
  const text = visible(`${className.replaceAll("/", ".")}.${frame.method}`);
  const where = muted(visible(` ${[file, line].filter((part) => part !== undefined).join(":")}`.trimEnd()));
  const entries = catalog.classesNamed(className).slice(0, MAX_COPIES);
  if (!entries[0]) return { place: [text, where], notes: [] };

  const named = (await Promise.all(entries.map((entry) => candidatesIn(indexed, entry, frame)))).flat();
  const onLine = named.filter(({ pc }) => pc !== undefined);
  const [best, ...others] = onLine.length > 0 ? onLine : named;
  if (!best) {
    const to: ClassAddress = { ...catalog.classAddress(entries[0]), view: "bytecode" };
    const note = "The open class has no such method: it may be another version.";
    return { place: [{ text, to }, where], notes: [[note]] };
  }

  const addressOf = ({ entry, method, pc }: Candidate): ClassAddress => ({
    ...catalog.classAddress(entry),
    view: "bytecode",
    method: methodKey(method),
    ...(pc !== undefined && { pc, line }),
  });
  const notes: Rich[] = [];
  if (line !== undefined && best.pc !== undefined) {
    const origin = lineOrigin(best.classFile, line);
    if (origin) notes.push([origin.explanation]);
  } else if (line !== undefined) {
    const hasLines = named.some(({ method }) => lineStarts(method).length > 0);
    const lack = hasLines ? `no line ${line}: it may be another version` : "no line numbers";
    notes.push([`The open method has ${lack}.`]);
  }
  for (const other of others.slice(0, MAX_OTHERS)) {
    const name = plainText(memberText(other.method.name, other.method.descriptor));
    const copy = other.entry === best.entry ? "" : visible(` in ${other.entry.source.origin.label}`);
    notes.push(["Or ", { text: name, to: addressOf(other) }, copy]);
  }
  if (others.length > MAX_OTHERS) notes.push([`Or one of ${others.length - MAX_OTHERS} more.`]);
  return { place: [{ text, to: addressOf(best) }, where], notes };
}
