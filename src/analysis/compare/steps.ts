/** A method's code in a form that leaves out where things are in the file. */
import { decodeInstructions, findAttribute } from "../../classfile/index.ts";
import type { CodeAttribute, ExceptionHandler, Instruction } from "../../classfile/index.ts";
import type { Pair, Resolver } from "./resolver.ts";
import { variablesOf, type Variables } from "./variables.ts";

/** `key` is all that must be equal but the `targets`, which are offsets. */
export type Step = { readonly key: string; readonly pc: number; readonly targets: readonly number[] } & (
  | { readonly kind: "instruction"; readonly instruction: Instruction }
  | { readonly kind: "case" }
  | { readonly kind: "handler"; readonly handler: ExceptionHandler }
  | { readonly kind: "fault"; readonly message: string }
);

export interface Steps {
  readonly steps: readonly Step[];
  /** From an offset to its position in `steps`. */
  readonly positions: ReadonlyMap<number, number>;
}

function keyOf(resolver: Resolver, instruction: Instruction): string {
  const name = instruction.opcode.mnemonic.replace(/_w$/, "");
  switch (instruction.kind) {
    case "simple":
    case "branch":
    case "tableswitch":
    case "lookupswitch":
      return name;
    case "local":
      return instruction.implicit ? name : `${name}_${instruction.slot}`;
    case "iinc":
      return `${name} ${instruction.slot} ${instruction.delta}`;
    case "push":
      return `push ${instruction.value}`;
    case "newarray":
      return `${name} ${instruction.atype}`;
    case "multianewarray":
      return `${name} ${resolver.id(instruction.index)} ${instruction.dimensions}`;
    case "pool":
    case "invokeinterface":
    case "invokedynamic":
      return `${name} ${resolver.id(instruction.index)}`;
  }
}

function stepsOf(resolver: Resolver, code: CodeAttribute | undefined, variables?: Variables): Steps {
  const steps: Step[] = [];
  const positions = new Map<number, number>();
  if (!code) return { steps, positions };
  const { instructions, fault } = decodeInstructions(code);
  for (const instruction of instructions) {
    const { pc } = instruction;
    positions.set(pc, steps.length);
    if (variables?.unread.has(pc)) continue;
    const firstUse = variables?.firstUse.get(pc);
    if (firstUse !== undefined) {
      const key =
        instruction.kind === "iinc" ? `iinc ${instruction.delta}` : instruction.opcode.mnemonic.replace(/_\d$/, "");
      steps.push({ kind: "instruction", key, pc, targets: [firstUse], instruction });
      continue;
    }
    const targets = instruction.kind === "branch" ? [instruction.target] : [];
    steps.push({ kind: "instruction", key: keyOf(resolver, instruction), pc, targets, instruction });
    if (!("cases" in instruction)) continue;
    for (const { key, target } of instruction.cases)
      steps.push({ kind: "case", key: `case ${key}`, pc, targets: [target] });
    steps.push({ kind: "case", key: "default", pc, targets: [instruction.defaultTarget] });
  }
  if (fault) {
    const last = instructions.at(-1);
    const pc = last ? last.pc + last.length : 0;
    steps.push({ kind: "fault", key: code.code.subarray(pc).join(), pc, targets: [], message: fault.message });
  }
  positions.set(code.code.length, steps.length);
  for (const handler of code.exceptionTable) {
    const { startPc, endPc, handlerPc, catchTypeIndex } = handler;
    const key = `catch ${resolver.id(catchTypeIndex)}`;
    steps.push({ kind: "handler", key, pc: handlerPc, targets: [startPc, endPc, handlerPc], handler });
  }
  return { steps, positions };
}

function namesLocals(code: CodeAttribute): boolean {
  return findAttribute(code.attributes, "LocalVariableTable") !== undefined;
}

export function stepsFor(resolvers: Pair<Resolver>, { old, new: next }: Pair<CodeAttribute | undefined>): Pair<Steps> {
  if (old && next && namesLocals(old) !== namesLocals(next)) {
    const [a, b] = [old, next].map((code) => variablesOf(code, decodeInstructions(code).instructions));
    if (a && b && a.unread.size !== b.unread.size)
      return { old: stepsOf(resolvers.old, old, a), new: stepsOf(resolvers.new, next, b) };
  }
  return { old: stepsOf(resolvers.old, old), new: stepsOf(resolvers.new, next) };
}

/** The usual case, which needs no steps: the same bytes but for pool indices, and those mean the same. */
function isRenumbered(resolvers: Pair<Resolver>, old: CodeAttribute, next: CodeAttribute): boolean {
  const [a, b] = [old.code, next.code];
  if (a.length !== b.length || old.exceptionTable.length + next.exceptionTable.length > 0) return false;
  const { instructions, fault } = decodeInstructions(old);
  if (fault) return false;
  for (const instruction of instructions) {
    const { pc, length } = instruction;
    let at = pc + 1;
    if (a[pc] !== b[pc]) return false;
    if ("index" in instruction) {
      let index = b[at++] ?? 0;
      if (length > 2) index = (index << 8) | (b[at++] ?? 0);
      if (resolvers.old.id(instruction.index) !== resolvers.new.id(index)) return false;
    }
    for (; at < pc + length; at++) if (a[at] !== b[at]) return false;
  }
  return true;
}

export function isSameCode(resolvers: Pair<Resolver>, codes: Pair<CodeAttribute | undefined>): boolean {
  if (!codes.old || !codes.new) return codes.old === codes.new;
  if (isRenumbered(resolvers, codes.old, codes.new)) return true;
  const { old, new: next } = stepsFor(resolvers, codes);
  return (
    old.steps.length === next.steps.length &&
    old.steps.every(({ key, targets }, at) => {
      const other = next.steps[at];
      return (
        key === other?.key &&
        targets.every((pc, n) => old.positions.get(pc) === next.positions.get(other.targets[n] ?? -1))
      );
    })
  );
}
