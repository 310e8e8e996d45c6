import type { CodeAttribute, DecodedCode, ExceptionHandler, Instruction } from "../../classfile/index.ts";
import { execute, isCall, type Surroundings } from "./execute.ts";
import { Machine } from "./machine.ts";
import { UNUSABLE, joinSlots, reference, type Frame } from "./values.ts";

/** In slots visited. A slot that is kept costs more, which bounds memory too. */
const BUDGET = 40_000_000;
const KEPT_SLOT_COST = 8;
const STEP_COST = 20;

/** The frame with which a straight run of instructions is entered. */
interface Entry {
  readonly position: number;
  frame: Frame;
  queued: boolean;
}

function targetsOf(instruction: Instruction): number[] {
  if (instruction.kind === "branch") return [instruction.target];
  return "cases" in instruction ? [instruction.defaultTarget, ...instruction.cases.map(({ target }) => target)] : [];
}

function fallsThrough({ opcode: { category, mnemonic } }: Instruction): boolean {
  return category === "branch" ? mnemonic.startsWith("if") : category !== "return" && category !== "throw";
}

/** Frames with different return addresses are kept apart, so that each `ret` gives its caller's own locals back. */
function callKey({ stack, locals }: Frame): string {
  return [...locals, ...stack]
    .map((value, slot) => (value.kind === "returnAddress" ? `${slot}:${value.pc} ` : ""))
    .join("");
}

/** Runs the code over types until nothing changes, keeping frames only where paths meet. */
export class Solver {
  readonly problems = new Map<number, string>();
  readonly reached = new Set<number>();
  /** By pc, then by `callKey`. */
  readonly entries = new Map<number, Map<string, Entry>>();
  readonly positions = new Map<number, number>();
  /** Where a straight run starts. */
  readonly leaders = new Set<number>([0]);
  /** False once a path could not be followed, after which code that was not reached may still be reachable. */
  complete = true;
  private work = 0;
  private readonly queue: Entry[] = [];
  private readonly hasCalls: boolean;
  private readonly code: CodeAttribute;
  private readonly decoded: DecodedCode;
  private readonly surroundings: Surroundings;

  constructor(code: CodeAttribute, decoded: DecodedCode, surroundings: Surroundings) {
    this.code = code;
    this.decoded = decoded;
    this.surroundings = surroundings;
    this.hasCalls = decoded.instructions.some(isCall);
    decoded.instructions.forEach((instruction, position) => {
      this.positions.set(instruction.pc, position);
      if (instruction.opcode.category !== "branch") return;
      for (const target of targetsOf(instruction)) this.leaders.add(target);
      if (isCall(instruction)) this.leaders.add(instruction.pc + instruction.length);
    });
    for (const { startPc, handlerPc } of code.exceptionTable) this.leaders.add(startPc).add(handlerPc);
  }

  /** False if the budget ran out. */
  solve(initial: Frame): boolean {
    this.enter(0, 0, initial, "The method starts at");
    while (this.queue.length > 0 && this.work <= BUDGET) {
      // Rounds in the order of the code let most paths arrive before the place where they meet is run.
      for (const entry of this.queue.splice(0).toSorted((a, b) => a.position - b.position)) {
        entry.queued = false;
        this.run(entry);
      }
    }
    return this.work <= BUDGET;
  }

  report(pc: number, problem: string): void {
    if (!this.problems.has(pc)) this.problems.set(pc, problem);
  }

