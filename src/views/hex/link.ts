import type { Located } from "../../classfile/index.ts";
import { hex } from "../format/spans.ts";
import type { Span } from "../rich.ts";

/** "0x01a4", as a link to the Hex view, which selects the structure that starts there. */
export function bytesLink({ start }: Pick<Located, "start">): Span {
  return { text: hex(start, 4), to: { view: "hex", byte: start }, title: "Show the bytes" };
}
