import type { Random } from "../random.ts";
import { mutateBytes } from "./bytes.ts";

const MARKS = [
  ..." \t\n\r\0\\/.,;:=#%&?$*+-_<>()[]{}'\"`|^@",
  "\r\n",
  "\n ",
  "\\\n",
  "\\u",
  "\\u00",
  "%ED%A0",
  "%FF",
  " -> ",
];
const ODD = [
  "__proto__",
  "constructor",
  "toString",
  "\ud800",
  "\udfff",
  "\ufeff",
  "\u2028",
  "\u202e",
  "é",
  "İ",
  "😀",
  "\u001b[0m",
];
const NUMBERS = [
  "0",
  "1",
  "-1",
  "45",
  "255",
  "65535",
  "65536",
  "2147483647",
  "4294967296",
  "9999999999",
  "1e309",
  "1.",
  "9".repeat(30),
];
/** Long enough for a quadratic pattern to take seconds. */
const LONG_RUN = 60_000;

function replaceOne(random: Random, text: string, pattern: RegExp, replace: (found: string) => string): string {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const { index, 0: found } = random.pick(matches);
  return text.slice(0, index) + replace(found) + text.slice(index + found.length);
}

function changeOnce(random: Random, text: string, others: readonly string[]): string {
  const at = random.below(text.length + 1);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  const other = random.pick(others);
  const from = random.below(other.length);
  const piece = other.slice(from, from + 1 + random.below(40));
  switch (random.below(9)) {
    case 0:
      return random.oneIn(2) ? before : before + other.slice(from);
    case 1:
      return before + after.slice(1 + random.below(8));
    case 2:
      return before + piece + after;
    case 3:
      return replaceOne(random, text, /\d+/g, () =>
        random.oneIn(2) ? random.pick(NUMBERS) : String(random.below(100)),
      );
    case 4:
      return replaceOne(random, text, /\w+/g, () => random.pick(["", random.pick(ODD), /\w+/.exec(piece)?.[0] ?? ""]));
    case 5:
      return replaceOne(random, text, /^.*\n/gm, (line) => line.repeat(random.pick([0, 2, 3])));
    case 6: {
      const unit = random.oneIn(2) ? random.pick(MARKS) : after.slice(0, 1 + random.below(4));
      const length = random.oneIn(400) ? LONG_RUN : random.pick([4, 16, 64, 300]);
      return before + unit.repeat(length / (unit.length || 1)) + after;
    }
    default:
      return before + random.pick(random.oneIn(4) ? ODD : MARKS) + after.slice(random.below(2));
  }
}

/** Changes words, numbers, lines and punctuation, and borrows from `others`. */
export function mutateText(random: Random, text: string, others: readonly string[]): string {
  let result = text;
  for (let left = random.few(); left > 0; left--) result = changeOnce(random, result, others);
  return result;
}

/** One of the texts, changed, and now and then in another encoding or with damaged bytes. */
export function mutateTextFile(random: Random, texts: readonly string[]): Uint8Array {
  const text = mutateText(random, random.pick(texts), texts);
  if (!random.oneIn(8)) return Buffer.from(text);
  const bytes = Buffer.from(random.pick(["", "\ufeff"]) + text, random.pick(["utf8", "utf16le", "latin1"] as const));
  return random.oneIn(2) ? bytes : mutateBytes(random, bytes);
}
