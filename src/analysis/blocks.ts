import type { Instruction } from "../classfile/index.ts";

/** An entry of the exception table. `endPc` is exclusive. */
export interface Guard {
  readonly startPc: number;
  readonly endPc: number;
  readonly handlerPc: number;
}

/** Instructions that run one after another, under the same handlers. */
export interface Block {
  readonly pc: number;
  readonly instructions: readonly Instruction[];
  readonly last: Instruction;
}

/** Both ends are the offsets of blocks. */
export type Flow = { readonly from: number; readonly to: number } & (
  | { readonly kind: "next" | "goto" | "true" | "false" | "jsr" | "ret" }
  | { readonly kind: "switch"; readonly keys: readonly number[]; readonly isDefault: boolean }
);

export interface ControlFlow {
  /** Without those of exceptions, which the guards describe. */
  readonly flows: readonly Flow[];
  readonly reachable: ReadonlySet<number>;
}

const after = ({ pc, length }: Instruction): number => pc + length;
const isJsr = ({ opcode }: Instruction): boolean => opcode.mnemonic.startsWith("jsr");
const isRet = ({ opcode }: Instruction): boolean => opcode.mnemonic === "ret";

export function covers({ startPc, endPc }: Guard, pc: number): boolean {
  return startPc <= pc && pc < endPc;
}

/** Where control may go from an instruction. The targets need not exist. */
function flowsOf(from: number, instruction: Instruction): Flow[] {
  const { mnemonic, category } = instruction.opcode;
  if (instruction.kind === "branch") {
    const to = instruction.target;
    if (isJsr(instruction)) return [{ kind: "jsr", from, to }];
    if (mnemonic.startsWith("goto")) return [{ kind: "goto", from, to }];
    return [
      { kind: "false", from, to: after(instruction) },
      { kind: "true", from, to },
    ];
  }
  if ("cases" in instruction) {
    const { cases, defaultTarget } = instruction;
    const keysAt = new Map<number, number[]>([[defaultTarget, []]]);
    for (const { key, target } of cases) {
      const keys = keysAt.get(target) ?? [];
      keys.push(key);
      keysAt.set(target, keys);
    }
    const flows = [...keysAt].map(([to, keys]): Flow => ({
      kind: "switch",
      from,
      to,
      keys,
      isDefault: to === defaultTarget,
    }));
    return flows.toSorted((a, b) => a.to - b.to);
  }
  if (category === "return" || category === "throw" || isRet(instruction)) return [];
  return [{ kind: "next", from, to: after(instruction) }];
}

export function basicBlocks(instructions: readonly Instruction[], guards: readonly Guard[]): Block[] {
  const starts = new Set(guards.flatMap(({ startPc, endPc, handlerPc }) => [startPc, endPc, handlerPc]));
  for (const instruction of instructions) {
    const flows = flowsOf(instruction.pc, instruction);
    if (flows[0]?.kind === "next") continue;
    starts.add(after(instruction));
    for (const { to } of flows) starts.add(to);
  }
  const blocks: { pc: number; instructions: Instruction[]; last: Instruction }[] = [];
  for (const instruction of instructions) {
    const open = blocks.at(-1);
    if (open && !starts.has(instruction.pc)) {
      open.instructions.push(instruction);
      open.last = instruction;
    } else blocks.push({ pc: instruction.pc, instructions: [instruction], last: instruction });
  }
  return blocks;
}

function reach(start: number, successors: (pc: number) => readonly number[]): Set<number> {
  const seen = new Set([start]);
  for (const pc of seen) for (const next of successors(pc)) seen.add(next);
  return seen;
}

/** Takes time in proportion to blocks times guards. A jump to where no instruction starts gives no flow. */
export function controlFlow(blocks: readonly Block[], guards: readonly Guard[]): ControlFlow {
  const blockAt = new Map(blocks.map((block) => [block.pc, block]));
  const exits = new Map(blocks.map(({ pc, last }) => [pc, flowsOf(pc, last).filter(({ to }) => blockAt.has(to))]));
  const handlers = new Map(
    blocks.map(({ pc }) => [
      pc,
      [...new Set(guards.filter((guard) => covers(guard, pc)).map((guard) => guard.handlerPc))],
    ]),
  );
  const successors = (pc: number): number[] => [
    ...(exits.get(pc) ?? []).map(({ to }) => to),
    ...(handlers.get(pc) ?? []),
  ];

  /** The blocks that return from a subroutine, whose first instruction usually names the return address's slot. */
  function returnsOf(entry: number): number[] {
    const store = blockAt.get(entry)?.instructions[0];
    const slot = store?.kind === "local" && store.opcode.category === "store" ? store.slot : undefined;
    const body = reach(entry, (pc) => {
      const last = blockAt.get(pc)?.last;
      return last && isJsr(last) ? [after(last)] : successors(pc);
    });
    return [...body].filter((pc) => {
      const last = blockAt.get(pc)?.last;
      return last?.kind === "local" && isRet(last) && last.slot === (slot ?? last.slot);
    });
  }

  const returns = blocks.flatMap(({ pc: caller, last }) =>
    last.kind === "branch" && isJsr(last) && blockAt.has(after(last))
      ? returnsOf(last.target).map((from) => ({ caller, from, to: after(last) }))
      : [],
  );
  // A subroutine returns only to callers that run, so the return is followed from the caller.
  const reachable = reach(0, (pc) => [
    ...successors(pc),
    ...returns.filter(({ caller }) => caller === pc).map(({ to }) => to),
  ]);
  return {
    flows: [...[...exits.values()].flat(), ...returns.map(({ from, to }): Flow => ({ kind: "ret", from, to }))],
    reachable,
  };
}
