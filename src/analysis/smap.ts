import { findAttribute, findAttributes, type ClassFile } from "../classfile/index.ts";
import { parseSmap, rangesByLine, type Stratum } from "./smap-parse.ts";

/** Where the code with a line number was written. */
export interface SourceLine {
  readonly file: string | undefined;
  readonly line: number;
  /** Kotlin copied the code here, and made its line number up. */
  readonly inlined: boolean;
  /** The outermost call of an inline function. */
  readonly callSite?: { readonly file: string; readonly line: number };
  /** For inlined code, the internal name of the class that it came from. */
  readonly owner?: string;
}

export type LineMap = (line: number) => SourceLine;

/** Kotlin repeats the map in an annotation, which outlives tools that strip the attribute. */
function annotatedText({ attributes, pool }: ClassFile): string {
  const value = findAttributes(attributes, "RuntimeInvisibleAnnotations")
    .flatMap(({ annotations }) => annotations)
    .find(({ typeIndex }) => pool.tryUtf8(typeIndex) === "Lkotlin/jvm/internal/SourceDebugExtension;")
    ?.elements[0]?.value;
  const parts = value?.kind === "array" ? value.values : [];
  // Each string is a further piece of the text, so one that repeats adds nothing but length.
  const indices = new Set(parts.flatMap((part) => (part.kind === "const" ? part.valueIndex : [])));
  return Array.from(indices, (index) => pool.tryUtf8(index) ?? "").join("");
}

const NO_STRATUM: Stratum = { files: new Map(), ranges: [] };

/** A line that `text` does not map stays as it is, in `sourceFile`. */
export function lineMap(text: string, sourceFile: string | undefined): LineMap {
  const smap = parseSmap(text);
  const main = smap?.strata.get(smap.defaultStratum) ?? NO_STRATUM;
  const calls = smap?.strata.get("KotlinDebug") ?? NO_STRATUM;
  const [mainRanges, callRanges] = [rangesByLine(main), rangesByLine(calls)];
  return (output) => {
    const range = mainRanges.get(output);
    if (!range) return { file: sourceFile, line: output, inlined: false };
    const file = main.files.get(range.file);
    const line = range.input + Math.floor((output - range.output) / (range.increment || 1));
    const call = callRanges.get(output);
    const isOwn = range.file === 1 && line === output && !call;
    if (isOwn || smap?.defaultStratum !== "Kotlin") return { file: file?.name, line, inlined: false };
    // Kotlin before 1.4 writes `10#1,3:16` for what is now `10#1:16,3`: either way, all three are called on line 10.
    const callSite = call && { file: calls.files.get(call.file)?.name ?? "", line: call.input };
    return { file: file?.name, line, inlined: true, callSite, owner: file?.path };
  };
}

const maps = new WeakMap<ClassFile, LineMap>();

export function sourceFileOf({ attributes, pool }: ClassFile): string | undefined {
  return pool.tryUtf8(findAttribute(attributes, "SourceFile")?.sourceFileIndex ?? 0);
}

/** `line` is as a LineNumberTable or a stack trace has it. */
export function sourceLineOf(classFile: ClassFile, line: number): SourceLine {
  let map = maps.get(classFile);
  if (!map) {
    const text = findAttribute(classFile.attributes, "SourceDebugExtension")?.text ?? annotatedText(classFile);
    maps.set(classFile, (map = lineMap(text, sourceFileOf(classFile))));
  }
  return map(line);
}
