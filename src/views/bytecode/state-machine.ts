import type { ConstantPool, Instruction } from "../../classfile/index.ts";
import { visible } from "../visible.ts";

/** What the Kotlin compiler turns the body of a suspend function or lambda into. */
export interface StateMachine {
  /** The switch that chooses where to go on. */
  readonly pc: number;
  /** How many places it can be suspended at. */
  readonly suspensions: number;
  /** By offset: the part that an instruction plays. */
  readonly notes: ReadonlyMap<number, string>;
  /** By offset: the state that starts there. */
  readonly states: ReadonlyMap<number, string>;
}

/** How far before the switch the marker of suspension is fetched. */
const PROLOGUE = 8;

function memberName(pool: ConstantPool, instruction: Instruction | undefined): string | undefined {
  return instruction && "index" in instruction ? pool.tryMemberRef(instruction.index)?.name : undefined;
}

function touchesLabel(pool: ConstantPool, instruction: Instruction | undefined, mnemonic: string): boolean {
  return instruction?.opcode.mnemonic === mnemonic && memberName(pool, instruction) === "label";
}

function pushedInt(instruction: Instruction | undefined): number | undefined {
  if (instruction?.kind === "push") return instruction.value;
  const digit = /^iconst_(\d)$/.exec(instruction?.opcode.mnemonic ?? "")?.[1];
  return digit === undefined ? undefined : Number(digit);
}

/** A call's result is compared with the marker, which is then returned. */
function returnsMarker(instructions: readonly Instruction[], at: number): boolean {
  return instructions[at]?.opcode.mnemonic === "areturn" && instructions[at - 2]?.opcode.mnemonic === "if_acmpne";
}

/** Undefined for any other code, and for a machine that a shrinker has renamed. */
export function stateMachine(pool: ConstantPool, instructions: readonly Instruction[]): StateMachine | undefined {
  const start = instructions.findIndex(
    ({ kind }, at) =>
      kind === "tableswitch" &&
      touchesLabel(pool, instructions[at - 1], "getfield") &&
      instructions
        .slice(Math.max(0, at - PROLOGUE), at)
        .some((before) => memberName(pool, before) === "getCOROUTINE_SUSPENDED"),
  );
  const dispatch = instructions[start];
  if (dispatch?.kind !== "tableswitch") return undefined;

  const notes = new Map([[dispatch.pc, "state"]]);
  const awaited = new Map<number, string>();
  let next: number | undefined;
  for (const [at, instruction] of instructions.entries()) {
    if (touchesLabel(pool, instruction, "putfield")) next = pushedInt(instructions[at - 1]);
    if (next === undefined || !returnsMarker(instructions, at)) continue;
    notes.set(instruction.pc, `suspends in state ${next}`);
    // Between the call and the return: dup, aload, if_acmpne, aload. An inlined suspension has no one call to name.
    const call = instructions[at - 5];
    const name = call?.opcode.category === "invoke" ? memberName(pool, call) : undefined;
    if (name !== undefined && name !== "probeCoroutineSuspended") awaited.set(next, visible(name));
    next = undefined;
  }

  const states = new Map([[dispatch.defaultTarget, "invalid"]]);
  for (const { key, target } of dispatch.cases) {
    const call = awaited.get(key);
    const meaning = key === 0 ? "start" : call === undefined ? "resume" : `after ${call}`;
    states.set(target, meaning);
    notes.set(target, `state ${key}: ${meaning}`);
  }
  return { pc: dispatch.pc, suspensions: dispatch.cases.length - 1, notes, states };
}
