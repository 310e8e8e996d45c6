import { analyseFlow, type FlowResult, type Step } from "../../analysis/frames/flow.ts";
import { UNSET, halfOf, sameValue, type Frame } from "../../analysis/frames/values.ts";
import type { Member } from "../../classfile/index.ts";
import { codeOf, type MethodCode } from "../bytecode/method-code.ts";
import type { ClassContext } from "../class-context.ts";
import { muted, problem } from "../format/spans.ts";
import type { DetailsLine, DetailsSection, Rich } from "../rich.ts";
import { visible } from "../visible.ts";
import { valueText } from "./value-text.ts";

/** By pc. */
export interface FlowMarks {
  readonly unreachable: ReadonlySet<number>;
  readonly problems: ReadonlyMap<number, string>;
}

const MAX_STACK_LINES = 32;
const MAX_LOCAL_LINES = 256;

const REASONS = {
  noCode: "The method has no code.",
  badDescriptor: "Types cannot be worked out, because the method's descriptor is malformed.",
  tooLarge: "The method is too large to work out its types.",
};

/** One method's frames can take megabytes, so only the latest are kept. */
let latest: { readonly method: Member; readonly flow: FlowResult } | undefined;

function flowOf({ classFile }: ClassContext, method: Member): FlowResult {
  if (latest?.method !== method) latest = { method, flow: analyseFlow(classFile, method) };
  return latest.flow;
}

export function flowMarks(context: ClassContext, method: Member): FlowMarks {
  const flow = flowOf(context, method);
  if (flow.kind !== "flow") return { unreachable: new Set(), problems: new Map() };
  return { unreachable: flow.unreachable, problems: flow.problems };
}

function capped<Item>(
  items: readonly Item[],
  limit: number,
  line: (item: Item, at: number) => DetailsLine,
): DetailsLine[] {
  const lines = items.slice(0, limit).map(line);
  return items.length > limit ? [...lines, { value: [muted(`and ${items.length - limit} more`)] }] : lines;
}

/** Top first. `note` marks the values from slot `untouched` up. */
function stackLines(context: ClassContext, { stack }: Frame, untouched: number, note: string): DetailsLine[] {
  const values = [...stack.entries()].filter(([, { kind }]) => kind !== "half").toReversed();
  if (values.length === 0) return [{ value: [muted("empty")] }];
  return capped(values, MAX_STACK_LINES, ([slot, value], at) => ({
    label: at === 0 ? "top" : `top − ${at}`,
    value: [...valueText(context, value), ...(slot >= untouched ? [muted(` (${note})`)] : [])],
  }));
}

function localLines(
  context: ClassContext,
  code: MethodCode,
  pc: number,
  { before, after = before }: Step,
): DetailsLine[] {
  const position = code.positions.get(pc) ?? -1;
  const instruction = code.instructions[position];
  const writes = instruction?.kind === "iinc" || instruction?.opcode.category === "store";
  const used = instruction && "slot" in instruction ? instruction.slot : undefined;
  const inScope = code.locals.all.filter(({ scope }) => !scope || (scope.start <= pc && pc < scope.end));
  const names = new Map(inScope.concat(code.locals.usedBy(position) ?? []).map(({ slot, name }) => [slot, name]));
  const slots = Array.from(after.locals, (now, slot) => ({ slot, old: before.locals[slot] ?? UNSET, now })).filter(
    ({ slot, old, now }) =>
      slot === used || (now.kind !== "half" && now.kind !== "unset" && (now.kind !== "unusable" || old !== now)),
  );
  if (slots.length === 0) return [{ value: [muted("none set")] }];
  // The local that the instruction uses must survive the cut.
  const shown = slots.filter(({ slot }, at) => at < MAX_LOCAL_LINES - 1 || slot === used);
  return capped([...new Set([...shown, ...slots])], MAX_LOCAL_LINES, ({ slot, old, now }) => {
    const name = names.get(slot);
    const type = valueText(context, now);
    const change: Rich = sameValue(old, now) ? type : [...valueText(context, old), " → ", ...type];
    return {
      label: halfOf(now) ? `${slot}–${slot + 1}` : String(slot),
      value: [
        ...(name === undefined ? [] : [visible(name), ": "]),
        ...change,
        ...(slot === used ? [muted(writes ? " (written)" : " (read)")] : []),
      ],
    };
  });
}

function remark(text: string): DetailsSection[] {
  return [{ heading: "Stack and locals", lines: [{ value: [muted(text)] }] }];
}

/** The operand stack and the locals, before and after the instruction at `pc`. */
export function frameSections(context: ClassContext, method: Member, pc: number): DetailsSection[] {
  const flow = flowOf(context, method);
  if (flow.kind !== "flow") return remark(REASONS[flow.kind]);
  const code = codeOf(context, method);
  if (!code?.positions.has(pc)) return [];
  if (flow.unreachable.has(pc)) return remark("Unreachable: no path from the start of the method leads here.");
  const step = flow.stepAt(pc);
  if (!step) return remark("Not known: the code that may lead here is damaged.");
  const { before, after, untouched } = step;
  const found = flow.problems.get(pc);
  return [
    ...(found === undefined ? [] : [{ heading: "Problem", lines: [{ value: [problem(found)] }] }]),
    { heading: "Stack before", lines: stackLines(context, before, untouched, "popped") },
    ...(after ? [{ heading: "Stack after", lines: stackLines(context, after, untouched, "pushed") }] : []),
    { heading: "Locals", lines: localLines(context, code, pc, step) },
  ];
}
