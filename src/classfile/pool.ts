import { knownAttribute, type KnownAttribute } from "./attribute-places.ts";
import { s4, u1, u2, u4 } from "./bytes.ts";
import { ClassFormatError } from "./fault.ts";
import type { Constant, ConstantKind, ConstantOf, ConstantPool, MemberRef, NameAndType } from "./model/constants.ts";
import { TextRange, decodeModifiedUtf8 } from "./modified-utf8.ts";
import { PoolIndex, constantSize } from "./pool-index.ts";
import { slots } from "./slots.ts";
import { NAME_AND_TYPE, Tag, UTF8, tagSet, type TagSet } from "./tags.ts";

const MEMBER_REF = tagSet("Fieldref", "Methodref", "InterfaceMethodref");
const scratch = new DataView(new ArrayBuffer(8));

function hasKind<Kind extends ConstantKind>(constant: Constant, kind: Kind): constant is ConstantOf<Kind> {
  return constant.kind === kind;
}

export class Pool extends PoolIndex implements ConstantPool {
  private constants: (Constant | undefined)[] | undefined;
  private attributes: Map<number, KnownAttribute | undefined> | undefined;

  at(index: number): Constant | undefined {
    if (this.offset(index) === 0) return undefined;
    this.constants ??= slots(this.offsets.length);
    return (this.constants[index] ??= this.decode(index));
  }

  entries(): Constant[] {
    const { bytes, offsets } = this;
    const constants = (this.constants ??= slots(offsets.length));
    const entries = slots<Constant>(offsets.length - 1);
    let count = 0;
    let text: TextRange | undefined;
    for (let index = 1; index < offsets.length; index++) {
      const start = offsets[index] ?? 0;
      if (start === 0) continue;
      let constant = constants[index];
      if (constant === undefined && bytes[start] === Tag.Utf8) {
        const end = start + 3 + u2(bytes, start + 1);
        text ??= new TextRange(bytes, this.end);
        constant = { kind: "Utf8", index, start, end, value: text.decode(start + 3, end) };
      }
      constants[index] = constant ??= this.decode(index);
      if (constant) entries[count++] = constant;
    }
    // A Long or Double takes two slots.
    if (count < entries.length) entries.length = count;
    return entries;
  }

  /** The standard attribute that a Utf8 entry names. Remembered, since every method names the same few. */
  attributeNamed(index: number): KnownAttribute | undefined {
    this.attributes ??= new Map();
    let known = this.attributes.get(index);
    if (!known) this.attributes.set(index, (known = knownAttribute(this.tryUtf8(index) ?? "")));
    return known;
  }

  get<Kind extends ConstantKind>(index: number, kind: Kind): ConstantOf<Kind> {
    return this.tryGet(index, kind) ?? this.refuse(index, tagSet(kind));
  }

  tryGet<Kind extends ConstantKind>(index: number, kind: Kind): ConstantOf<Kind> | undefined {
    const constant = this.at(index);
    return constant && hasKind(constant, kind) ? constant : undefined;
  }

  utf8(index: number): string {
    return this.tryUtf8(index) ?? this.refuse(index, UTF8);
  }

  className(index: number): string {
    return this.text(index, Tag.Class);
  }

  string(index: number): string {
    return this.text(index, Tag.String);
  }

  moduleName(index: number): string {
    return this.text(index, Tag.Module);
  }

  packageName(index: number): string {
    return this.text(index, Tag.Package);
  }

  nameAndType(index: number): NameAndType {
    if (!this.is(index, NAME_AND_TYPE)) this.refuse(index, NAME_AND_TYPE);
    return { name: this.utf8(this.first(index)), descriptor: this.utf8(this.second(index)) };
  }

  memberRef(index: number): MemberRef {
    if (!this.is(index, MEMBER_REF)) this.refuse(index, MEMBER_REF);
    const { name, descriptor } = this.nameAndType(this.second(index));
    return { kind: this.memberRefKind(index), owner: this.className(this.first(index)), name, descriptor };
  }

  tryUtf8(index: number): string | undefined {
    if (this.tag(index) !== Tag.Utf8) return undefined;
    const constant = this.at(index);
    return constant?.kind === "Utf8" ? constant.value : undefined;
  }

  tryClassName(index: number): string | undefined {
    return this.tryText(index, Tag.Class);
  }

  tryString(index: number): string | undefined {
    return this.tryText(index, Tag.String);
  }

  tryModuleName(index: number): string | undefined {
    return this.tryText(index, Tag.Module);
  }

