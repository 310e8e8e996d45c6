import type { Rich, Span } from "../rich.ts";

export function keyword(text: string): Span {
  return { text, tone: "keyword" };
}

export function muted(text: string): Span {
  return { text, tone: "muted" };
}

export function numeral(value: string | number): Span {
  return { text: String(value), tone: "number" };
}

export function problem(text: string): Span {
  return { text, tone: "error" };
}

/** A remark after an instruction, if there is one. */
export function comment(text: string | undefined): Rich {
  return text === undefined ? [] : [{ text: `// ${text}`, tone: "annotation" }];
}

/** "0x002a" */
export function hex(value: number | bigint, digits: number): string {
  return `0x${value.toString(16).padStart(digits, "0")}`;
}

/** "#45", as a link to the entry. */
export function poolLink(index: number): Span {
  return { text: `#${index}`, to: { view: "pool", index } };
}
