/** Reads the `mapping.txt` of ProGuard and R8. */
import { PRIMITIVES } from "../classfile/descriptors.ts";
import { forEachLine } from "./lines.ts";
import { Mapping, type MappedClass, type MemberRow } from "./mapping.ts";

const LISTED_LINES = 5;

const CLASS = /^([^\s(:]+)\s+->\s+([^\s(:]+)\s*:$/;
/** `range:type name(parameters):first:last -> raw`, where a field has only the type and the two names. */
const MEMBER = /^(\d+:\d+:)?([^\s(:]+)\s+([^\s(:]+)(?:\(([^()]*)\)(?::(\d+)(?::(\d+))?)?)?\s+->\s+([^\s:]+)$/;
const RESIDUAL = /["']?signature["']?\s*:\s*["']([^"']+)/;

const LETTERS: ReadonlyMap<string, string> = new Map([
  ["void", "V"],
  ...Array.from(PRIMITIVES, ([letter, { name }]) => [name, letter] as const),
]);

export interface BadLine {
  readonly line: number;
  readonly cause: string;
}

export interface Parsed {
  readonly mapping: Mapping;
  /** The first few. */
  readonly badLines: readonly BadLine[];
  readonly badLineCount: number;
}

interface Frame {
  readonly range: string | undefined;
  readonly type: string;
  readonly name: string;
  readonly parameters: string | undefined;
  readonly raw: string;
  residual?: string;
}

/** A copy, since a part of a string keeps the whole in memory. */
function internalName(name: string): string {
  return JSON.parse(JSON.stringify(name.replaceAll(".", "/")));
}

function descriptorOf(type: string): string {
  const bracket = type.indexOf("[");
  if (bracket < 0) return LETTERS.get(type) ?? `L${type.replaceAll(".", "/")};`;
  return "[".repeat((type.length - bracket) >> 1) + descriptorOf(type.slice(0, bracket));
}

function rowOf({ type, name, parameters, raw, residual }: Frame): MemberRow {
  // A member that was moved here is qualified with the class that it came from.
  const original = name.slice(name.lastIndexOf(".") + 1);
  if (residual !== undefined) return [raw, residual, original, true];
  const types = parameters?.split(",").map((one) => one.trim() && descriptorOf(one.trim()));
  return [raw, (types ? `(${types.join("")})` : "") + descriptorOf(type), original, false];
}

class Parser {
  private readonly classes = new Map<string, MappedClass>();
  private readonly badLines: BadLine[] = [];
  private badLineCount = 0;
  private line = 0;
  /** "skipped" below a class line that could not be read. */
  private owner: { readonly raw: string; readonly original: string } | "skipped" | undefined;
  /** By their text, since a method has a line for each of its ranges. */
  private readonly members = new Map<string, Frame>();
  /** The last member line, which the next may show to be inlined code. */
  private pending: Frame | undefined;

  read(whole: string): void {
    this.line++;
    const text = whole.trim();
    if (text === "") return;
    if (text.startsWith("#")) return this.readComment(text);
    const member = MEMBER.exec(text);
    if (member) return this.readMember(member);
    const [, original, raw] = CLASS.exec(text) ?? [];
    if (original !== undefined && raw !== undefined) {
      this.endClass();
      this.owner = { raw: internalName(raw), original: internalName(original) };
    } else if (!/^\s/.test(whole) && (text.endsWith(":") || /^\S+\s*->/.test(text.slice(0, 1000)))) {
      // Its members must not pass for those of the class above.
      this.endClass();
      this.owner = "skipped";
      this.skip("is not of the form “original -> raw:”, so that class is left out");
    } else this.skip("is not a class, field or method");
  }

  finish(): Parsed {
    this.endClass();
    return { mapping: new Mapping(this.classes), badLines: this.badLines, badLineCount: this.badLineCount };
  }

  /** R8 notes the descriptor of a member whose types it changed. */
  private readComment(text: string): void {
    if (this.pending && text.includes("r8.residualsignature")) this.pending.residual = RESIDUAL.exec(text)?.[1];
  }

  private readMember([, range, type = "", name = "", parameters, first, last, raw = ""]: RegExpExecArray): void {
    if (this.owner === undefined) return this.skip("is a member of no class");
    // Overloads on one source line share a range too, but only a caller names the one line that it calls from.
    const isCallSite = first !== undefined && (last ?? first) === first;
    const isCaller = isCallSite && range !== undefined && range === this.pending?.range && raw === this.pending.raw;
    if (!isCaller) this.keepPending();
    this.pending = { range, type, name, parameters, raw };
  }

  private keepPending(): void {
    const frame = this.pending;
    this.pending = undefined;
    if (!frame) return;
    const key = `${frame.raw} ${frame.type} ${frame.name} ${frame.parameters}`;
    if (frame.residual !== undefined || !this.members.has(key)) this.members.set(key, frame);
  }

  private endClass(): void {
    this.keepPending();
    if (typeof this.owner === "object") {
      const members = JSON.stringify(Array.from(this.members.values(), rowOf));
      this.classes.set(this.owner.raw, { original: this.owner.original, members });
    }
    this.members.clear();
  }

  private skip(cause: string): void {
    if (this.badLineCount++ < LISTED_LINES) this.badLines.push({ line: this.line, cause });
  }
}

export async function parseMapping(file: Blob): Promise<Parsed> {
  const parser = new Parser();
  await forEachLine(file, (line) => parser.read(line));
  return parser.finish();
}