  tryPackageName(index: number): string | undefined {
    return this.tryText(index, Tag.Package);
  }

  tryNameAndType(index: number): NameAndType | undefined {
    return this.isNameAndType(index) ? this.nameAndType(index) : undefined;
  }

  tryMemberRef(index: number): MemberRef | undefined {
    const sound =
      this.is(index, MEMBER_REF) &&
      this.tryClassName(this.first(index)) !== undefined &&
      this.isNameAndType(this.second(index));
    return sound ? this.memberRef(index) : undefined;
  }

  utf8Bytes(index: number): Uint8Array {
    if (!this.is(index, UTF8)) this.refuse(index, UTF8);
    const start = this.offset(index) + 3;
    return this.bytes.subarray(start, start + this.first(index));
  }

  /** The entry's first two-byte field. */
  private first(index: number): number {
    return u2(this.bytes, this.offset(index) + 1);
  }

  private second(index: number): number {
    return u2(this.bytes, this.offset(index) + 3);
  }

  private isNameAndType(index: number): boolean {
    return this.is(index, NAME_AND_TYPE) && this.is(this.first(index), UTF8) && this.is(this.second(index), UTF8);
  }

  private memberRefKind(index: number): MemberRef["kind"] {
    const tag = this.tag(index);
    return tag === Tag.Fieldref ? "Fieldref" : tag === Tag.Methodref ? "Methodref" : "InterfaceMethodref";
  }

  private text(index: number, tag: number): string {
    return this.tag(index) === tag ? this.utf8(this.first(index)) : this.refuse(index, 1 << tag);
  }

  private tryText(index: number, tag: number): string | undefined {
    return this.tag(index) === tag ? this.tryUtf8(this.first(index)) : undefined;
  }

  private refuse(index: number, expected: TagSet): never {
    throw new ClassFormatError(this.mismatch(index, expected), this.offset(index) || this.start);
  }

  private decode(index: number): Constant | undefined {
    const { bytes } = this;
    const start = this.offset(index);
    const end = start + constantSize(bytes, start);
    const first = u2(bytes, start + 1);
    const second = u2(bytes, start + 3);
    switch (bytes[start]) {
      case Tag.Utf8:
        return { kind: "Utf8", index, start, end, value: decodeModifiedUtf8(bytes, start + 3, end) };
      case Tag.Integer:
        return { kind: "Integer", index, start, end, value: s4(bytes, start + 1) };
      case Tag.Float:
        scratch.setInt32(0, s4(bytes, start + 1));
        return { kind: "Float", index, start, end, value: scratch.getFloat32(0), bits: u4(bytes, start + 1) };
      case Tag.Long:
        return { kind: "Long", index, start, end, value: eightBytes(bytes, start + 1).getBigInt64(0) };
      case Tag.Double: {
        const view = eightBytes(bytes, start + 1);
        return { kind: "Double", index, start, end, value: view.getFloat64(0), bits: view.getBigUint64(0) };
      }
      case Tag.Class:
        return { kind: "Class", index, start, end, nameIndex: first };
      case Tag.String:
        return { kind: "String", index, start, end, stringIndex: first };
      case Tag.Fieldref:
      case Tag.Methodref:
      case Tag.InterfaceMethodref:
        return { kind: this.memberRefKind(index), index, start, end, classIndex: first, nameAndTypeIndex: second };
      case Tag.NameAndType:
        return { kind: "NameAndType", index, start, end, nameIndex: first, descriptorIndex: second };
      case Tag.MethodHandle: {
        const referenceKind = u1(bytes, start + 1);
        return { kind: "MethodHandle", index, start, end, referenceKind, referenceIndex: u2(bytes, start + 2) };
      }
      case Tag.MethodType:
        return { kind: "MethodType", index, start, end, descriptorIndex: first };
      case Tag.Dynamic:
        return { kind: "Dynamic", index, start, end, bootstrapMethodIndex: first, nameAndTypeIndex: second };
      case Tag.InvokeDynamic:
        return { kind: "InvokeDynamic", index, start, end, bootstrapMethodIndex: first, nameAndTypeIndex: second };
      case Tag.Module:
        return { kind: "Module", index, start, end, nameIndex: first };
      case Tag.Package:
        return { kind: "Package", index, start, end, nameIndex: first };
      default:
        return undefined;
    }
  }
}

function eightBytes(bytes: Uint8Array, at: number): DataView {
  scratch.setInt32(0, s4(bytes, at));
  scratch.setInt32(4, s4(bytes, at + 4));
  return scratch;
}
