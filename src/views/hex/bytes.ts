import type { Fault } from "../../classfile/index.ts";
import { trailingBytes } from "../../classfile/structure/class-structure.ts";
import { isBranch, type StructureNode } from "../../classfile/structure/node.ts";
import type { ClassContext } from "../class-context.ts";
import { hexBytes } from "../class/parts.ts";
import { visible } from "../visible.ts";
import { firstFault } from "./first-fault.ts";
import { rootOf, type Place } from "./tree.ts";

export interface HexSummary {
  readonly size: number;
  /** How many bytes follow the end of the class. */
  readonly trailing: number;
  readonly fault: Fault | undefined;
  /** The class was cut down to fit a link, so these are not the bytes of the file. */
  readonly excerpt: boolean;
}

export type Tint = "lead" | "reference" | "number" | "text" | "plain" | "warning" | "error";

/** The bytes from `start` on, with a tint for each and whether a field ends with it. */
export interface ByteWindow {
  readonly start: number;
  readonly bytes: Uint8Array;
  readonly tints: readonly Tint[];
  readonly ends: readonly boolean[];
}

export function hexSummary({ classFile, excerpt }: ClassContext): HexSummary {
  const fault = firstFault(classFile);
  return {
    size: classFile.bytes.length,
    trailing: trailingBytes(classFile),
    fault: fault && { offset: fault.offset, message: visible(fault.message) },
    excerpt: excerpt !== undefined,
  };
}

const LEADS = new Set(["magic", "tag", "prefix", "opcode", "frame_type", "target_type", "attribute_name_index"]);

function tintOf({ type, name, meaning }: StructureNode): Tint {
  if (type === "unread") return meaning?.kind === "warning" ? "warning" : "error";
  if (type === "bytes") return meaning?.kind === "text" ? "text" : "plain";
  if (LEADS.has(name)) return "lead";
  return meaning?.kind === "reference" ? "reference" : "number";
}

export function byteWindow({ classFile }: ClassContext, start: number, end: number): ByteWindow {
  const tints: Tint[] = [];
  const ends: boolean[] = [];
  function visit(place: Place): void {
    const { node } = place;
    if (node.end <= start || node.start >= end) return;
    if (isBranch(node)) return place.children.forEach(visit);
    const tint = tintOf(node);
    for (let at = Math.max(start, node.start); at < Math.min(end, node.end); at++) {
      tints.push(at === classFile.fault?.offset ? "error" : tint);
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
