import type { ConstantPool, Instruction } from "../../classfile/index.ts";
import { ARRAYS, DUPLICATES, FIXED_EFFECTS, OBJECT, OPERAND_TYPES } from "./effects.ts";
import { isUninitialized, type Machine } from "./machine.ts";
import { constantType, fieldType, methodType } from "./pool-types.ts";
import {
  INT,
  NULL,
  UNKNOWN,
  halfOf,
  join,
  kindPhrase,
  primitiveLetter,
  reference,
  valueOf,
  type Value,
} from "./values.ts";

/** What instructions need to know of their method. */
export interface Surroundings {
  readonly pool: ConstantPool;
  readonly self: Value;
  readonly returns: Value | undefined;
}

const isStorable = (value: Value): boolean => isUninitialized(value) || value.kind === "returnAddress";

function accessLocal(machine: Machine, { code, category }: Instruction["opcode"], slot: number): void {
  const type = OPERAND_TYPES[code] ?? OBJECT;
  const isObject = type === OBJECT;
  const found =
    category === "load"
      ? machine.load(slot, type, isObject ? isUninitialized : undefined)
      : machine.pop(type, isObject ? isStorable : undefined);
  if (category === "load") machine.push(isObject ? found : type);
  else machine.store(slot, isObject ? found : type);
}

/** Pops an array, and gives the type of its elements. */
function popArray(machine: Machine, [letters, phrase]: readonly [string, string]): Value {
  const array = machine.pop(OBJECT);
  if (array.kind !== "reference" || array.names.length === 0) return array;
  if (array.names.every((name) => name.startsWith("[") && letters.includes(name.charAt(1)))) {
    return array.names.map((name) => valueOf(name.slice(1))).reduce(join);
  }
  machine.report(`Expected ${phrase} on the stack, but found another kind of reference.`);
  return UNKNOWN;
}

function executeSimple(machine: Machine, { opcode }: Instruction, { returns }: Surroundings): void {
  const { mnemonic, category, code } = opcode;
  const type = OPERAND_TYPES[code] ?? OBJECT;
  const duplicate = DUPLICATES.get(mnemonic);
  const array = category === "array" && ARRAYS.get(mnemonic.charAt(0));
  if (duplicate) {
    const copied = machine.popSlots(duplicate[0]);
    const under = machine.popSlots(duplicate[1]);
    machine.stack.push(...copied, ...under, ...copied);
    machine.checkHeight();
  } else if (mnemonic === "swap") {
    machine.stack.push(...machine.popSlots(1), ...machine.popSlots(1));
  } else if (category === "stack") {
    machine.popSlots(mnemonic === "pop" ? 1 : 2);
  } else if (category === "return") {
    const given = mnemonic === "return" ? undefined : type;
    if (given) machine.pop(given);
    if (given?.kind !== returns?.kind) {
      machine.report(`The method is declared to return ${returns ? kindPhrase(returns) : "nothing"}.`);
    }
  } else if (mnemonic === "arraylength") {
    popArray(machine, ["IJFDL[BZCS", "an array"]);
    machine.push(INT);
  } else if (array) {
    const stores = mnemonic.endsWith("store");
    if (stores) machine.pop(type);
    machine.pop(INT);
    const element = popArray(machine, array);
    if (!stores) machine.push(type === OBJECT ? element : type);
  } else if (category === "monitor") {
    machine.pop(OBJECT, isUninitialized);
  } else {
    machine.push(NULL);
  }
}

function invoke(machine: Machine, mnemonic: string, index: number, { pool, self }: Surroundings): boolean {
  const isDynamic = mnemonic === "invokedynamic";
  const callee = isDynamic
    ? pool.tryNameAndType(pool.tryGet(index, "InvokeDynamic")?.nameAndTypeIndex ?? 0)
    : pool.tryMemberRef(index);
  const type = callee && methodType(callee.descriptor);
  if (!type) return false;
  machine.work += callee.descriptor.length;
  for (const parameter of type.parameters.toReversed()) machine.pop(parameter);
  if (mnemonic === "invokespecial" && callee.name === "<init>") {
    const object = machine.popAny();
    if (isUninitialized(object))
      machine.replace(object, object.kind === "uninitialized" ? reference(object.name) : self);
    else if (object.kind !== "unknown")
      machine.report(`Expected a new object to construct, but found ${kindPhrase(object)}.`);
  } else if (!isDynamic && mnemonic !== "invokestatic") {
    machine.pop(OBJECT);
  }
  if (type.returns) machine.push(type.returns);
  return true;
}

