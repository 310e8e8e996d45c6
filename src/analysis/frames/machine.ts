import { UNKNOWN, UNSET, UNUSABLE, halfOf, kindPhrase, sameValue, setSlot, type Frame, type Value } from "./values.ts";

export interface Limits {
  readonly maxStack: number;
  readonly maxLocals: number;
}

/** Whether `found` is of the kind of `wanted`. Classes are not compared, since that takes their hierarchy. */
function fits(found: Value, wanted: Value): boolean {
  if (found.kind === wanted.kind || found.kind === "unknown") return true;
  return wanted.kind === "reference" && found.kind === "null";
}

export function isUninitialized({ kind }: Value): boolean {
  return kind === "uninitialized" || kind === "uninitializedThis";
}

/** A frame that instructions change. After a problem it carries on as well as it can. */
export class Machine implements Frame {
  readonly stack: Value[];
  readonly locals: Value[];
  /** Set by whatever changes a local. */
  localsChanged = true;
  /** How many slots at the bottom of the stack nothing has popped. */
  untouched: number;
  /** Slots visited by the operations whose cost grows with the frame. */
  work = 0;
  readonly report: (problem: string) => void;
  private readonly limits: Limits;

  constructor({ stack, locals }: Frame, limits: Limits, report: (problem: string) => void) {
    this.stack = [...stack];
    this.locals = [...locals];
    this.untouched = stack.length;
    this.limits = limits;
    this.report = report;
  }

  push(value: Value): void {
    const half = halfOf(value);
    this.stack.push(value);
    if (half) this.stack.push(half);
    this.checkHeight();
  }

  checkHeight(): void {
    const { maxStack } = this.limits;
    const { length } = this.stack;
    if (length > maxStack) this.report(`The stack grows to height ${length}, but max_stack is ${maxStack}.`);
  }

  private popSlot(): Value {
    const value = this.stack.pop();
    this.untouched = Math.min(this.untouched, this.stack.length);
    if (!value) this.report("Stack underflow: the instruction takes more than the stack holds.");
    return value ?? UNKNOWN;
  }

  /** One whole value, of any kind. */
  popAny(): Value {
    const top = this.popSlot();
    return top.kind === "half" ? this.popSlot() : top;
  }

  pop(wanted: Value, alsoAllowed?: (found: Value) => boolean): Value {
    const found = this.popAny();
    if (found.kind === "unknown" && halfOf(wanted) && this.stack.at(-1)?.kind === "unknown") this.popSlot();
    if (fits(found, wanted) || alsoAllowed?.(found)) return found;
    this.report(`Expected ${kindPhrase(wanted)} on the stack, but found ${kindPhrase(found)}.`);
    return UNKNOWN;
  }

  /** Slots as `pop2` and the `dup` family take them, bottom first. */
  popSlots(count: number): Value[] {
    const taken = Array.from({ length: count }, () => this.popSlot()).toReversed();
    if (taken[0]?.kind !== "half") return taken;
    this.report(`The instruction splits a ${taken[0].of} on the stack.`);
    this.popSlot();
    this.stack.push(UNKNOWN);
    return taken.with(0, UNKNOWN);
  }

  private checkRange(slot: number, value: Value): void {
    const last = halfOf(value) ? slot + 1 : slot;
    const { maxLocals } = this.limits;
    if (last >= maxLocals) this.report(`Local ${last} is out of range: max_locals is ${maxLocals}.`);
  }

  load(slot: number, wanted: Value, alsoAllowed?: (found: Value) => boolean): Value {
    this.checkRange(slot, wanted);
    const found = this.locals[slot] ?? UNSET;
    if (fits(found, wanted) || alsoAllowed?.(found)) return found;
    if (found.kind === "unset") this.report(`Local ${slot} is read before it is set.`);
    else if (found.kind === "unusable") this.report(`Local ${slot} is not ${kindPhrase(wanted)} on every path here.`);
    else this.report(`Expected ${kindPhrase(wanted)} in local ${slot}, but found ${kindPhrase(found)}.`);
    return UNKNOWN;
  }

  store(slot: number, value: Value): void {
    this.checkRange(slot, value);
    const { locals } = this;
    const half = halfOf(value);
    const next = slot + (half ? 2 : 1);
    this.work += Math.max(0, slot - locals.length);
    if (locals[slot]?.kind === "half") locals[slot - 1] = UNUSABLE;
    if (locals[next]?.kind === "half") locals[next] = UNUSABLE;
    setSlot(locals, slot, value);
    if (half) locals[slot + 1] = half;
    this.localsChanged = true;
  }

  /** Changes every copy of a value, as a constructor does. */
  replace(old: Value, value: Value): void {
    for (const slots of [this.stack, this.locals]) {
      this.work += slots.length;
      slots.forEach((found, slot) => {
        if (found.kind !== old.kind || !sameValue(found, old)) return;
        slots[slot] = value;
        this.localsChanged ||= slots === this.locals;
      });
    }
  }
}
