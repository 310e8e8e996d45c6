import { visitAttributeReferences } from "./attribute-references.ts";
import { decodeInstructions } from "./instructions.ts";
import type { Attribute } from "./model/attributes.ts";
import type { ClassFile } from "./model/class-file.ts";
import type { PoolUse, UseSite } from "./model/uses.ts";
import { constantReferences } from "./tags.ts";

const OUTSIDE_ATTRIBUTES: readonly string[] = [];

type Uses = ReadonlyMap<number, readonly PoolUse[]>;

/** Finding the uses decodes every method, and each selected row asks again. */
const found = new WeakMap<ClassFile, Uses>();

/** Every use of every pool index. An unused index has no key. */
export function poolUses(file: ClassFile): Uses {
  const uses = found.get(file) ?? findUses(file);
  found.set(file, uses);
  return uses;
}

function findUses(file: ClassFile): Map<number, PoolUse[]> {
  const uses = new Map<number, PoolUse[]>();

  function add(site: UseSite, index: number, role: string, offset: number, attributes = OUTSIDE_ATTRIBUTES): void {
    if (index === 0) return;
    const use = { site, attributes, role, offset };
    const known = uses.get(index);
    if (known) known.push(use);
    else uses.set(index, [use]);
  }

  function addAttributes(site: UseSite, attributes: readonly Attribute[], around = OUTSIDE_ATTRIBUTES): void {
    for (const attribute of attributes) {
      const path = [...around, attribute.name];
      add(site, attribute.nameIndex, "attribute name", attribute.start, path);
      if (attribute.kind === "Code" && site.kind === "method") {
        for (const instruction of decodeInstructions(attribute).instructions) {
          if (!("index" in instruction)) continue;
          const { index, opcode, pc } = instruction;
          const at: UseSite = { kind: "instruction", position: site.position, pc };
          add(at, index, opcode.mnemonic, attribute.codeStart + pc, path);
        }
      }
      visitAttributeReferences(attribute, (index, role, holder) => add(site, index, role, holder.start, path));
      if (attribute.kind === "Code") addAttributes(site, attribute.attributes, path);
      if (attribute.kind === "Record") {
        for (const component of attribute.components) addAttributes(site, component.attributes, path);
      }
    }
  }

  for (const constant of file.pool.entries()) {
    const site: UseSite = { kind: "constant", index: constant.index };
    for (const { index, role } of constantReferences(constant)) add(site, index, role, constant.start);
  }

  const wholeClass: UseSite = { kind: "class" };
  const { header = 0, interfaces = 0 } = file.sections;
  add(wholeClass, file.thisClass, "this class", header + 2);
  add(wholeClass, file.superClass, "superclass", header + 4);
  file.interfaces.forEach((index, i) => add(wholeClass, index, "interface", interfaces + 2 + 2 * i));

  for (const kind of ["field", "method"] as const) {
    file[`${kind}s`].forEach((member, position) => {
      const site: UseSite = { kind, position };
      add(site, member.nameIndex, "name", member.start);
      add(site, member.descriptorIndex, "descriptor", member.start);
      addAttributes(site, member.attributes);
    });
  }
  addAttributes(wholeClass, file.attributes);
  return uses;
}
