import {
  Acc,
  findAttribute,
  findAttributes,
  parseFieldDescriptor,
  parseFieldSignature,
  parseMethodDescriptor,
  slotSize,
  type CodeAttribute,
  type ConstantPool,
  type FieldType,
  type Instruction,
  type Member,
  type TypeSignature,
} from "../../classfile/index.ts";

export interface Local {
  readonly slot: number;
  readonly name: string;
  readonly type: FieldType | TypeSignature | undefined;
  /** From the LocalVariableTable; the end is exclusive. Without it, the local is known from the method's declaration. */
  readonly scope?: { readonly start: number; readonly end: number };
}

export interface Locals {
  /** By slot. */
  readonly all: readonly Local[];
  /** The local that the instruction at this position reads or writes. */
  readonly usedBy: (position: number) => Local | undefined;
}

/** Kotlin stores all arguments of an inlined call before it opens their scopes. */
const LOOKAHEAD = 32;

function declaredLocals(pool: ConstantPool, code: CodeAttribute): Local[] {
  const signatures = new Map(
    findAttributes(code.attributes, "LocalVariableTypeTable")
      .flatMap(({ variables }) => variables)
      .map(({ slot, startPc, typeIndex }) => [`${slot} ${startPc}`, pool.tryUtf8(typeIndex)]),
  );
  return findAttributes(code.attributes, "LocalVariableTable")
    .flatMap(({ variables }) => variables)
    .map(({ slot, startPc, length, nameIndex, typeIndex }) => {
      const signature = signatures.get(`${slot} ${startPc}`);
      const generic = signature === undefined ? undefined : parseFieldSignature(signature);
      return {
        slot,
        name: pool.tryUtf8(nameIndex) ?? `#${nameIndex}`,
        type: generic ?? parseFieldDescriptor(pool.tryUtf8(typeIndex) ?? ""),
        scope: { start: startPc, end: startPc + length },
      };
    });
}

/** The first letter of the instructions that store a value of this type. */
function storePrefix(type: FieldType): string {
  if (type.kind !== "primitive") return "a";
  return type.name === "long" || type.name === "float" || type.name === "double" ? type.name.charAt(0) : "i";
}

/** `this` and the parameters, but for those whose slot the code plainly reuses, as optimisers do. */
function parameterLocals(pool: ConstantPool, method: Member, instructions: readonly Instruction[]): Local[] {
  const stores = new Set<string>();
  for (const instruction of instructions) {
    if (instruction.kind === "local" && instruction.opcode.category === "store") {
      stores.add(instruction.opcode.mnemonic.charAt(0) + instruction.slot);
    }
  }
  const reused = (slot: number, own: string): boolean =>
    ["a", "i", "l", "f", "d"].some((prefix) => prefix !== own && stores.has(prefix + slot));

  const locals: Local[] = [];
  let slot = method.accessFlags & Acc.STATIC ? 0 : 1;
  if (slot === 1 && !reused(0, "")) locals.push({ slot: 0, name: "this", type: undefined });
  const names = findAttribute(method.attributes, "MethodParameters")?.parameters;
  parseMethodDescriptor(method.descriptor)?.parameters.forEach((type, at) => {
    const name = pool.tryUtf8(names?.[at]?.nameIndex ?? 0) ?? `arg${at}`;
    if (!reused(slot, storePrefix(type))) locals.push({ slot, name, type });
    slot += slotSize(type);
  });
  return locals;
}

export function slotOf(instruction: Instruction): number | undefined {
  return instruction.kind === "local" || instruction.kind === "iinc" ? instruction.slot : undefined;
}

function endsStraightLine({ opcode: { category } }: Instruction): boolean {
  return category === "branch" || category === "return" || category === "throw";
}

export function readLocals(
  pool: ConstantPool,
  method: Member,
  code: CodeAttribute,
  instructions: readonly Instruction[],
): Locals {
  const bySlot = new Map<number, Local[]>();
  const opening = new Map<string, Local>();
  for (const local of declaredLocals(pool, code)) {
    const sharing = bySlot.get(local.slot) ?? [];
    sharing.push(local);
    bySlot.set(local.slot, sharing);
    opening.set(`${local.slot} ${local.scope?.start}`, local);
  }
  for (const local of parameterLocals(pool, method, instructions)) {
    if (!bySlot.has(local.slot)) bySlot.set(local.slot, [local]);
  }

  /** A scope opens only after the store that gives the variable its first value. */
  function openedBy(position: number, slot: number, reach: number): Local | undefined {
    for (const [step, instruction] of instructions.slice(position, position + reach).entries()) {
      if (step > 0 && (slotOf(instruction) === slot || endsStraightLine(instruction))) break;
      const local = opening.get(`${slot} ${instruction.pc + instruction.length}`);
      if (local) return local;
    }
    return undefined;
  }

  function usedBy(position: number): Local | undefined {
    const instruction = instructions[position];
    const slot = instruction && slotOf(instruction);
    if (!instruction || slot === undefined) return undefined;
    const { pc, opcode } = instruction;
    const inScope = bySlot.get(slot)?.find(({ scope }) => !scope || (scope.start <= pc && pc < scope.end));
    if (opcode.category !== "store" || instruction.kind === "iinc") return inScope;
    return openedBy(position, slot, inScope ? 1 : LOOKAHEAD) ?? inScope;
  }

  return { all: [...bySlot.values()].flat().toSorted((a, b) => a.slot - b.slot), usedBy };
}
