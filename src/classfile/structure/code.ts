import { decodeInstructions } from "../instructions.ts";
import type { CodeAttribute } from "../model/attributes.ts";
import type { Instruction, SwitchCase } from "../model/instructions.ts";
import type { Located } from "../model/located.ts";
import type { Fields, Shape } from "./fields.ts";
import { note, place, reference } from "./node.ts";

/** JVMS 4.7.3 */
const MAX_CODE_LENGTH = 65_535;
const WIDE = 0xc4;

interface Placed extends Located {
  readonly instruction: Instruction;
}

function jump(f: Fields, name: string, pc: number, target: number): void {
  f.number("s4", name, target - pc, place(target));
}

function switchFields(f: Fields, instruction: Extract<Instruction, { cases: unknown }>): void {
  const { pc, cases } = instruction;
  f.bytes("padding", 3 - (pc % 4), note("aligns the operands to a multiple of four"));
  jump(f, "default", pc, instruction.defaultTarget);
  if (instruction.kind === "tableswitch") {
    f.number("s4", "low", instruction.low);
    f.number("s4", "high", instruction.high);
    f.array("jump_offsets", cases, 4, (inner, { target }, label) => jump(inner, label, pc, target));
    return;
  }
  const pair: Shape<SwitchCase & Located> = {
    meaning: ({ key }) => note(`case ${key}`),
    fields(inner, { key, target }) {
      inner.number("s4", "match", key);
      jump(inner, "offset", pc, target);
    },
  };
  f.number("s4", "npairs", cases.length);
  f.array("pairs", cases, 8, (inner, item, label) => {
    inner.structure(label, { ...item, start: inner.at, end: inner.at + 8 }, pair);
  });
}

/** JVMS 6.5 */
function instructionFields(f: Fields, { instruction }: Placed): void {
  const { opcode, pc } = instruction;
  const wide = "wide" in instruction && instruction.wide;
  if (wide) f.u1("prefix", WIDE, note("wide"));
  f.u1("opcode", opcode.code, note(opcode.mnemonic));
  switch (instruction.kind) {
    case "simple":
      return;
    case "local":
      if (!instruction.implicit) f.number(wide ? "u2" : "u1", "index", instruction.slot, note("local variable"));
      return;
    case "iinc":
      f.number(wide ? "u2" : "u1", "index", instruction.slot, note("local variable"));
      return f.number(wide ? "s2" : "s1", "const", instruction.delta);
    case "push":
      if (opcode.format === "byte") return f.number("s1", "byte", instruction.value);
      return f.number("s2", "value", instruction.value);
    case "pool":
      return f.number(
        opcode.format === "pool1" ? "u1" : "u2",
        "index",
        instruction.index,
        reference(instruction.index),
      );
    case "invokeinterface":
      f.index("index", instruction.index);
      f.u1("count", instruction.count);
      return f.u1("zero");
    case "invokedynamic":
      f.index("index", instruction.index);
      return f.u2("zero");
    case "multianewarray":
      f.index("index", instruction.index);
      return f.u1("dimensions", instruction.dimensions);
    case "newarray":
      return f.u1("atype", instruction.atype, note(instruction.elementType));
    case "branch": {
      const { target } = instruction;
      return f.number(opcode.format === "branch2" ? "s2" : "s4", "branchoffset", target - pc, place(target));
    }
    case "tableswitch":
    case "lookupswitch":
      return switchFields(f, instruction);
    default:
      return instruction satisfies never;
  }
}

const INSTRUCTION: Shape<Placed> = {
  key: ({ instruction }) => instruction.pc,
  meaning: ({ instruction }) => ({
    kind: "instruction",
    pc: instruction.pc,
    mnemonic: instruction.opcode.mnemonic,
    index: "index" in instruction ? instruction.index : undefined,
  }),
  fields: instructionFields,
};

/** The `code` array, as instructions that are keyed by pc. */
export function codeFields(f: Fields, attribute: CodeAttribute): void {
  const { code, codeStart } = attribute;
  const end = codeStart + code.length;
  if (code.length > MAX_CODE_LENGTH) {
    f.unread("code", end, { kind: "problem", text: `the code is longer than the ${MAX_CODE_LENGTH} bytes allowed` });
    return;
  }
  const { instructions, fault } = decodeInstructions(attribute);
  const placed = instructions.map((instruction) => {
    const start = codeStart + instruction.pc;
    return { instruction, start, end: start + instruction.length };
  });
  f.table("code", placed, INSTRUCTION);
  if (fault) f.unread("unread code", end, { kind: "problem", text: fault.message });
}
