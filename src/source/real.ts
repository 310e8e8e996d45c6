import { Acc, type ClassFile } from "../classfile/index.ts";
import type { ClassContext } from "../views/class-context.ts";
import { fieldKey, methodKey } from "../views/format/members.ts";
import type { Source } from "../workspace/source.ts";
import { familyOf, outermost } from "./family.ts";
import { codeOnly, fileNameOf, folderOf } from "./find-file.ts";
import { cutLines, lineStarts, type Linked } from "./lines.ts";
import type { Language, RunTask } from "./protocol.ts";
import { codeLink, placeIn, sitesOf, stretchesOf, type Site, type TiedText } from "./sites.ts";

const MOST_NEIGHBOURS = 500;
/** How far above its first instruction a method's name is looked for. */
const HEAD_LINES = 40;
const WORD = /[\p{L}\p{N}_$]+/gu;
/** What comes before a name that is being declared: a type or a keyword, but not one that starts an expression. */
const DECLARING =
  /(?:(?<!\b(?:return|new|throw|else|case|in|is|assert|yield))(?<=[\p{L}\p{N}_$\]]|[^-\s]>)\s+|\bfun\b[^(=]*\.)$/u;

/** Why the text cannot be what the class was compiled from, if that is plain. */
export function misfit(file: ClassFile, text: string): string | undefined {
  const lines = codeOnly(text).replace(/\n$/, "").split("\n");
  // Compilers give line 1 to code that has no line.
  const numbers = [...new Set(sitesOf(file).flatMap(({ line = 0 }) => (line > 1 ? [line] : [])))];
  const last = numbers.reduce((most, number) => Math.max(most, number), 0);
  if (last > lines.length) return `the class has code from line ${last}, and the file ends at line ${lines.length}`;
  const empty = numbers.filter((number) => lines[number - 1]?.trim() === "").length;
  if (empty < 2 || empty * 10 < numbers.length) return undefined;
  return `${empty} of the ${numbers.length} lines that the class has code from are blank or comments here`;
}

/** The classes that were compiled from the same file, this one first. A very large package is not searched. */
async function sameFile(context: ClassContext, home: Source): Promise<ClassFile[]> {
  const { classFile, classPath } = context;
  const classes = new Map([[classFile.name, classFile], ...(await familyOf(context, await outermost(context)))]);
  const folder = folderOf(classFile.name ?? "");
  const neighbours = Array.from(home.classes, (index) => home.className(index)).filter(
    (name) => folderOf(name) === folder && !classes.has(name),
  );
  for (const name of neighbours.length > MOST_NEIGHBOURS ? [] : neighbours) {
    const file = await classPath.load(name);
    if (file) classes.set(name, file);
  }
  return [...classes.values()].filter((file) => fileNameOf(file) === fileNameOf(classFile));
}

interface Word {
  readonly line: number;
  readonly start: number;
  readonly isCall: boolean;
}

/** The places where each word looks like the name in a declaration. */
function declarationsIn(text: string): Map<string, Word[]> {
  const starts = lineStarts(text);
  const words = new Map<string, Word[]>();
  for (const [at, line] of codeOnly(text).split("\n").entries()) {
    for (const { 0: name, index } of line.matchAll(WORD)) {
      if (!DECLARING.test(line.slice(Math.max(0, index - 120), index))) continue;
      const word = { line: at + 1, start: (starts[at] ?? 0) + index, isCall: line[index + name.length] === "(" };
      if (!words.get(name)?.push(word)) words.set(name, [word]);
    }
  }
  return words;
}

function languageOf(name: string): Language {
  if (name.endsWith(".java")) return "java";
  return /\.kts?$/.test(name) ? "kotlin" : "other";
}

export async function realText(context: ClassContext, home: Source, text: string, run: RunTask): Promise<TiedText> {
  const { classFile } = context;
  const { name = "" } = classFile;
  const classes = await sameFile(context, home);
  const { colours } = await run({ kind: "colour", text, language: languageOf(fileNameOf(classFile)) });
  const words = declarationsIn(text);
  const classLine = words.get(name.replace(/^.*[/$]\d*/s, ""))?.[0]?.line;
  const members = new Map<string, number>();
  const links = new Map<number, Linked>();
  const first = new Map<number, Site>();
  const sites = classes.flatMap(sitesOf);
  const firstLines = new Map<string, number>();
  // What was written comes before what the compiler added, such as a bridge.
  for (const site of sites.toSorted((a, b) => Number(a.synthetic) - Number(b.synthetic))) {
    if (site.line === undefined) continue;
    if (!first.has(site.line)) first.set(site.line, site);
    const key = `${site.owner}.${site.method}`;
    if (!firstLines.has(key)) firstLines.set(key, site.line);
  }

  const onlyBelow = (word: string, isCall: boolean): Word | undefined =>
    words.get(word)?.find((found) => found.isCall === isCall && found.line >= (classLine ?? 0));
  for (const file of classes) {
    for (const method of file.methods) {
      const key = methodKey(method);
      const line = firstLines.get(`${file.name}.${key}`);
      const above = (word: Word): boolean => line !== undefined && word.line <= line && word.line > line - HEAD_LINES;
      const head = words.get(method.name)?.findLast((word) => word.isCall && above(word));
      const to = placeIn(context, file.name ?? "", { view: "bytecode", method: key });
      if (head && to && !(method.accessFlags & Acc.BRIDGE) && !links.has(head.start)) {
        links.set(head.start, { start: head.start, end: head.start + method.name.length, to });
      }
      const found = head?.line ?? line ?? onlyBelow(method.name, true)?.line;
      if (file === classFile && found !== undefined) members.set(key, found);
    }
  }
  for (const field of classFile.fields) {
    const word = onlyBelow(field.name, false);
    if (word) members.set(fieldKey(field), word.line);
  }
  const lines = cutLines(text, colours, [...links.values()]).map((line) => {
    const site = first.get(line.number);
    return site ? { ...line, code: codeLink(context, site) } : line;
  });
  return {
    lines,
    members,
    classLine,
    stretches: stretchesOf(name, sites, ({ line }) => line),
  };
}
