import type { Address, Position } from "../links/address.ts";

/** Where a link leads: anywhere, or (without `page`) to a place in the class on show. */
export type Target = Address | Position;

/** What a piece of text is; the theme gives each a colour. */
export type Tone = "keyword" | "type" | "member" | "string" | "number" | "annotation" | "muted" | "warning" | "error";

export interface Span {
  readonly text: string;
  readonly tone?: Tone;
  readonly to?: Target;
  /** Tooltip. */
  readonly title?: string;
}

/** A line of text as plain data. Builders make text from a file visible (see `visible`) before it goes in here. */
export type Rich = readonly (string | Span)[];

export function plainText(rich: Rich): string {
  let text = "";
  for (const part of rich) text += typeof part === "string" ? part : part.text;
  return text;
}

export function joinRich(parts: readonly Rich[], separator: string): Rich {
  return parts.flatMap((part, at) => (at === 0 ? part : [separator, ...part]));
}

/** What the details pane says about the selected row. */
export interface Details {
  readonly title: Rich;
  readonly summary?: string;
  readonly sections: readonly DetailsSection[];
}

export interface DetailsSection {
  readonly heading?: string;
  readonly lines: readonly DetailsLine[];
}

export interface DetailsLine {
  readonly label?: string;
  readonly value: Rich;
  /** Indentation, for a line that belongs to the one above. */
  readonly depth?: number;
}
