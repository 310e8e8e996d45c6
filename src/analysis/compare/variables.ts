/**
 * For `final int n = 5`, javac writes a store only under `-g`, so that a debugger can show the variable, and later
 * variables then move up a slot. Seeing past that takes the variables rather than their slots.
 */
import type { CodeAttribute, Instruction } from "../../classfile/index.ts";

/** Past this many visits in one method, its locals are compared by slot. */
const MOST_VISITS = 1_000_000;

function successors(instruction: Instruction): number[] {
  const { pc, length, opcode } = instruction;
  if ("cases" in instruction) return [instruction.defaultTarget, ...instruction.cases.map(({ target }) => target)];
  if (opcode.category === "return" || opcode.category === "throw") return [];
  if (instruction.kind !== "branch") return [pc + length];
  return opcode.mnemonic.startsWith("goto") ? [instruction.target] : [instruction.target, pc + length];
}

export interface Variables {
  /** The offsets of constants that are stored and never read, and of their stores. */
  readonly unread: ReadonlySet<number>;
  /** From each use of a local that is no parameter to the first use of the same variable, as offsets. */
  readonly firstUse: ReadonlyMap<number, number>;
}

const PARAMETER = -1;

/** Undefined for code that is too large or uses subroutines. */
export function variablesOf(code: CodeAttribute, instructions: readonly Instruction[]): Variables | undefined {
  if (instructions.some(({ opcode }) => opcode.mnemonic === "ret")) return undefined;
  const byPc = new Map(instructions.map((instruction) => [instruction.pc, instruction]));
  const earlier = new Map<number, number>();
  let visits = 0;

  function first(pc: number): number {
    for (let next = earlier.get(pc); next !== undefined; next = earlier.get(pc)) [pc, visits] = [next, visits + 1];
    return pc;
  }

  /** Joins a store to every read that it reaches, and tells whether there is one. */
  function follow(store: number, slot: number, from: number): boolean {
    let read = false;
    const reached = new Set([from]);
    for (const pc of reached) {
      const instruction = byPc.get(pc);
      if (!instruction || (visits += 1 + code.exceptionTable.length) > MOST_VISITS) break;
      for (const { startPc, endPc, handlerPc } of code.exceptionTable)
        if (pc >= startPc && pc < endPc) reached.add(handlerPc);
      if ("slot" in instruction && instruction.slot === slot) {
        if (instruction.opcode.category === "store") continue;
        const [a, b] = [first(store), first(pc)];
        if (a !== b) earlier.set(Math.max(a, b), Math.min(a, b));
        read = true;
      }
      for (const next of successors(instruction)) reached.add(next);
    }
    return read;
  }

  const uses = instructions.filter((instruction) => "slot" in instruction);
  for (const slot of new Set(uses.map((use) => use.slot))) follow(PARAMETER, slot, 0);
  const unread = new Set<number>();
  instructions.forEach((store, at) => {
    if (store.kind !== "local" || store.opcode.category !== "store") return;
    const push = instructions[at - 1];
    if (!follow(store.pc, store.slot, store.pc + store.length) && push?.opcode.category === "constant")
      unread.add(push.pc).add(store.pc);
  });
  if (visits > MOST_VISITS) return undefined;
  return {
    unread,
    firstUse: new Map(uses.map(({ pc }) => [pc, first(pc)] as const).filter(([, pc]) => pc !== PARAMETER)),
  };
}
