import type { ClassAddress, ClassView, Position } from "./address.ts";

/** The view that a position shows, also when it names none. */
export function viewOf(position: Position): ClassView {
  if (position.view) return position.view;
  if (position.method !== undefined) return "bytecode";
  return position.index === undefined ? "class" : "pool";
}

/** A move that names no member keeps the current one, so a look at the pool does not lose the instruction. */
export function moveWithin(current: ClassAddress, move: Position): ClassAddress {
  const namesMember = move.method !== undefined || move.field !== undefined || move.row !== undefined;
  if (!namesMember) return { ...current, byte: undefined, ...move };
  const { method, pc, field, row, index, byte } = move;
  return { ...current, view: viewOf(move), method, pc, field, row, index, byte };
}
