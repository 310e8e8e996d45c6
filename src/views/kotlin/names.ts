import { type ClassName, internalNameOf, runtimeNameOf } from "../../kotlin/index.ts";
import type { ClassPath } from "../class-context.ts";
import type { Span, Tone } from "../rich.ts";
import { visible } from "../visible.ts";

/** Where the names of classes lead, and what the type parameters of enclosing declarations are called. */
export interface Links extends Pick<ClassPath, "addressOf"> {
  readonly typeParameters?: ReadonlyMap<number, string>;
}

export const NO_LINKS: Links = { addressOf: () => undefined };

const HARD_KEYWORDS: ReadonlySet<string> = new Set(
  `as break class continue do else false for fun if in interface is null object package return super this throw true try
   typealias typeof val var when while`.split(/\s+/),
);

export function keyword(text: string): Span {
  return { text, tone: "keyword" };
}

export function muted(text: string): Span {
  return { text, tone: "muted" };
}

/** Each keyword followed by a space. */
export function keywords(words: readonly string[]): Span[] {
  return words.length > 0 ? [keyword(`${words.join(" ")} `)] : [];
}

/** In backticks where Kotlin needs them. Names such as `<anonymous>` are the compiler's own. */
export function identifier(name: string): string {
  const plain = /^(?:[\p{L}_][\p{L}\p{N}_]*|<.*>)$/u.test(name) && !HARD_KEYWORDS.has(name);
  return visible(plain ? name : `\`${name}\``);
}

export function qualifiedName(name: ClassName): string {
  return visible(name.replace(/^\./, "").replaceAll("/", "."));
}

/** `Map.Entry`; a local class has only its JVM name to go by. */
export function shortName(name: ClassName): string {
  const named = name.startsWith(".") ? internalNameOf(name) : name;
  return visible(named.slice(named.lastIndexOf("/") + 1));
}

/** The last of the dotted names: `Entry`. */
export function ownName(name: ClassName): string {
  const short = shortName(name);
  return short.slice(short.lastIndexOf(".") + 1);
}

export function classSpan(links: Links, name: ClassName, tone: Tone = "type"): Span {
  const address = links.addressOf(internalNameOf(name));
  const to = address ? { ...address, view: "kotlin" as const } : links.addressOf(runtimeNameOf(name));
  return { text: shortName(name), tone, title: qualifiedName(name), to };
}

/** For the places where the metadata holds an internal JVM name. */
export function jvmClassSpan(links: Links, name: string): Span {
  const address = links.addressOf(name);
  return { text: visible(name.replaceAll("/", ".")), tone: "type", to: address && { ...address, view: "kotlin" } };
}
