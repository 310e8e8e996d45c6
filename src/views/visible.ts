/** Controls, bidi and other format characters, line separators, lone surrogates, and Hangul's blank letters. */
const HIDDEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\u115f\u1160\u3164\uffa0\ufffe\uffff]/gu;

const SHORT: Readonly<Record<string, string>> = { "\b": "\\b", "\t": "\\t", "\n": "\\n", "\f": "\\f", "\r": "\\r" };

function escapeUnits(character: string): string {
  return character
    .split("")
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .join("");
}

/** Text from a file, with each character that would hide or reorder text written as a Java escape. */
export function visible(text: string): string {
  return text.replace(HIDDEN, (character) => SHORT[character] ?? escapeUnits(character));
}

/** A string as a Java literal. */
export function quoted(text: string): string {
  return `"${visible(text.replace(/["\\]/g, "\\$&"))}"`;
}
