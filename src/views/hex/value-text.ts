import { accessFlags } from "../../classfile/index.ts";
import type { Meaning } from "../../classfile/structure/node.ts";
import type { Position } from "../../links/address.ts";
import type { ClassContext } from "../class-context.ts";
import { firstFault } from "../faults.ts";
import { abbreviate, constantText, stringText } from "../format/constants.ts";
import { fieldKey, memberName, methodKey } from "../format/members.ts";
import { hex, muted, numeral, poolLink, problem } from "../format/spans.ts";
import type { Rich } from "../rich.ts";
import { visible } from "../visible.ts";
import type { Place } from "./tree.ts";

const MAX_TEXT = 200;

function instructionAt(place: Place | undefined, pc: number): Position | undefined {
  if (!place) return undefined;
  const { meaning } = place.node;
  if (meaning?.kind !== "method") return instructionAt(place.parent, pc);
  return { view: "bytecode", method: methodKey(meaning.member), pc };
}

function referenceText(context: ClassContext, index: number): Rich {
  return index === 0 ? [numeral(0), muted(" none")] : [poolLink(index), " ", ...constantText(context, index)];
}

function meaningText(context: ClassContext, place: Place, meaning: Meaning): Rich {
  const { node } = place;
  const value = "value" in node ? node.value : undefined;
  const number = value === undefined ? [] : [numeral(value), " "];
  const bits = value === undefined ? [] : [numeral(hex(value, 2 * (node.end - node.start)))];
  switch (meaning.kind) {
    case "note":
      return [...number, node.type === "structure" ? visible(meaning.text) : muted(visible(meaning.text))];
    case "text":
      return stringText(meaning.text.slice(0, MAX_TEXT));
    case "problem": {
      // A banner gives the message of the first fault.
      const first = firstFault(context.classFile);
      return [
        problem(first?.message === meaning.text ? `reading stopped at ${hex(first.offset, 4)}` : visible(meaning.text)),
      ];
    }
    case "warning":
      return [{ text: meaning.text, tone: "warning" }];
    case "reference":
      return referenceText(context, meaning.index);
    case "constant": {
      const kind = context.classFile.pool.at(meaning.index)?.kind;
      return [poolLink(meaning.index), muted(` ${kind} `), ...constantText(context, meaning.index)];
    }
    case "flags":
      return [...bits, ...accessFlags(value ?? 0, meaning.of).map(({ name }) => muted(` ${name}`))];
    case "bits":
      return bits;
    case "field": {
      const { member } = meaning;
      return [
        memberName(member.name, { view: "class", field: fieldKey(member) }),
        muted(` ${visible(member.descriptor)}`),
      ];
    }
    case "method": {
      const { member } = meaning;
      return [
        memberName(member.name, { view: "bytecode", method: methodKey(member) }),
        muted(visible(member.descriptor)),
      ];
    }
    case "instruction": {
      const operand = meaning.index === undefined ? [] : [" ", ...referenceText(context, meaning.index)];
      return [{ text: meaning.mnemonic, tone: "keyword", to: instructionAt(place, meaning.pc) }, ...operand];
    }
    case "pc": {
      const link = { ...numeral(meaning.pc), to: instructionAt(place, meaning.pc) };
      return value === meaning.pc && node.type === "u2" ? [link] : [...number, muted("→ pc "), link];
    }
  }
}

/** A node's decoded value, with links to the other views. */
export function valueText(context: ClassContext, place: Place): Rich {
  const { node } = place;
  if (node.meaning) return abbreviate(meaningText({ ...context, names: undefined }, place, node.meaning), MAX_TEXT);
  return "value" in node ? [numeral(node.value)] : [];
}

/** What tells a structure from its siblings in a path: a member's or attribute's name, a mnemonic. */
export function shortName({ classFile }: ClassContext, { node }: Place): string | undefined {
  const { meaning } = node;
  if (node.type !== "structure" || !meaning) return undefined;
  if ("member" in meaning) return meaning.member.name;
  if ("text" in meaning) return meaning.text;
  if (meaning.kind === "constant") return classFile.pool.at(meaning.index)?.kind;
  return meaning.kind === "instruction" ? meaning.mnemonic : undefined;
}
