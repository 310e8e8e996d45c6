import { accessFlags, type FlagContext, type Located } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { utf8Text } from "../format/constants.ts";
import { counted } from "../format/numbers.ts";
import { hex, keyword, muted, poolLink } from "../format/spans.ts";
import { bytesLink } from "../hex/link.ts";
import type { DetailsLine, Rich, Span } from "../rich.ts";

/** A class, and the method (as in `Position.method`) whose attributes are being shown. */
export interface Scope extends ClassContext {
  readonly method?: string;
}

/** A code offset, linked to its instruction. */
export function pcLink({ method }: Scope, pc: number): Span {
  const span: Span = { text: String(pc), tone: "number" };
  return method === undefined ? span : { ...span, to: { view: "bytecode", method, pc } };
}

/** "pc 4 to 12". The end is exclusive, so it may name no instruction. */
export function pcRange(scope: Scope, start: number, end: number): Rich {
  return [muted("pc "), pcLink(scope, start), muted(` to ${end}`)];
}

/** "ACC_PUBLIC ACC_SUPER 0x0021" */
export function flagsText(mask: number, of: FlagContext): Rich {
  const names = accessFlags(mask, of).map(({ name }) => `${name} `);
  return [names.join(""), muted(hex(mask, 4))];
}

/** "ACC_STATIC_PHASE" as "static phase". */
export function flagWord(name: string): string {
  return name.replace("ACC_", "").replaceAll("_", " ").toLowerCase();
}

/** Every flag as a word, with a space after them. */
export function flagWords(mask: number, of: FlagContext): Rich {
  const words = accessFlags(mask, of).map((flag) => flag.keyword ?? flagWord(flag.name));
  return words.length === 0 ? [] : [keyword(words.join(" ")), " "];
}

export function withLink(text: Rich, index: number): Rich {
  return [...text, " ", poolLink(index)];
}

export function utf8Line(context: ClassContext, label: string, index: number): DetailsLine {
  return { label, value: withLink(utf8Text(context, index), index) };
}

export function locationLine({ start, end }: Located): DetailsLine {
  return { label: "In the file", value: [`${counted(end - start, "byte")} at `, bytesLink({ start })] };
}
