const SHORT_ESCAPES = new Map([
  ["\b", "\\b"],
  ["\t", "\\t"],
  ["\n", "\\n"],
  ["\f", "\\f"],
  ["\r", "\\r"],
  ['"', '\\"'],
  ["'", "\\'"],
  ["\\", "\\\\"],
]);

const IN_POOL = /[\p{Cc}"'\\]/gu;
const IN_STRING = /[^ -~]|["\\]/g;
const IN_CHARACTER = /[^ -~]|['\\]/g;
const IN_NAME = /["\\\n\t]/g;

// Character.isJavaIdentifierStart and isJavaIdentifierPart.
const START = String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}`;
const PART = String.raw`${START}\p{Nd}\p{Mc}\p{Mn}\p{Cf}\x00-\x08\x0e-\x1b\x7f-\x9f`;
const NEEDS_QUOTES = new RegExp(`^$|(?:^|/)[^${START}]|[^/${PART}]`, "u");

function escape(character: string): string {
  return SHORT_ESCAPES.get(character) ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** A Utf8 entry: quotes and control characters are escaped, the rest of Unicode is not. */
export function poolText(text: string): string {
  return text.replace(IN_POOL, escape);
}

/** For `-constants`, which writes ASCII only. */
export function stringLiteral(text: string): string {
  return `"${text.replace(IN_STRING, escape)}"`;
}

export function characterLiteral(unit: number): string {
  return `'${String.fromCharCode(unit).replace(IN_CHARACTER, escape)}'`;
}

function isPlainAscii(name: string): boolean {
  let atStart = true;
  for (let at = 0; at < name.length; at++) {
    const unit = name.charCodeAt(at);
    const lower = unit | 0x20;
    const starts = (lower >= 0x61 && lower <= 0x7a) || unit === 0x24 || unit === 0x5f;
    // The slash comes just before the digits.
    if (!starts && (atStart || unit < 0x2f || unit > 0x39)) return false;
    atStart = unit === 0x2f;
  }
  return name !== "";
}

/** A name is quoted unless it is Java identifiers joined by slashes. */
export function poolName(name: string): string {
  return isPlainAscii(name) || !NEEDS_QUOTES.test(name) ? name : `"${name.replace(IN_NAME, escape)}"`;
}

export function dotted(internalName: string): string {
  return internalName.replaceAll("/", ".");
}

export function hex(value: number, width = 0): string {
  return value.toString(16).padStart(width, "0");
}
