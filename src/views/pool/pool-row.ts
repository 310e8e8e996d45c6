import type { ConstantKind } from "../../classfile/index.ts";
import { bootstrapLink } from "../class/row-id.ts";
import { poolLink } from "../format/spans.ts";
import { joinRich, type Rich } from "../rich.ts";

/**
 * Only numbers and strings: copying objects out of the worker is what would stall the page on a full pool.
 * The cells with colours and links travel as JSON, and are unpacked for the rows on screen.
 */
export interface PoolRow {
  readonly index: number;
  readonly kind: ConstantKind;
  /** The value with qualified names, for filter and copy. */
  readonly text: string;
  /** Packed. Empty where `text` says it all. */
  readonly value: string;
  /** The entries that this one refers to, or -1. */
  readonly first: number;
  readonly second: number;
  /** A dynamic entry's position in BootstrapMethods, or -1. */
  readonly bootstrap: number;
  readonly uses: number;
}

export function pack(rich: Rich): string {
  return JSON.stringify(rich);
}

export function valueOfRow({ text, value }: PoolRow): Rich {
  return value === "" ? [text] : JSON.parse(value);
}

export function referencesOfRow({ first, second, bootstrap }: PoolRow): Rich {
  const links = [first, second].filter((index) => index >= 0).map((index) => [poolLink(index)]);
  return joinRich(bootstrap < 0 ? links : [...links, [bootstrapLink(bootstrap)]], " ");
}
