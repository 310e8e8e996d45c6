import type { Rich, Target, Tone } from "../views/rich.ts";
import type { EntryId } from "../workspace/protocol.ts";

export interface SourceLine {
  readonly number: number;
  readonly text: string;
  readonly spans: Rich;
  /** The line's first instruction. `title` names its method. */
  readonly code?: { readonly pc: number; readonly title: string; readonly to: Target };
  /** A member of the class on show that the line declares. */
  readonly declares?: { readonly method: string } | { readonly field: string };
}

/** The instructions from `pc` up to the next stretch of the method. */
export interface Stretch {
  readonly pc: number;
  /** Undefined if the text has no line for them. */
  readonly line: number | undefined;
  /** Where inlined code was written, as `_Collections.kt:1820`. `line` is then the call. */
  readonly inlinedFrom?: string;
}

export interface SourceFileChoice {
  readonly id: EntryId;
  readonly label: string;
}

export interface SourceView {
  /** The file on show, or undefined for decompiled text. */
  readonly file: SourceFileChoice | undefined;
  /** Every open file that has the class's file name and package, the likeliest first. */
  readonly candidates: readonly SourceFileChoice[];
  readonly caption: string;
  /** Explains a notation of the decompiler that the text has. */
  readonly note?: string;
  readonly warnings: readonly string[];
  readonly lines: readonly SourceLine[];
  /** Where the class is declared, which for a Kotlin class is far below its metadata. */
  readonly classLine: number | undefined;
  /** The line of each member of the class on show, by its key in an address. */
  readonly members: ReadonlyMap<string, number>;
  /** By method, in order of `pc`. */
  readonly stretches: ReadonlyMap<string, readonly Stretch[]>;
}

/** A range of the text, in UTF-16 units. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Coloured extends Range {
  readonly tone: Tone;
}

/** A name in decompiled text. */
export interface Mention extends Range {
  readonly declaration: boolean;
  readonly owner: string;
  readonly member?: { readonly kind: "method" | "field"; readonly name: string; readonly descriptor: string };
}

export type Language = "java" | "kotlin" | "other";

export interface DecompileTask {
  readonly kind: "decompile";
  readonly name: string;
  /** The class, its inner classes and its library, by internal name. */
  readonly classes: ReadonlyMap<string, Uint8Array>;
  readonly withInner: boolean;
  readonly withSynthetic: boolean;
}

export type TextTask = DecompileTask | { readonly kind: "colour"; readonly text: string; readonly language: Language };

export interface MarkedText {
  /** Lines end in a line feed. */
  readonly text: string;
  /** In order, and none overlaps another. */
  readonly colours: readonly Coloured[];
  readonly mentions: readonly Mention[];
  /** For each decompiled line, the numbers that its code has in the LineNumberTable. */
  readonly origins: readonly (readonly number[])[];
}

export type RunTask = (task: TextTask) => Promise<MarkedText>;
