import type { Constant, ConstantKind } from "./model/constants.ts";

/** JVMS table 4.4-B */
export const Tag = {
  Utf8: 1,
  Integer: 3,
  Float: 4,
  Long: 5,
  Double: 6,
  Class: 7,
  String: 8,
  Fieldref: 9,
  Methodref: 10,
  InterfaceMethodref: 11,
  NameAndType: 12,
  MethodHandle: 15,
  MethodType: 16,
  Dynamic: 17,
  InvokeDynamic: 18,
  Module: 19,
  Package: 20,
} as const satisfies Record<ConstantKind, number>;

/** A set of tags with one bit for each, so that checking a reference is a single AND. */
export type TagSet = number;

export function tagSet(...kinds: ConstantKind[]): TagSet {
  return kinds.reduce((set, kind) => set | (1 << Tag[kind]), 0);
}

/** Add this to a set where index 0 means "none". */
export const OR_NONE: TagSet = 1;
export const UTF8 = tagSet("Utf8");
export const CLASS = tagSet("Class");
export const NAME_AND_TYPE = tagSet("NameAndType");

/** "a Methodref or an InterfaceMethodref" */
export function describeTags(set: TagSet): string {
  return Object.entries(Tag)
    .filter(([, tag]) => set & (1 << tag))
    .map(([kind]) => `${kind.startsWith("I") ? "an" : "a"} ${kind}`)
    .join(" or ");
}

const FIELD = tagSet("Fieldref");
const METHOD = tagSet("Methodref");
const INTERFACE_METHOD = tagSet("InterfaceMethodref");

/** JVMS 4.4.8, from kind 1 on. */
export const REFERENCE_KINDS: readonly { readonly name: string; readonly target: TagSet }[] = [
  { name: "REF_getField", target: FIELD },
  { name: "REF_getStatic", target: FIELD },
  { name: "REF_putField", target: FIELD },
  { name: "REF_putStatic", target: FIELD },
  { name: "REF_invokeVirtual", target: METHOD },
  { name: "REF_invokeStatic", target: METHOD | INTERFACE_METHOD },
  { name: "REF_invokeSpecial", target: METHOD | INTERFACE_METHOD },
  { name: "REF_newInvokeSpecial", target: METHOD },
  { name: "REF_invokeInterface", target: INTERFACE_METHOD },
];

export function referenceKindName(kind: number): string {
  return REFERENCE_KINDS[kind - 1]?.name ?? `unknown kind ${kind}`;
}

/** The other entries that an entry points at, in file order. */
export function constantReferences(constant: Constant): { readonly index: number; readonly role: string }[] {
  switch (constant.kind) {
    case "Utf8":
    case "Integer":
    case "Float":
    case "Long":
    case "Double":
      return [];
    case "Class":
    case "Module":
    case "Package":
      return [{ index: constant.nameIndex, role: "name" }];
    case "String":
      return [{ index: constant.stringIndex, role: "text" }];
    case "Fieldref":
    case "Methodref":
    case "InterfaceMethodref":
      return [
        { index: constant.classIndex, role: "class" },
        { index: constant.nameAndTypeIndex, role: "name and type" },
      ];
    case "NameAndType":
      return [
        { index: constant.nameIndex, role: "name" },
        { index: constant.descriptorIndex, role: "descriptor" },
      ];
    case "MethodHandle":
      return [{ index: constant.referenceIndex, role: "member" }];
    case "MethodType":
      return [{ index: constant.descriptorIndex, role: "descriptor" }];
    case "Dynamic":
    case "InvokeDynamic":
      return [{ index: constant.nameAndTypeIndex, role: "name and type" }];
  }
}
