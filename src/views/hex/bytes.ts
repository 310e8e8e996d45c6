import type { Fault } from "../../classfile/index.ts";
import { isBranch, type StructureNode } from "../../classfile/structure/node.ts";
import type { ClassContext } from "../class-context.ts";
import { evidentFault, faultyByte, firstFault } from "../faults.ts";
import { hexBytes } from "../format/numbers.ts";
import { visible } from "../visible.ts";
import { rootOf, type Place } from "./tree.ts";

export interface HexSummary {
  readonly size: number;
  /** One that the heading of the class does not name. */
  readonly fault: Fault | undefined;
}

type Tint = "lead" | "reference" | "number" | "text" | "plain" | "unread" | "trailing" | "fault";

/** The bytes from `start` on, with a tint for each and whether a field ends with it. */
export interface ByteWindow {
  readonly start: number;
  readonly bytes: Uint8Array;
  readonly tints: readonly Tint[];
  readonly ends: readonly boolean[];
}

export function hexSummary({ classFile }: ClassContext): HexSummary {
  const fault = evidentFault(classFile) ? undefined : firstFault(classFile);
  return {
    size: classFile.bytes.length,
    fault: fault && { offset: fault.offset, message: visible(fault.message) },
  };
}

const LEADS = new Set(["magic", "tag", "prefix", "opcode", "frame_type", "target_type", "attribute_name_index"]);

function tintOf({ type, name, meaning }: StructureNode): Tint {
  if (type === "unread") return meaning?.kind === "warning" ? "trailing" : "unread";
  if (type === "bytes") return meaning?.kind === "text" ? "text" : "plain";
  if (LEADS.has(name)) return "lead";
  return meaning?.kind === "reference" ? "reference" : "number";
}

export function byteWindow({ classFile }: ClassContext, start: number, end: number): ByteWindow {
  const tints: Tint[] = [];
  const ends: boolean[] = [];
  const faulty = faultyByte(classFile);
  function visit(place: Place): void {
    const { node } = place;
    if (node.end <= start || node.start >= end) return;
    if (isBranch(node)) return place.children.forEach(visit);
    const tint = tintOf(node);
    for (let at = Math.max(start, node.start); at < Math.min(end, node.end); at++) {
      tints.push(at === faulty ? "fault" : tint);
      ends.push(at === node.end - 1);
    }
  }
  visit(rootOf(classFile));
  return { start, bytes: classFile.bytes.slice(start, end), tints, ends };
}

/** "ca fe ba be" */
export function hexText({ classFile }: ClassContext, start: number, end: number): string {
  return hexBytes(classFile.bytes.subarray(start, end), " ");
}
