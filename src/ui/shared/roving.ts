import type { KeyboardEvent } from "react";

/** Moves the focus among the children of a tab list or menu, round and round. Gives the child that it moved to. */
export function rove(event: KeyboardEvent<HTMLElement>, back: string, forward: string): HTMLElement | undefined {
  const items = Array.from(event.currentTarget.children).filter((child) => child instanceof HTMLElement);
  const from = items.findIndex((item) => item === document.activeElement);
  const to = new Map([
    [back, from - 1],
    [forward, (from + 1) % items.length],
    ["Home", 0],
    ["End", -1],
  ]).get(event.key);
  if (to === undefined || event.altKey || event.metaKey) return undefined;
  event.preventDefault();
  items.at(to)?.focus();
  return items.at(to);
}