function accessField(machine: Machine, mnemonic: string, descriptor: string = ""): boolean {
  const type = fieldType(descriptor);
  if (!type) return false;
  machine.work += descriptor.length;
  const puts = mnemonic.startsWith("put");
  if (puts) machine.pop(type);
  // A constructor may set its own fields before it calls super().
  if (mnemonic.endsWith("field")) machine.pop(OBJECT, ({ kind }) => puts && kind === "uninitializedThis");
  if (!puts) machine.push(type);
  return true;
}

function executeWithConstant(
  machine: Machine,
  instruction: Instruction,
  index: number,
  surroundings: Surroundings,
): boolean {
  const { pool } = surroundings;
  const { mnemonic, category } = instruction.opcode;
  if (category === "invoke") return invoke(machine, mnemonic, index, surroundings);
  if (category === "field") return accessField(machine, mnemonic, pool.tryMemberRef(index)?.descriptor);
  if (category === "constant") {
    const type = constantType(pool, index);
    if (!type || (mnemonic === "ldc2_w") !== (halfOf(type) !== undefined)) return false;
    if (type.kind === "reference") machine.work += type.names.join().length;
    machine.push(type);
    return true;
  }
  const name = pool.tryClassName(index);
  if (name === undefined) return false;
  machine.work += name.length;
  if (instruction.kind === "multianewarray") {
    for (let left = instruction.dimensions; left > 0; left--) machine.pop(INT);
    machine.work += instruction.dimensions;
    machine.push(reference(name));
  } else if (mnemonic === "anewarray") {
    machine.pop(INT);
    machine.push(reference(name.startsWith("[") ? `[${name}` : `[L${name};`));
  } else if (mnemonic === "checkcast") {
    machine.pop(OBJECT);
    machine.push(reference(name));
  } else {
    machine.push({ kind: "uninitialized", pc: instruction.pc, name });
  }
  return true;
}

export function isCall({ opcode: { mnemonic } }: Instruction): boolean {
  return mnemonic === "jsr" || mnemonic === "jsr_w";
}

/** Applies an instruction to the frame. False if its effect cannot be known. Where control goes is the caller's matter. */
export function execute(machine: Machine, instruction: Instruction, surroundings: Surroundings): boolean {
  const { opcode } = instruction;
  const fixed = FIXED_EFFECTS[opcode.code];
  if (fixed) {
    for (const type of fixed.pops) machine.pop(type);
    if (fixed.pushes) machine.push(fixed.pushes);
  } else if ("index" in instruction) {
    if (executeWithConstant(machine, instruction, instruction.index, surroundings)) return true;
    machine.report(`Constant #${instruction.index} is not one that ${opcode.mnemonic} can use.`);
    return false;
  } else if (instruction.kind === "local" && opcode.mnemonic === "ret") {
    const address = machine.load(instruction.slot, { kind: "returnAddress", pc: undefined });
    return address.kind === "returnAddress";
  } else if (instruction.kind === "local") {
    accessLocal(machine, opcode, instruction.slot);
  } else if (instruction.kind === "iinc") {
    machine.load(instruction.slot, INT);
  } else if (instruction.kind === "newarray") {
    machine.pop(INT);
    machine.push(reference(`[${primitiveLetter(instruction.elementType)}`));
  } else if (isCall(instruction)) {
    machine.push({ kind: "returnAddress", pc: instruction.pc + instruction.length });
  } else if (instruction.kind === "branch") {
    machine.pop(OBJECT, isUninitialized);
    if (opcode.mnemonic.startsWith("if_acmp")) machine.pop(OBJECT, isUninitialized);
  } else {
    executeSimple(machine, instruction, surroundings);
  }
  return true;
}
