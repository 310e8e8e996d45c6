import type { CodeAttribute, Instruction } from "../../classfile/index.ts";

/** Past this many visits in one method, the remaining stores count as needed. */
const MOST_VISITS = 1_000_000;

function successors(instruction: Instruction): number[] {
  const { pc, length, opcode } = instruction;
  if ("cases" in instruction) return [instruction.defaultTarget, ...instruction.cases.map(({ target }) => target)];
  if (opcode.category === "return" || opcode.category === "throw") return [];
  if (instruction.kind !== "branch") return [pc + length];
  return opcode.mnemonic.startsWith("goto") ? [instruction.target] : [instruction.target, pc + length];
}

/**
 * The offsets of constants that are stored and never read, and of their stores. For `final int n = 5`, javac writes
 * the two only under `-g`, so that a debugger can show the variable.
 */
export function debugStores({ exceptionTable }: CodeAttribute, instructions: readonly Instruction[]): Set<number> {
  const byPc = new Map(instructions.map((instruction) => [instruction.pc, instruction]));
  let visits = 0;
  function isRead(slot: number, from: number): boolean {
    const reached = new Set([from]);
    for (const pc of reached) {
      const instruction = byPc.get(pc);
      visits += 1 + exceptionTable.length;
      if (!instruction || visits > MOST_VISITS || instruction.opcode.mnemonic === "ret") return true;
      for (const { startPc, endPc, handlerPc } of exceptionTable)
        if (pc >= startPc && pc < endPc) reached.add(handlerPc);
      if (!("slot" in instruction) || instruction.slot !== slot)
        for (const next of successors(instruction)) reached.add(next);
      else if (instruction.opcode.category !== "store") return true;
    }
    return false;
  }
  const found = new Set<number>();
  instructions.forEach((store, at) => {
    const push = instructions[at - 1];
    if (store.kind !== "local" || store.opcode.category !== "store" || push?.opcode.category !== "constant") return;
    if (!isRead(store.slot, store.pc + store.length)) found.add(push.pc).add(store.pc);
  });
  return found;
}
