import type { Position } from "../links/address.ts";

/** These names stand in the report, so they are public surface. */
export type FindingKind =
  | "class-too-new"
  | "preview"
  | "multi-release-variant"
  | "versioned-never-loads"
  | "versioned-too-new"
  | "mixed-targets"
  | "newer-api"
  | "removed-api"
  | "deprecated-for-removal"
  | "internal-api"
  | "missing-member"
  | "missing-class"
  | "duplicate-class"
  | "split-package"
  | "javax-jakarta"
  | "kotlin-metadata"
  | "toolchain";

/** Gravest first. An error will fail on the target. A warning may, or may be guarded at run time. A note only informs. */
export const SEVERITIES = ["error", "warning", "note"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Lowest for the gravest. */
export function rankOf({ severity }: { readonly severity: Severity }): number {
  return SEVERITIES.indexOf(severity);
}

/** An entry, by the id of its source and its position there. */
export interface Where {
  readonly source: number;
  readonly entry: number;
  readonly position?: Position;
}

/** What advice and the report say beyond the subject. The keys go into the report as they are. */
export interface FindingFacts {
  /** The Java release that the finding is about: that which a class needs, or which added, removed or deprecated an API. */
  readonly release?: number;
  /** How many classes or uses it stands for, if more than one. */
  readonly count?: number;
  /** `missing-member`: the descriptors that do exist under that name. */
  readonly available?: readonly string[];
  /** `missing-class`: some of the package's missing classes. */
  readonly classes?: readonly string[];
  /** `internal-api`: `java.base/sun.nio.ch`. Absent where no `--add-exports` is needed. */
  readonly addExports?: string;
  /** `duplicate-class`. */
  readonly identical?: boolean;
  /** `kotlin-metadata`: the language level, such as "2.1". */
  readonly languageLevel?: string;
}

export interface Finding {
  readonly kind: FindingKind;
  readonly severity: Severity;
  /** An internal class name, `owner.name:descriptor`, a package or an entry's name. */
  readonly subject: string;
  /** One or two plain sentences. Text from a file is raw here. */
  readonly message: string;
  readonly facts: FindingFacts;
  /** Absent only for a finding about the chosen tools alone. */
  readonly where?: Where;
  /** The other copy of a duplicate, the class that lacks a member. */
  readonly other?: Where;
}

export interface Snippet {
  readonly tool: "Gradle (Kotlin)" | "Gradle (Groovy)" | "Maven" | "Command line";
  /** What it does, and where it goes: "Toolchain, in build.gradle.kts". */
  readonly title: string;
  readonly code: string;
  /** Which of several fixes it belongs to. Snippets of one fix stand together. */
  readonly way?: string;
}

/** What to do about a finding or an error. */
export interface Advice {
  readonly steps: readonly string[];
  readonly snippets: readonly Snippet[];
}
