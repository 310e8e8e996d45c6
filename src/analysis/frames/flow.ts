import { Acc, decodeInstructions, findAttribute, type ClassFile, type Member } from "../../classfile/index.ts";
import { execute } from "./execute.ts";
import { Machine } from "./machine.ts";
import { methodType } from "./pool-types.ts";
import { Solver } from "./solver.ts";
import { UNINITIALIZED_THIS, UNKNOWN, halfOf, joinSlots, reference, type Frame, type Value } from "./values.ts";

/** What one instruction does to the frame. */
export interface Step {
  readonly before: Frame;
  /** Undefined if the instruction's effect cannot be known. */
  readonly after: Frame | undefined;
  /** How many slots at the bottom of the stack it does not pop. */
  readonly untouched: number;
}

/** Types by data flow. Stored stack map frames play no part. */
export interface Flow {
  readonly kind: "flow";
  /** `this` and the parameters. */
  readonly initial: Frame;
  /** Empty if some path could not be followed. */
  readonly unreachable: ReadonlySet<number>;
  /** The first problem at each pc. */
  readonly problems: ReadonlyMap<number, string>;
  readonly stepAt: (pc: number) => Step | undefined;
}

export type FlowResult = Flow | { readonly kind: "noCode" | "badDescriptor" | "tooLarge" };

/** JVMS 4.7.3 */
const MAX_CODE_LENGTH = 65_535;

function joinFrames(a: Frame, b: Frame): Frame {
  return { stack: joinSlots(a.stack, b.stack), locals: joinSlots(a.locals, b.locals) };
}

/** A subroutine has one step for each call. */
function joinSteps(a: Step, b: Step): Step {
  const after = a.after && b.after && joinFrames(a.after, b.after);
  return { before: joinFrames(a.before, b.before), after, untouched: a.untouched };
}

function receiver({ name }: ClassFile, method: Member, self: Value): Value[] {
  if (method.accessFlags & Acc.STATIC || method.name === "<clinit>") return [];
  return [method.name === "<init>" && name !== "java/lang/Object" ? UNINITIALIZED_THIS : self];
}

export function analyseFlow(classFile: ClassFile, method: Member): FlowResult {
  const code = findAttribute(method.attributes, "Code");
  if (!code) return { kind: "noCode" };
  if (code.code.length > MAX_CODE_LENGTH) return { kind: "tooLarge" };
  const type = methodType(method.descriptor);
  if (!type) return { kind: "badDescriptor" };

  const self = classFile.name === undefined ? UNKNOWN : reference(classFile.name);
  const surroundings = { pool: classFile.pool, self, returns: type.returns };
  const locals = [...receiver(classFile, method, self), ...type.parameters].flatMap((value) =>
    [value].concat(halfOf(value) ?? []),
  );
  const initial = { stack: [], locals };
  const decoded = decodeInstructions(code);
  const { instructions } = decoded;
  const solver = new Solver(code, decoded, surroundings);
  if (locals.length > code.maxLocals) {
    solver.report(0, `The parameters reach local ${locals.length - 1}, but max_locals is ${code.maxLocals}.`);
  }
  if (!solver.solve(initial)) return { kind: "tooLarge" };

  const machineOf = (frame: Frame): Machine => new Machine(frame, code, () => undefined);
  const stepAt = (pc: number): Step | undefined => {
    const position = solver.positions.get(pc) ?? -1;
    const instruction = instructions[position];
    if (!instruction || !solver.reached.has(pc)) return undefined;
    let start = position;
    while (!solver.leaders.has(instructions[start]?.pc ?? 0)) start--;
    let joined: Step | undefined;
    for (const { frame } of solver.entries.get(instructions[start]?.pc ?? 0)?.values() ?? []) {
      const before = machineOf(frame);
      for (const earlier of instructions.slice(start, position)) execute(before, earlier, surroundings);
      const after = machineOf(before);
      const known = execute(after, instruction, surroundings);
      const step = { before, after: known ? after : undefined, untouched: after.untouched };
      joined = joined ? joinSteps(joined, step) : step;
    }
    return joined;
  };
  const missed = solver.complete ? instructions.filter(({ pc }) => !solver.reached.has(pc)) : [];
  return { kind: "flow", initial, unreachable: new Set(missed.map(({ pc }) => pc)), problems: solver.problems, stepAt };
}
