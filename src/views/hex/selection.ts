import { findAttribute, type ClassFile, type Located } from "../../classfile/index.ts";
import type { Position } from "../../links/address.ts";
import type { ClassContext } from "../class-context.ts";
import { faultyByte } from "../faults.ts";
import { abbreviate } from "../format/constants.ts";
import { fieldKey, methodKey } from "../format/members.ts";
import { hex } from "../format/spans.ts";
import { plainText, type Rich } from "../rich.ts";
import { visible } from "../visible.ts";
import { rootOf, type Place } from "./tree.ts";
import { shortName, valueText } from "./value-text.ts";

export type HexQuery =
  /** The field that holds a byte. */
  | { readonly kind: "field"; readonly byte: number }
  | { readonly kind: "node"; readonly id: string }
  /** What an address names. Of an index and a member, `prefer` says which counts. */
  | { readonly kind: "position"; readonly position: Position; readonly prefer: "index" | "member" };

export interface PathStep {
  readonly id: string;
  readonly start: number;
  readonly label: string;
}

export interface HexSelection extends Located {
  readonly id: string;
  /** The byte that was asked for, or else the first. */
  readonly byte: number;
  /** The structures around it and itself, outermost first. */
  readonly path: readonly PathStep[];
  readonly value: Rich;
}

export interface HexAnswer {
  readonly selection?: HexSelection;
  /** Set if the class lacks what was asked for. */
  readonly missing?: string;
}

const MAX_LABEL = 48;

function select(context: ClassContext, place: Place, byte = place.node.start): HexAnswer {
  // A row's name repeats that of its table.
  const steps = place.path.filter((step) => step === place || step.node.type !== "table");
  const path = steps.map((step) => {
    const { name, start } = step.node;
    // The last step's value follows the path, and says the same.
    const short = step === place ? undefined : shortName(context, step);
    const label = short === undefined ? name : `${name} ${plainText(abbreviate([visible(short)], MAX_LABEL))}`;
    return { id: step.id, start, label };
  });
  const { start, end } = place.node;
  return { selection: { id: place.id, start, end, byte, path, value: valueText(context, place) } };
}

function atByte(context: ClassContext, byte: number, widen: boolean): HexAnswer {
  const { classFile } = context;
  if (byte >= classFile.bytes.length) return { missing: `This class has no byte at ${hex(byte, 4)}.` };
  const leaf = rootOf(classFile).leafAt(byte);
  const starting = widen ? leaf.path.findLast(({ node }) => node.type === "structure" && node.start === byte) : leaf;
  return select(context, starting ?? leaf, byte);
}

/** An offset, or what is missing. */
function memberOffset(file: ClassFile, { method, pc, field }: Position): number | string | undefined {
  if (method === undefined) {
    if (field === undefined) return undefined;
    return file.fields.find((member) => fieldKey(member) === field)?.start ?? `field ${field}`;
  }
  const member = file.methods.find((candidate) => methodKey(candidate) === method);
  if (!member) return `method ${method}`;
  if (pc === undefined) return member.start;
  const code = findAttribute(member.attributes, "Code");
  return code && pc < code.code.length ? code.codeStart + pc : `pc ${pc} in ${method}`;
}

function atPosition(context: ClassContext, position: Position, prefer: "index" | "member"): HexAnswer {
  const { classFile } = context;
  const { byte, index } = position;
  const constant = index === undefined ? undefined : classFile.pool.offset(index) || `constant #${index}`;
  const member = memberOffset(classFile, position);
  const found = byte ?? (prefer === "index" ? (constant ?? member) : (member ?? constant));
  if (typeof found === "string") return { missing: `This class has no ${visible(found)}.` };
  if (found !== undefined) return atByte(context, found, true);
  const faulty = faultyByte(classFile);
  return faulty === undefined ? {} : atByte(context, faulty, false);
}

export function hexSelection(context: ClassContext, query: HexQuery): HexAnswer {
  switch (query.kind) {
    case "field":
      return atByte(context, query.byte, false);
    case "node": {
      const place = rootOf(context.classFile).withId(query.id);
      return place ? select(context, place) : {};
    }
    case "position":
      return atPosition(context, query.position, query.prefer);
  }
}
