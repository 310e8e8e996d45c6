import type { Address, Position } from "../../links/address.ts";
import { moveWithin } from "../../links/position.ts";
import type { Target } from "../../views/rich.ts";
import { lastTarget } from "./last-target.ts";
import { currentAddress, navigate, replaceAddress } from "./location.ts";

/** A position means a place in the class on show. The Overview keeps its target unless the link names one. */
export function resolveTarget(target: Target, from: Address | undefined = currentAddress()): Address {
  if ("page" in target) return target.page === "home" ? { ...target, target: target.target ?? lastTarget() } : target;
  return from?.page === "class" ? moveWithin(from, target) : { page: "home" };
}

export function goTo(target: Target): void {
  navigate(resolveTarget(target));
}

/** Puts the selected row in the address, without a step in the history. */
export function select(position: Position): void {
  replaceAddress(resolveTarget(position));
}
