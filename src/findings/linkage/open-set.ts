import { javaNumber } from "../../compat/releases.ts";
import type { IndexedClass } from "../../index/indexed-class.ts";
import { requiredMajor } from "../../workspace/overview.ts";
import type { Source } from "../../workspace/source.ts";
import type { Indexed } from "../../workspace/workspace.ts";
import { packageOf } from "./subject.ts";

const APPLICATION_ENTRY = /^((BOOT|WEB)-INF\/(classes|lib)\/|META-INF\/application\.xml$)/;

/** `jakarta/servlet` for `javax/servlet`, and the other way round. */
export function twinOf(name: string): string | undefined {
  if (name.startsWith("javax/")) return name.replace("javax", "jakarta");
  return name.startsWith("jakarta/") ? name.replace("jakarta", "javax") : undefined;
}

/** Tells how much of a class path is open. Good until the index changes. */
export class OpenSet {
  /** The sources that use whole packages which are not open. The walk over the sites fills it. */
  readonly incomplete = new Set<number>();
  private readonly indexed: Indexed;
  /** By source id, the Java that the application needs, with its libraries. */
  private readonly applications = new Map<number, number>();
  /** By package, the ids of the archives and folders that have classes in it. */
  private readonly packages = new Map<string, Set<number>>();
  private readonly unreadable = new Set<string>();

  constructor(indexed: Indexed) {
    this.indexed = indexed;
    for (const source of indexed.catalog.sources) {
      const { id, path, kind } = source.origin;
      for (const entry of source.problems.keys())
        if (source.isClass(entry)) this.unreadable.add(source.className(entry));
      if (/\.(war|ear)$/i.test(path) || source.names.some((name) => APPLICATION_ENTRY.test(name)))
        this.applications.set(id, javaNumber(requiredMajor(source.withNested()) ?? 0));
      // A loose class says nothing about the rest of its package.
      if (kind === "class") continue;
      let last: string | undefined;
      for (const entry of source.classes) {
        const name = packageOf(source.className(entry));
        if (name === last) continue;
        last = name;
        this.packages.set(name, (this.packages.get(name) ?? new Set<number>()).add(id));
      }
    }
  }

  /** Whether it says anything that this class is not in the index. */
  mayMiss(className: string): boolean {
    if (this.unreadable.has(className)) return false;
    return this.applications.size > 0 || this.holders(packageOf(className)).length > 0 || this.hasTwinOf(className);
  }

  hasTwinOf(className: string): boolean {
    const twin = twinOf(className);
    const { index } = this.indexed;
    return twin !== undefined && index.named(index.symbols.idOf(twin)).length > 0;
  }

  /** The ids of the sources that have the package. Unrelated code shares the unnamed one, so that has none. */
  holders(packageName: string): readonly number[] {
    return packageName === "" ? [] : [...(this.packages.get(packageName) ?? [])];
  }

  /** Whether the class is an application's own, belongs to a library inside one, or neither. */
  roleOf({ source: id }: IndexedClass): "application" | "bundled" | "library" {
    const application = this.applicationAround(id);
    if (application === undefined) return "library";
    return application === id ? "application" : "bundled";
  }

  /** The lowest Java that runs all of the application which the class is part of. */
  applicationJava({ source: id }: IndexedClass): number | undefined {
    const application = this.applicationAround(id);
    return application === undefined ? undefined : this.applications.get(application);
  }

  private applicationAround(id: number): number | undefined {
    let outer: Source | undefined = this.indexed.catalog.source(id);
    while (outer && !this.applications.has(outer.origin.id)) outer = outer.origin.parent?.source;
    return outer?.origin.id;
  }
}
