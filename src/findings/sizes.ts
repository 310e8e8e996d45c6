import { methodSize, type MethodSize } from "../analysis/sizes.ts";
import type { IndexedClass } from "../index/indexed-class.ts";
import { classPlace, memberPlace, simpleName } from "../search/places.ts";
import { muted } from "../views/format/spans.ts";
import { plainText, type Rich } from "../views/rich.ts";
import { visible } from "../views/visible.ts";
import { sizeAt } from "../workspace/store.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { packageOf } from "./linkage/subject.ts";

export interface Sized {
  readonly name: Rich;
  /** The full name, and the file that holds it. */
  readonly title: string;
  readonly bytes: number;
  /** For a method. */
  readonly code?: MethodSize;
}

/** Largest first. Packages and classes go by their class files, uncompressed; methods by their code. */
export interface LargestParts {
  readonly packages: readonly Sized[];
  readonly classes: readonly Sized[];
  readonly methods: readonly Sized[];
}

const SHOWN = 10;

/** Keeps the largest few of very many. Ties go by source and entry, not by the order of the scan. */
class Leaders {
  readonly kept: { readonly bytes: number; readonly owner: IndexedClass; readonly member: number }[] = [];
  private least = 1;

  offer(bytes: number, owner: IndexedClass, member: number = 0): void {
    if (bytes < this.least) return;
    this.kept.push({ bytes, owner, member });
    this.kept.sort((a, b) => b.bytes - a.bytes || a.owner.source - b.owner.source || a.owner.entry - b.owner.entry);
    this.kept.splice(SHOWN);
    this.least = this.kept[SHOWN - 1]?.bytes ?? 1;
  }
}

interface Package {
  bytes: number;
  count: number;
  largest: IndexedClass;
  largestBytes: number;
}

function packageRow(indexed: Indexed, name: string, { bytes, count, largest: owner }: Package): Sized {
  const text = visible(name.replaceAll("/", ".")) || "(default package)";
  const { to, className } = classPlace(indexed, owner);
  const classes = count === 1 ? "1 class" : `${count.toLocaleString("en")} classes`;
  return {
    name: [{ text, to }, muted(` ${classes}`)],
    title: `${text}: ${classes}. The link opens the largest, ${simpleName(className)}.`,
    bytes,
  };
}

export function largest(indexed: Indexed): LargestParts {
  const [classes, methods] = [new Leaders(), new Leaders()];
  const packages = new Map<string, Package>();
  for (const owner of indexed.index.classes) {
    const source = indexed.catalog.source(owner.source);
    if (!source) continue;
    const bytes = sizeAt(source.store, owner.entry);
    classes.offer(bytes, owner);
    for (let member = owner.firstMember, end = owner.endMember; member < end; member++)
      methods.offer(owner.member(member, "codeLength"), owner, member);

    const name = packageOf(source.className(owner.entry));
    const sum = packages.get(name) ?? { bytes: 0, count: 0, largest: owner, largestBytes: bytes };
    if (sum.count++ === 0) packages.set(name, sum);
    sum.bytes += bytes;
    if (bytes > sum.largestBytes) [sum.largest, sum.largestBytes] = [owner, bytes];
  }
  const several = new Set(indexed.index.classes.map(({ source }) => source)).size > 1;
  const where = (file: string): Rich => (several ? [muted(` · ${file.slice(file.lastIndexOf("/") + 1)}`)] : []);
  return {
    packages: [...packages]
      .toSorted(([a, first], [b, second]) => second.bytes - first.bytes || (a < b ? -1 : 1))
      .slice(0, SHOWN)
      .map(([name, sum]) => packageRow(indexed, name, sum)),
    classes: classes.kept.map(({ bytes, owner }) => {
      const { to, className, file } = classPlace(indexed, owner);
      return { name: [{ text: simpleName(className), to }, ...where(file)], title: `${className} in ${file}`, bytes };
    }),
    methods: methods.kept.map(({ bytes, owner, member }) => {
      const { to, className, file, member: text } = memberPlace(indexed, owner, member);
      const name = [{ text: plainText(text.slice(0, 1)), to }, muted(` ${simpleName(className)}`), ...where(file)];
      return { name, title: `${className}.${plainText(text)} in ${file}`, bytes, code: methodSize(bytes) };
    }),
  };
}
