/** Ties lines to instructions. */
import { sourceLineOf } from "../analysis/smap.ts";
import { Acc, findAttribute, findAttributes, type ClassFile } from "../classfile/index.ts";
import type { Position } from "../links/address.ts";
import type { ClassContext } from "../views/class-context.ts";
import { methodKey } from "../views/format/members.ts";
import type { Target } from "../views/rich.ts";
import { visible } from "../views/visible.ts";
import type { SourceLine, SourceView, Stretch } from "./protocol.ts";

export type TiedText = Pick<SourceView, "lines" | "members" | "classLine" | "stretches">;

/** A row of a LineNumberTable. */
export interface Site {
  readonly owner: string;
  readonly method: string;
  readonly synthetic: boolean;
  readonly pc: number;
  /** The number in the table. */
  readonly stored: number;
  /** The line in the class's own source file: for inlined code, that of the call, if it is known. */
  readonly line: number | undefined;
  readonly inlinedFrom: string | undefined;
}

/** By method, and in order of `pc`. */
export function sitesOf(file: ClassFile): Site[] {
  return file.methods.flatMap((method) => {
    const tables = findAttributes(findAttribute(method.attributes, "Code")?.attributes ?? [], "LineNumberTable");
    const rows = tables.flatMap(({ lines }) => lines).toSorted((a, b) => a.startPc - b.startPc);
    const key = methodKey(method);
    return rows.map(({ startPc, line: stored }): Site => {
      const written = sourceLineOf(file, stored);
      return {
        owner: file.name ?? "",
        method: key,
        synthetic: (method.accessFlags & Acc.SYNTHETIC) !== 0,
        pc: startPc,
        stored,
        line: written.inlined ? written.callSite?.line : written.line,
        inlinedFrom: written.inlined ? visible(`${written.file ?? "?"}:${written.line}`) : undefined,
      };
    });
  });
}

/** A place in the class on show, or in another one if that is open. */
export function placeIn({ classFile, classPath }: ClassContext, owner: string, position: Position): Target | undefined {
  if (owner === classFile.name) return position;
  const address = classPath.addressOf(owner);
  return address && { ...address, ...position };
}

export function codeLink(context: ClassContext, { owner, method, pc }: Site): SourceLine["code"] {
  const to = placeIn(context, owner, { view: "bytecode", method, pc });
  return to && { pc, to, title: visible(`Bytecode of ${owner.slice(owner.lastIndexOf("/") + 1)}.${method}`) };
}

export function stretchesOf(
  owner: string,
  sites: readonly Site[],
  lineOf: (site: Site) => number | undefined,
): Map<string, Stretch[]> {
  const methods = new Map<string, Stretch[]>();
  for (const site of sites) {
    if (site.owner !== owner) continue;
    const stretches = methods.get(site.method) ?? [];
    stretches.push({ pc: site.pc, line: lineOf(site), inlinedFrom: site.inlinedFrom });
    methods.set(site.method, stretches);
  }
  return methods;
}
