import {
  doubleToString,
  floatToString,
  referenceKindName,
  type ClassFile,
  type Constant,
  type ConstantKind,
  type ConstantPool,
} from "../classfile/index.ts";
import { poolName, poolText } from "./escapes.ts";
import { rightAligned, spaces, toCommentColumn, withoutTrailingSpaces, type Output } from "./output.ts";

/** What a comment calls each kind. JDK 25's javap has no word for modules and packages. */
const WORDS: Readonly<Record<ConstantKind, string>> = {
  Utf8: "Utf8",
  Integer: "int",
  Float: "float",
  Long: "long",
  Double: "double",
  Class: "class",
  String: "String",
  Fieldref: "Field",
  Methodref: "Method",
  InterfaceMethodref: "InterfaceMethod",
  NameAndType: "NameAndType",
  MethodHandle: "MethodHandle",
  MethodType: "MethodType",
  Dynamic: "Dynamic",
  InvokeDynamic: "InvokeDynamic",
  Module: "Unknown",
  Package: "Unknown",
};

const KIND_WIDTH = 19;

/** The texts of a pool's entries, each made once. A reference that leads nowhere reads `#N`. */
export class Constants {
  private readonly pool: ConstantPool;
  private readonly thisClass: number;
  private readonly values: (string | undefined)[] = [];
  private readonly descriptions: (string | undefined)[] = [];

  constructor({ pool, thisClass }: ClassFile) {
    this.pool = pool;
    this.thisClass = thisClass;
    this.values.length = this.descriptions.length = pool.count;
  }

  /** Such as `java/lang/Object."<init>":()V`. */
  value(index: number): string {
    const known = this.values[index];
    if (known !== undefined) return known;
    const constant = this.pool.at(index);
    return constant ? (this.values[index] = this.format(constant)) : `#${index}`;
  }

  /** The kind and the value, without trailing spaces. The class's own members go without their owner. */
  described(index: number): string {
    const known = this.descriptions[index];
    if (known !== undefined) return known;
    const constant = this.pool.at(index);
    if (!constant) return `#${index}`;
    const isOwn = "classIndex" in constant && constant.classIndex === this.thisClass;
    const value = isOwn ? this.part(constant.nameAndTypeIndex, "NameAndType") : this.value(index);
    return (this.descriptions[index] = WORDS[constant.kind] + afterSpace(value));
  }

  writePool(out: Output): void {
    out.line(0, "Constant pool:");
    const width = `${this.pool.count}`.length + 1;
    for (const constant of this.pool.entries()) {
      const { kind, index } = constant;
      const label = kind === "Module" || kind === "Package" ? WORDS[kind] : kind;
      const start = `${rightAligned(`#${index}`, width)} = ${label}`;
      const gap = KIND_WIDTH - label.length;
      const operands = operandsOf(constant);
      const value = afterSpace(this.value(index));
      if (operands === undefined) {
        out.raw(value === "" ? `  ${start}\n` : `  ${start}${spaces(gap - 1)}${value}\n`);
      } else {
        const slashes = kind === "MethodType" && value !== "" ? "// " : "//";
        out.raw(`  ${toCommentColumn(start + spaces(gap) + operands)}${slashes}${value}\n`);
      }
    }
  }

  /** Checking the kind keeps a pool that refers to itself from looping. */
  private part(index: number, kind: ConstantKind): string {
    return this.pool.at(index)?.kind === kind ? this.value(index) : `#${index}`;
  }

  private name(index: number): string {
    const name = this.pool.tryUtf8(index);
    return name === undefined ? `#${index}` : poolName(name);
  }

  private format(constant: Constant): string {
    switch (constant.kind) {
      case "Utf8":
        return poolText(constant.value);
      case "Integer":
        return `${constant.value}`;
      case "Float":
        return `${floatToString(constant.value)}f`;
      case "Long":
        return `${constant.value}l`;
      case "Double":
        return `${doubleToString(constant.value)}d`;
      case "Class":
      case "Module":
      case "Package":
        return this.name(constant.nameIndex);
      case "String":
        return this.part(constant.stringIndex, "Utf8");
      case "MethodType":
        return this.part(constant.descriptorIndex, "Utf8");
      case "Fieldref":
      case "Methodref":
      case "InterfaceMethodref":
        return `${this.part(constant.classIndex, "Class")}.${this.part(constant.nameAndTypeIndex, "NameAndType")}`;
      case "NameAndType":
        return `${this.name(constant.nameIndex)}:${this.pool.tryUtf8(constant.descriptorIndex) ?? `#${constant.descriptorIndex}`}`;
      case "MethodHandle": {
        const { referenceKind, referenceIndex } = constant;
        const member = this.pool.tryMemberRef(referenceIndex) ? this.value(referenceIndex) : `#${referenceIndex}`;
        return `${referenceKindName(referenceKind)} ${member}`;
      }
      case "Dynamic":
      case "InvokeDynamic":
        return `#${constant.bootstrapMethodIndex}:${this.part(constant.nameAndTypeIndex, "NameAndType")}`;
    }
  }
}

function afterSpace(value: string): string {
  const trimmed = withoutTrailingSpaces(value);
  return trimmed === "" ? "" : ` ${trimmed}`;
}

/** Undefined for an entry that holds its value itself. */
function operandsOf(constant: Constant): string | undefined {
  switch (constant.kind) {
    case "Utf8":
    case "Integer":
    case "Float":
    case "Long":
    case "Double":
      return undefined;
    case "Class":
    case "Module":
    case "Package":
      return `#${constant.nameIndex}`;
    case "String":
      return `#${constant.stringIndex}`;
    case "MethodType":
      return `#${constant.descriptorIndex}`;
    case "Fieldref":
    case "Methodref":
    case "InterfaceMethodref":
      return `#${constant.classIndex}.#${constant.nameAndTypeIndex}`;
    case "NameAndType":
      return `#${constant.nameIndex}:#${constant.descriptorIndex}`;
    case "MethodHandle":
      return `${constant.referenceKind}:#${constant.referenceIndex}`;
    case "Dynamic":
    case "InvokeDynamic":
      return `#${constant.bootstrapMethodIndex}:#${constant.nameAndTypeIndex}`;
  }
}
