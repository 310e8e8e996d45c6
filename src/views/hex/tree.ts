import type { ClassFile } from "../../classfile/index.ts";
import { classStructure } from "../../classfile/structure/class-structure.ts";
import { isBranch, type StructureNode } from "../../classfile/structure/node.ts";

/** A node in its place. The children of those that were visited are kept for as long as the class is. */
export class Place {
  readonly node: StructureNode;
  readonly parent: Place | undefined;
  /** Positions from the root down, each followed by a dot, so that an ancestor's id is a prefix: "4.17.". */
  readonly id: string;
  #children: readonly Place[] | undefined;

  constructor(node: StructureNode, parent?: Place, position?: number) {
    this.node = node;
    this.parent = parent;
    this.id = parent ? `${parent.id}${position}.` : "";
  }

  get children(): readonly Place[] {
    const { node } = this;
    return (this.#children ??= isBranch(node) ? node.children().map((child, at) => new Place(child, this, at)) : []);
  }

  /** From the top level down to this one. */
  get path(): Place[] {
    return this.parent ? [...this.parent.path, this] : [];
  }

  leafAt(byte: number): Place {
    return this.children.find(({ node }) => node.start <= byte && byte < node.end)?.leafAt(byte) ?? this;
  }

  withId(id: string): Place | undefined {
    return id === this.id ? this : this.children.find((child) => id.startsWith(child.id))?.withId(id);
  }
}

const roots = new WeakMap<ClassFile, Place>();

export function rootOf(file: ClassFile): Place {
  const root = roots.get(file) ?? new Place(classStructure(file));
  roots.set(file, root);
  return root;
}
