import type { Rich, Span } from "../../views/rich.ts";
import { visible } from "../../views/visible.ts";

/**
 * The start of a line in which each "#n" is a pool index. What follows is text from the file, where "#n" is just text.
 */
const INDEXED_STARTS = [
  /^ *#\d+ = Utf8\b/,
  /^ *#\d+ = \w+ +[#\d:.]*/,
  // An instruction, an annotation, a bootstrap method.
  /^ +\d+: [a-z_\d]+ +#\d+/,
  /^ +(?:\d+|default_value): [#\d()=,.[\]@a-zA-Z]+/,
  // The rows of InnerClasses and Module, and a bootstrap method's argument.
  /^ +[a-z ]*#\d+(?:= #\d+)?(?: of #\d+)?/,
  /^ *(?:this_class|super_class|Signature|EnclosingMethod|ModuleMainClass|NestHost|target_platform|algorithm): #\d+(?:\.#\d+)?/,
];

/** In `InvokeDynamic #0:#5`, the first number counts bootstrap methods. */
const POOL_INDEX = /(?<!= (?:Invoke)?Dynamic +)(#[1-9]\d*)/;
const MNEMONIC = /^( {4,}\d+: )([a-z][a-z_\d]*)(.*)$/s;

function linked(start: string): (string | Span)[] {
  return start.split(POOL_INDEX).flatMap((part, at): (string | Span)[] => {
    if (at % 2 === 1) return [{ text: part, to: { view: "pool", index: Number(part.slice(1)) } }];
    const [, offset, mnemonic, rest] = MNEMONIC.exec(part) ?? [];
    return offset && mnemonic && mnemonic !== "default"
      ? [offset, { text: mnemonic, tone: "keyword" }, rest ?? ""]
      : [part];
  });
}

/** A line of javap's text, with its pool numbers as links and its comment dimmed. */
export function lineSpans(line: string): Rich {
  const text = visible(line);
  const start = INDEXED_STARTS.map((pattern) => pattern.exec(text)?.[0]).find(Boolean) ?? "";
  const rest = text.slice(start.length);
  const comment = start === "" || start.endsWith("Utf8") ? -1 : rest.search(/(?<= )\/\/ /);
  if (comment < 0) return [...linked(start), rest];
  return [...linked(start), rest.slice(0, comment), { text: rest.slice(comment), tone: "muted" }];
}
