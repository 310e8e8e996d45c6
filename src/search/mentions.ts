import type { Symbols } from "../index/symbols.ts";
import { finderOf } from "./byte-search.ts";

/** A type parameter's name, a type variable, a class, an inner class of the one before, or a bracket. */
const TOKEN = /(?<=^<|;)[^.;[/<>:()]+:|T[^;]*|L([^;<.]+)|\.([^;<.]+)|[<>]/g;

/** The classes that a descriptor or a generic signature names. */
export function classesIn(signature: string): string[] {
  const names: string[] = [];
  const outer: string[] = [];
  let current = "";
  for (const [token, whole, inner] of signature.matchAll(TOKEN)) {
    if (token === "<") outer.push(current);
    else if (token === ">") current = outer.pop() ?? "";
    else if (whole !== undefined || inner !== undefined) {
      current = whole ?? `${current}$${inner}`;
      names.push(current);
    }
  }
  return names;
}

/** Tests each string id once. */
export function remembered(size: number, test: (id: number) => boolean): (id: number) => boolean {
  const answers = new Uint8Array(size);
  return (id) => (answers[id] ||= test(id) ? 1 : 2) === 1;
}

/** Whether the signature with an id names the class. It decodes only the strings that hold the start of the name. */
export function mentionTest(symbols: Symbols, name: string): (id: number) => boolean {
  const start = /^[ -#%-~]*/.exec(name)?.[0] ?? "";
  const find = finderOf(new TextEncoder().encode(`L${start}`), true);
  return remembered(
    symbols.strings.size,
    (id) => symbols.strings.hasMatch(id, find) && classesIn(symbols.text(id)).includes(name),
  );
}