  private run({ position, frame }: Entry): void {
    if (this.work > BUDGET) return;
    let pc = 0;
    const machine = new Machine(frame, this.code, (problem) => this.report(pc, problem));
    this.work += frame.locals.length + frame.stack.length;
    for (let at = position; this.work <= BUDGET; at++) {
      const instruction = this.decoded.instructions[at];
      if (!instruction) return;
      pc = instruction.pc;
      this.reached.add(pc);
      if (machine.localsChanged) this.enterHandlers(pc, machine);
      machine.localsChanged = false;
      const known = execute(machine, instruction, this.surroundings);
      this.work += STEP_COST + machine.work;
      machine.work = 0;
      this.complete &&= known;
      if (!known) return;
      if (instruction.opcode.category === "branch") this.jump(instruction, machine);
      if (!fallsThrough(instruction)) return;
      const next = pc + instruction.length;
      if (this.leaders.has(next) || at + 1 === this.decoded.instructions.length) return this.enter(pc, next, machine);
    }
  }

  private jump(instruction: Instruction, machine: Machine): void {
    for (const target of targetsOf(instruction)) this.enter(instruction.pc, target, machine, "The jump leads to");
    const address = instruction.kind === "local" ? machine.locals[instruction.slot] : undefined;
    if (address?.kind !== "returnAddress" || address.pc === undefined) return;
    // An address is good for one return (JVMS 4.9.2). Forgetting it lets the callers' frames meet again.
    machine.replace(address, UNUSABLE);
    this.enter(instruction.pc, address.pc, machine);
  }

  private enterHandlers(pc: number, { locals }: Frame): void {
    this.work += this.code.exceptionTable.length;
    for (const handler of this.code.exceptionTable) {
      if (pc < handler.startPc || pc >= handler.endPc) continue;
      this.enter(pc, handler.handlerPc, { locals, stack: [reference(this.caught(handler))] }, "A handler starts at");
      if (this.code.maxStack === 0) this.report(handler.handlerPc, "The exception needs a slot, but max_stack is 0.");
    }
  }

  private caught({ catchTypeIndex }: ExceptionHandler): string {
    return this.surroundings.pool.tryClassName(catchTypeIndex) ?? "java/lang/Throwable";
  }

  /** `way` begins the message if no instruction is at `pc`. Without it, control simply moves on. */
  private stray(from: number, pc: number, way: string | undefined): void {
    const last = this.decoded.instructions.at(-1);
    const inside = pc >= 0 && pc < this.code.code.length;
    // What lies past a decoding fault is not known, and the fault is shown already.
    if (inside && pc >= (last ? last.pc + last.length : 0)) this.complete = false;
    else if (way === undefined) this.report(from, "Execution falls off the end of the code.");
    else {
      this.complete = false;
      this.report(from, `${way} ${pc}, ${inside ? "in the middle of an instruction" : "outside the code"}.`);
    }
  }

  private enter(from: number, pc: number, { stack, locals }: Frame, way?: string): void {
    if (this.work > BUDGET) return;
    const size = stack.length + locals.length;
    this.work += STEP_COST + size * (this.hasCalls ? KEPT_SLOT_COST : 1);
    const position = this.positions.get(pc);
    if (position === undefined) return this.stray(from, pc, way);
    const key = this.hasCalls ? callKey({ stack, locals }) : "";
    const entries = this.entries.get(pc) ?? new Map<string, Entry>();
    let entry = entries.get(key);
    if (entry) {
      const old = entry.frame;
      if (old.stack.length !== stack.length) {
        return this.report(
          pc,
          `Paths meet with different stack heights: ${old.stack.length}, and ${stack.length} from ${from}.`,
        );
      }
      const frame = { stack: joinSlots(old.stack, stack), locals: joinSlots(old.locals, locals) };
      this.work += Math.max(0, old.locals.length - locals.length);
      if (frame.stack === old.stack && frame.locals === old.locals) return;
      this.work += (frame.locals.length - old.locals.length) * KEPT_SLOT_COST;
      entry.frame = frame;
    } else {
      this.work += (STEP_COST + size) * KEPT_SLOT_COST;
      entry = { position, frame: { stack: [...stack], locals: [...locals] }, queued: false };
      this.entries.set(pc, entries.set(key, entry));
    }
    if (!entry.queued) this.queue.push(entry);
    entry.queued = true;
  }
}
