import { s1, s2, s4, u1, u2 } from "./bytes.ts";
import { ClassFormatError, faultOf } from "./fault.ts";
import type { CodeAttribute } from "./model/attributes.ts";
import type { DecodedCode, Instruction, Opcode, SwitchCase } from "./model/instructions.ts";
import { OPCODES } from "./opcodes.ts";

type Code = Pick<CodeAttribute, "code" | "codeStart">;

/** JVMS table 6.5.newarray-A, from type 4 on. */
const ARRAY_TYPES = ["boolean", "char", "float", "double", "byte", "short", "int", "long"];

/** By opcode, found by decoding each with operands of zero; 0 for those whose operands matter. */
const LENGTHS = Uint8Array.from(OPCODES, ({ code, format }) =>
  format === "wide" || format === "newarray" || format.endsWith("switch")
    ? 0
    : decodeAt({ code: Uint8Array.of(code, 0, 0, 0, 0), codeStart: 0 }, 0).length,
);

/** Never throws. Pool indices and branch targets are given as written, so they may lead nowhere. */
export function decodeInstructions(source: Code): DecodedCode {
  const instructions: Instruction[] = [];
  const size = source.code.length;
  try {
    for (let pc = 0; pc < size;) {
      const instruction = decodeAt(source, pc);
      // Instructions have too many shapes for V8 to read a property of one quickly.
      const next = pc + (LENGTHS[u1(source.code, pc)] || instruction.length);
      if (next > size) cutShort(source, pc, instruction.opcode);
      instructions.push(instruction);
      pc = next;
    }
    return { instructions, fault: undefined };
  } catch (error) {
    return { instructions, fault: faultOf(error) };
  }
}

function fail(source: Code, pc: number, cause: string): never {
  throw new ClassFormatError(`${cause} at pc ${pc}`, source.codeStart + pc);
}

function cutShort(source: Code, pc: number, opcode: Opcode): never {
  return fail(source, pc, `the code ends inside ${opcode.mnemonic}`);
}

function decodeAt(source: Code, pc: number): Instruction {
  const { code } = source;
  const opcode = OPCODES[u1(code, pc)] ?? fail(source, pc, `the code has unknown opcode ${u1(code, pc)}`);
  const at = pc + 1;
  // Cases are tried in order, so the commonest come first.
  switch (opcode.format) {
    case "pool2":
      return { kind: "pool", pc, length: 3, opcode, index: u2(code, at) };
    case "none":
      return { kind: "simple", pc, length: 1, opcode };
    case "implicitLocal": {
      const slot = opcode.mnemonic.charCodeAt(opcode.mnemonic.length - 1) - "0".charCodeAt(0);
      return { kind: "local", pc, length: 1, opcode, slot, implicit: true, wide: false };
    }
    case "local":
      return { kind: "local", pc, length: 2, opcode, slot: u1(code, at), implicit: false, wide: false };
    case "branch2":
      return { kind: "branch", pc, length: 3, opcode, target: pc + s2(code, at) };
    case "pool1":
      return { kind: "pool", pc, length: 2, opcode, index: u1(code, at) };
    case "invokeinterface":
      return { kind: "invokeinterface", pc, length: 5, opcode, index: u2(code, at), count: u1(code, at + 2) };
    case "iinc":
      return { kind: "iinc", pc, length: 3, opcode, slot: u1(code, at), delta: s1(code, at + 1), wide: false };
    case "byte":
      return { kind: "push", pc, length: 2, opcode, value: s1(code, at) };
    case "short":
      return { kind: "push", pc, length: 3, opcode, value: s2(code, at) };
    case "branch4":
      return { kind: "branch", pc, length: 5, opcode, target: pc + s4(code, at) };
    case "invokedynamic":
      return { kind: "invokedynamic", pc, length: 5, opcode, index: u2(code, at) };
    case "multianewarray":
      return { kind: "multianewarray", pc, length: 4, opcode, index: u2(code, at), dimensions: u1(code, at + 2) };
    case "newarray": {
      const atype = code[at] ?? cutShort(source, pc, opcode);
      const elementType = ARRAY_TYPES[atype - 4] ?? fail(source, pc, `newarray has unknown element type ${atype}`);
      return { kind: "newarray", pc, length: 2, opcode, atype, elementType };
    }
    case "tableswitch":
    case "lookupswitch":
      return decodeSwitch(source, pc, opcode);
    case "wide":
      return decodeWide(source, pc, code[at] ?? cutShort(source, pc, opcode));
  }
}

function decodeWide(source: Code, pc: number, widened: number): Instruction {
  const opcode = OPCODES[widened];
  const slot = u2(source.code, pc + 2);
  if (opcode?.format === "local") return { kind: "local", pc, length: 4, opcode, slot, implicit: false, wide: true };
  if (opcode?.format !== "iinc") fail(source, pc, `wide cannot modify ${opcode?.mnemonic ?? `opcode ${widened}`}`);
  return { kind: "iinc", pc, length: 6, opcode, slot, delta: s2(source.code, pc + 4), wide: true };
}

function decodeSwitch(source: Code, pc: number, opcode: Opcode): Instruction {
  const { code } = source;
  const isTable = opcode.format === "tableswitch";
  // Switch operands align to the start of the code, not the file.
  const header = (pc + 4) & ~3;
  const first = header + (isTable ? 12 : 8);
  if (first > code.length) cutShort(source, pc, opcode);

  const low = s4(code, header + 4);
  const high = s4(code, header + 8);
  const count = isTable ? high - low + 1 : s4(code, header + 4);
  if (isTable && count < 1) fail(source, pc, `tableswitch runs from ${low} down to ${high}`);
  if (count < 0) fail(source, pc, `lookupswitch has ${count} cases`);
  const step = isTable ? 4 : 8;
  const end = first + count * step;
  if (end > code.length) cutShort(source, pc, opcode);

  const cases: SwitchCase[] = [];
  for (let at = first; at < end; at += step) {
    cases.push({ key: isTable ? low + cases.length : s4(code, at), target: pc + s4(code, at + step - 4) });
  }
  const defaultTarget = pc + s4(code, header);
  const length = end - pc;
  return isTable
    ? { kind: "tableswitch", pc, length, opcode, defaultTarget, low, high, cases }
    : { kind: "lookupswitch", pc, length, opcode, defaultTarget, cases };
}
