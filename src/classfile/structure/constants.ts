import type { Constant, ConstantPool } from "../model/constants.ts";
import type { Located } from "../model/located.ts";
import { Tag, referenceKindName } from "../tags.ts";
import type { Fields, Shape } from "./fields.ts";
import { note, type Meaning } from "./node.ts";

const BITS: Meaning = { kind: "bits" };

interface Slot extends Located {
  readonly index: number;
}

/** Not `pool.entries()`, which would decode every string. */
function slotsOf(pool: ConstantPool): Slot[] {
  const slots: Slot[] = [];
  for (let index = 1; index < pool.count; index++) {
    const start = pool.offset(index);
    if (start !== 0) slots.push({ index, start, end: pool.offset(index + 1) || pool.offset(index + 2) || pool.end });
  }
  return slots;
}

function halves(f: Fields, bits: bigint): void {
  f.u4("high_bytes", Number(BigInt.asUintN(32, bits >> 32n)), BITS);
  f.u4("low_bytes", Number(BigInt.asUintN(32, bits)), BITS);
}

/** JVMS 4.4 */
function constantFields(f: Fields, constant: Constant): void {
  f.u1("tag", Tag[constant.kind], note(`CONSTANT_${constant.kind}`));
  switch (constant.kind) {
    case "Utf8": {
      const { length } = f.file.pool.utf8Bytes(constant.index);
      f.u2("length", length);
      return f.bytes("bytes", length, { kind: "text", text: constant.value });
    }
    case "Integer":
      return f.number("s4", "bytes", constant.value);
    case "Float":
      return f.u4("bytes", constant.bits, BITS);
    case "Long":
      return halves(f, constant.value);
    case "Double":
      return halves(f, constant.bits);
    case "Class":
    case "Module":
    case "Package":
      return f.index("name_index", constant.nameIndex);
    case "String":
      return f.index("string_index", constant.stringIndex);
    case "Fieldref":
    case "Methodref":
    case "InterfaceMethodref":
      f.index("class_index", constant.classIndex);
      return f.index("name_and_type_index", constant.nameAndTypeIndex);
    case "NameAndType":
      f.index("name_index", constant.nameIndex);
      return f.index("descriptor_index", constant.descriptorIndex);
    case "MethodHandle":
      f.u1("reference_kind", constant.referenceKind, note(referenceKindName(constant.referenceKind)));
      return f.index("reference_index", constant.referenceIndex);
    case "MethodType":
      return f.index("descriptor_index", constant.descriptorIndex);
    case "Dynamic":
    case "InvokeDynamic":
      f.u2("bootstrap_method_attr_index", constant.bootstrapMethodIndex);
      return f.index("name_and_type_index", constant.nameAndTypeIndex);
    default:
      return constant satisfies never;
  }
}

const CONSTANT: Shape<Slot> = {
  key: ({ index }) => index,
  meaning: ({ index }) => ({ kind: "constant", index }),
  fields(f, { index }) {
    const constant = f.file.pool.at(index);
    if (constant) constantFields(f, constant);
  },
};

export function poolFields(f: Fields): void {
  f.u2("constant_pool_count", f.file.pool.count);
  f.table("constant_pool", slotsOf(f.file.pool), CONSTANT);
}
