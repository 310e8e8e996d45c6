/** Finds a class's source file among all that is open. */
import { sourceFileOf } from "../analysis/smap.ts";
import { LIMITS } from "../archive/limits.ts";
import { causeOf, Refusal } from "../archive/refusal.ts";
import { decodeAnyText } from "../archive/text.ts";
import type { ClassFile } from "../classfile/index.ts";
import { readHeader } from "../kotlin/header.ts";
import type { ClassContext } from "../views/class-context.ts";
import { visible } from "../views/visible.ts";
import type { Catalog } from "../workspace/catalog.ts";
import { entryId, type Entry, type Source } from "../workspace/source.ts";
import { readWhole } from "../workspace/store.ts";
import { outermost } from "./family.ts";
import type { SourceFileChoice } from "./protocol.ts";

const MOST_READ = 200;
const SOURCE_NAME = /\.(java|kts?|scala|groovy)$/;
const COMMENT_OR_STRING = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:[^"\\\n]|\\.)*"?/g;

interface Candidate extends SourceFileChoice {
  readonly text: string;
  /** Lower is likelier, judged by the archive that it is in. */
  readonly rank: number;
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

const baseName = (path: string): string => path.slice(folderOf(path).length);

/** Without SourceFile, a Java class is in the file that is named after its outermost class. */
export function fileNameOf(file: ClassFile): string {
  return baseName(sourceFileOf(file) ?? `${baseName(file.name ?? "").replace(/(?<=.)\$.*/s, "")}.java`);
}

/** The text with comments and strings blanked out, so that offsets stay. */
export function codeOnly(text: string): string {
  return text.replace(COMMENT_OR_STRING, (found) => (found[0] === '"' ? '"' : " ") + found.slice(1).replace(/./g, " "));
}

function declaredPackage(text: string): string {
  // Scala may spell one package in several clauses.
  const clauses = codeOnly(text).matchAll(/^[ \t]*package[ \t]+(?!object\b)([^\s;{]+)/gm);
  return Array.from(clauses, ([, name = ""]) => name.replaceAll("`", "")).join(".");
}

function packageOf(file: ClassFile): string {
  const folder = folderOf(file.name ?? "").slice(0, -1);
  return readHeader(file)?.pn || folder.replaceAll("/", ".");
}

const stemOf = ({ origin }: Source): string => baseName(origin.path).replace(/\.\w+$/, "");

function rankOf(source: Source, home: Source): number {
  if (source === home || [`${stemOf(home)}-sources`, `${stemOf(home)}-src`].includes(stemOf(source))) return 0;
  return source.origin.fileId === home.origin.fileId ? 1 : 2;
}

async function readText({ source, index }: Entry): Promise<string> {
  const { bytes, damage } = await readWhole(source.store, index, LIMITS.textBytes, "text");
  if (damage) throw new Refusal(damage);
  return decodeAnyText(bytes).replace(/\r\n?/g, "\n");
}

/** The files with the class's file name that declare its package, wherever they lie, and those that were unreadable. */
export async function findSourceFiles(
  catalog: Catalog,
  home: Source,
  context: ClassContext,
): Promise<{ found: Candidate[]; problems: string[] }> {
  const file = context.classFile;
  // An anonymous class does not record that @JvmPackageName moved it.
  const wanted = packageOf(await outermost(context));
  const name = fileNameOf(file);
  const path = folderOf(file.name ?? "") + name;
  const entries: Entry[] = [];
  for (const source of SOURCE_NAME.test(name) ? catalog.sources : []) {
    source.names.forEach((other, index) => {
      if (other.endsWith(name) && baseName(other) === name) entries.push({ source, index });
    });
  }
  // Of a multiplatform library's files, the common one may only say what it expects of the JVM's.
  const order = ({ source, index }: Entry): number =>
    rankOf(source, home) * 4 +
    (/(^|\/)jvm\w*\//.test(source.name(index)) ? 0 : 2) +
    (source.name(index).endsWith(path) ? 0 : 1);
  const found: Candidate[] = [];
  const problems: string[] = [];
  for (const entry of entries.toSorted((a, b) => order(a) - order(b)).slice(0, MOST_READ)) {
    const { source, index } = entry;
    try {
      const text = await readText(entry);
      if (declaredPackage(text) !== wanted) continue;
      const label = visible(`${source.origin.label} › ${source.name(index)}`);
      found.push({ id: entryId(entry), label, text, rank: rankOf(source, home) });
    } catch (error) {
      problems.push(`${visible(source.origin.label)}: ${source.sentence(index, causeOf(error))}`);
    }
  }
  return { found, problems };
}
