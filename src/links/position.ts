import type { ClassAddress, ClassView, Position } from "./address.ts";

/** The view that a position shows, also when it names none. */
export function viewOf(position: Position): ClassView {
  if (position.view) return position.view;
  if (position.method !== undefined) return "bytecode";
  return position.index === undefined ? "class" : "pool";
}

/** Every key of a position and no other, in the order that an address has them. */
export function positionIn({ view, method, pc, field, index, row, byte, line, switches, text }: Position): Position {
  return { view, method, pc, field, index, row, byte, line, switches, text };
}

/** A move that names no member keeps the current one, so a look at the pool does not lose the instruction. */
export function moveWithin(current: ClassAddress, move: Position): ClassAddress {
  const namesMember = move.method !== undefined || move.field !== undefined || move.row !== undefined;
  if (!namesMember && move.line === undefined) return { ...current, byte: undefined, line: undefined, ...move };
  return {
    ...current,
    ...positionIn(move),
    view: viewOf(move),
    switches: current.switches,
    text: move.text ?? current.text,
  };
}
