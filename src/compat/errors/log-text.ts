// oxlint-disable-next-line no-control-regex -- Terminal colours start with ESC, which copying may drop or turn into a picture.
const ANSI = /(?:[\u001b\u241b\ufffd]|\\u001b|\\033)\[[\d;?]{0,20}[A-Za-z]|\[[\d;]{1,20}m(?!s?\])/g;
const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/g;

const TIME = String.raw`(?:(?:\d{4}[-/])?\d\d[-/]\d\d[T ])?\d\d:\d\d:\d\d(?:[.,]\d{1,9})?(?:Z|[+-]\d\d:?\d\d)?`;

/** What loggers, CI runners, containers and quoted mail put before each line. */
const PREFIXES = [
  TIME,
  String.raw`\[[^\]\n]{1,80}\]:?(?= |$)`,
  String.raw`(?:ERROR|WARN(?:ING)?|INFO|DEBUG|SEVERE|FATAL|std(?:out|err) [FP])\b:?(?= )`,
  String.raw`#\d{1,4} \d{1,6}\.\d{1,3}`,
  String.raw`(?:\d{1,7} \d{1,7} [EWI] |[EWI]/)[\w.]{1,40} ?(?:\( ?\d{1,7}\))?:`,
  String.raw`[\w.-]{1,60} \|`,
  "remote:",
  "[>|│]",
];
const PREFIX = new RegExp(`^ ?(?:(?:${PREFIXES.join("|")}) ?){0,8}`, "gim");

/** The words of a log alone: one space between words, one "\n" between lines, plain quotes. */
export function plainLog(text: string): string {
  return text
    .replaceAll("\0", "") // PowerShell writes logs as UTF-16, which some viewers show with a NUL after each letter.
    .replace(ANSI, "")
    .replace(INVISIBLE, "")
    .replace(/\r\n?|[\u0085\u2028\u2029]|(?:\\r)?\\n(?=\\t|Caused by)/g, "\n")
    .replace(/(?<=\n)\\t/g, "")
    .replace(/[‘’‚′`"“”„]/g, "'")
    .replace(/[\u2010-\u2013\u2212]/g, "-")
    .replace(/[^\S\n]+/g, " ")
    .replace(PREFIX, "")
    .replace(/\s+/g, (space) => (space.includes("\n") ? "\n" : " "))
    .normalize("NFC");
}
