import type { FieldType } from "../../classfile/index.ts";

export type NumberKind = "int" | "float" | "long" | "double";

/** What one slot of the stack or the locals holds. Modelled on JVMS 4.10.1.2, but needs no class hierarchy. */
export type Value =
  | { readonly kind: NumberKind | "null" | "uninitializedThis" }
  /** The second slot of a long or double. */
  | { readonly kind: "half"; readonly of: NumberKind }
  /** One of these classes or array descriptors, sorted. Empty once there are too many to list. */
  | { readonly kind: "reference"; readonly names: readonly string[] }
  /** `pc` is that of the `new` instruction. */
  | { readonly kind: "uninitialized"; readonly pc: number; readonly name: string }
  /** `pc` is where `ret` will go, unless several calls are shown as one. */
  | { readonly kind: "returnAddress"; readonly pc: number | undefined }
  /** `unusable` differs by path or was partly overwritten. `unknown` follows a problem, and passes for anything. */
  | { readonly kind: "unset" | "unusable" | "unknown" };

/** A long or double takes two slots in both lists. The top of the stack is last; locals past the end are unset. */
export interface Frame {
  readonly stack: readonly Value[];
  readonly locals: readonly Value[];
}

export const INT: Value = { kind: "int" };
export const FLOAT: Value = { kind: "float" };
export const LONG: Value = { kind: "long" };
export const DOUBLE: Value = { kind: "double" };
export const NULL: Value = { kind: "null" };
export const UNINITIALIZED_THIS: Value = { kind: "uninitializedThis" };
export const UNSET: Value = { kind: "unset" };
export const UNUSABLE: Value = { kind: "unusable" };
export const UNKNOWN: Value = { kind: "unknown" };
const LONG_HALF: Value = { kind: "half", of: "long" };
const DOUBLE_HALF: Value = { kind: "half", of: "double" };
const SOME_REFERENCE: Value = { kind: "reference", names: [] };
const SOME_ADDRESS: Value = { kind: "returnAddress", pc: undefined };

const MAX_CANDIDATES = 8;

export function reference(name: string): Value {
  return { kind: "reference", names: [name] };
}

/** The second slot, for a value that has one. */
export function halfOf({ kind }: Value): Value | undefined {
  if (kind === "long") return LONG_HALF;
  return kind === "double" ? DOUBLE_HALF : undefined;
}

export function descriptorOf(type: FieldType): string {
  if (type.kind === "array") return `[${descriptorOf(type.element)}`;
  if (type.kind === "class") return `L${type.name};`;
  return primitiveLetter(type.name);
}

export function primitiveLetter(name: string): string {
  if (name === "long") return "J";
  return name === "boolean" ? "Z" : name.charAt(0).toUpperCase();
}

/** The value that a field descriptor stands for: boolean, byte, char and short are all int. */
export function valueOf(descriptor: string): Value {
  switch (descriptor.charAt(0)) {
    case "L":
      return reference(descriptor.slice(1, -1));
    case "[":
      return reference(descriptor);
    case "J":
      return LONG;
    case "D":
      return DOUBLE;
    case "F":
      return FLOAT;
    default:
      return INT;
  }
}

/** What a slot holds where two paths meet. It is `a` itself exactly when `b` adds nothing. */
export function join(a: Value, b: Value): Value {
  if (a === b || a.kind === "unknown") return a;
  if (b.kind === "unknown") return b;
  if (a.kind === "reference" && b.kind === "null") return a;
  if (a.kind === "null" && b.kind === "reference") return b;
  if (a.kind === "reference" && b.kind === "reference") {
    if (a.names.length === 0) return a;
    if (b.names.length === 0) return b;
    if (b.names.every((name) => a.names.includes(name))) return a;
    const names = [...new Set([...a.names, ...b.names])].toSorted();
    return names.length > MAX_CANDIDATES ? SOME_REFERENCE : { kind: "reference", names };
  }
  if (a.kind === "uninitialized" && b.kind === "uninitialized" && a.pc === b.pc) return a;
  if (a.kind === "returnAddress" && b.kind === "returnAddress") return a.pc === b.pc ? a : SOME_ADDRESS;
  return UNUSABLE;
}

export function sameValue(a: Value, b: Value): boolean {
  return join(a, b) === a && join(b, a) === b;
}

/** Slot by slot. It is `a` itself exactly when `b` adds nothing. */
export function joinSlots(a: readonly Value[], b: readonly Value[]): readonly Value[] {
  let joined: Value[] | undefined;
  for (let slot = 0, end = Math.max(a.length, b.length); slot < end; slot++) {
    const old = a[slot] ?? UNSET;
    const value = join(old, b[slot] ?? UNSET);
    if (value === old) continue;
    joined ??= [...a];
    setSlot(joined, slot, value);
  }
  return joined ?? a;
}

export function setSlot(slots: Value[], slot: number, value: Value): void {
  while (slots.length < slot) slots.push(UNSET);
  slots[slot] = value;
}

/** For a message. It holds no text from the file. */
export function kindPhrase(value: Value): string {
  switch (value.kind) {
    case "int":
      return "an int";
    case "float":
    case "long":
    case "double":
      return `a ${value.kind}`;
    case "null":
      return "null";
    case "reference":
      return "a reference";
    case "half":
      return `half of a ${value.of}`;
    case "uninitialized":
    case "uninitializedThis":
      return "an object whose constructor has not run";
    case "returnAddress":
      return "a return address";
    case "unset":
      return "nothing";
    case "unusable":
    case "unknown":
      return "no value of one definite kind";
  }
}
