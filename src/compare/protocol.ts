/** What the Compare page shows. */
import type { Effect } from "../analysis/compare/compatibility.ts";
import type { Pair } from "../analysis/compare/resolver.ts";
import type { CompareChoice } from "../links/address.ts";
import type { Rich } from "../views/rich.ts";

export type Status = "added" | "removed" | "changed" | "unreadable";

/** `internal` stands for a break or a caution in what Kotlin keeps to its module. */
export type Level = Effect["level"] | "internal";

export interface ChangeRow {
  /** As the address names it. */
  readonly id: string;
  readonly status: Status;
  readonly name: Rich;
  readonly what: string;
  /** The gravest of its effects on binary compatibility. */
  readonly level: Level | undefined;
  /** Only the Kotlin metadata differs, as it does in every class after an upgrade of the compiler. */
  readonly isRoutine?: boolean;
}

export interface MemberRow extends ChangeRow {
  readonly kind: "class" | "field" | "method";
  readonly reason: string;
  readonly declarations: Partial<Pair<Rich>>;
}

export interface SideSummary {
  readonly label: string;
  /** Set if one class of the source is compared. */
  readonly entry: string | undefined;
  readonly java: string | undefined;
  readonly kotlin: string | undefined;
}

export interface FileChanges {
  readonly sides: Pair<SideSummary>;
  readonly rows: readonly ChangeRow[];
  readonly unchanged: number;
}

export interface Comparison {
  /** What was asked. */
  readonly choice: CompareChoice;
  /** The labels of the sources that hold classes. */
  readonly choices: readonly string[];
  /** Labels that the address gives and nothing open has. */
  readonly missing: readonly string[];
  readonly changes?: FileChanges;
}

export interface DiffLine extends Partial<Pair<Rich>> {
  readonly at: number;
  readonly same: boolean;
}

export interface MethodDiff {
  readonly lines: readonly DiffLine[];
  readonly rough: boolean;
}
