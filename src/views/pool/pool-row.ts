import type { ConstantKind } from "../../classfile/index.ts";

/**
 * Only numbers and strings: copying objects out of the worker is what would stall the page on a full pool.
 * The cells with colours and links travel as JSON, and are unpacked for the rows on screen.
 */
export interface PoolRow {
  readonly index: number;
  readonly kind: ConstantKind;
  /** The value with qualified names, for filter and copy. */
  readonly text: string;
  /** A `Rich` as JSON. Empty where `text` says it all. */
  readonly value: string;
  /** The entries that this one refers to, or -1. */
  readonly first: number;
  readonly second: number;
  /** For a dynamic entry, the link to its bootstrap method: a `Span` as JSON. */
  readonly bootstrap: string;
  readonly uses: number;
}
