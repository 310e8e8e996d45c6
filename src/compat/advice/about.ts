import type { FindingFacts } from "../finding.ts";

/** What advice is fitted to. A pasted error gives only the subject and the facts. */
export interface About {
  readonly subject?: string;
  readonly facts: FindingFacts;
  /** Whose code the archive most likely holds. */
  readonly owner?: "library" | "user";
  /** The archive's coordinates, as the file gives them. */
  readonly maven?: { readonly group: string; readonly artifact: string };
  /** The Java that the open files need together. */
  readonly allNeed?: number;
}
