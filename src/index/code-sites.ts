/** Walks a method's code by offsets alone: decoding its instructions would cost an object for each. */
import { s1, s2, s4, u1, u2 } from "../classfile/bytes.ts";
import type { OperandFormat } from "../classfile/index.ts";
import { OPCODES } from "../classfile/opcodes.ts";
import { NO_PC, Role, targetsMember } from "./rows.ts";
import type { SiteWriter } from "./site-writer.ts";

/** 0 where the length depends on the operands. */
const FORMAT_LENGTHS: Readonly<Record<OperandFormat, number>> = {
  none: 1,
  implicitLocal: 1,
  local: 2,
  iinc: 3,
  byte: 2,
  short: 3,
  pool1: 2,
  pool2: 3,
  branch2: 3,
  branch4: 5,
  invokeinterface: 5,
  invokedynamic: 5,
  newarray: 2,
  multianewarray: 4,
  tableswitch: 0,
  lookupswitch: 0,
  wide: 0,
};

const ROLES: ReadonlyMap<string, Role> = new Map([
  ["invokevirtual", Role.callVirtual],
  ["invokeinterface", Role.callInterface],
  ["invokespecial", Role.callSpecial],
  ["invokestatic", Role.callStatic],
  ["getfield", Role.read],
  ["putfield", Role.write],
  ["getstatic", Role.readStatic],
  ["putstatic", Role.writeStatic],
  ["new", Role.new],
  ["checkcast", Role.cast],
  ["instanceof", Role.instanceOf],
  ["anewarray", Role.newArray],
  ["multianewarray", Role.newArray],
]);

const Step = {
  skip: 0,
  member: 1,
  type: 2,
  constant1: 3,
  constant2: 4,
  byte: 5,
  short: 6,
  integer: 7,
  decimal: 8,
} as const;

function stepOf(mnemonic: string, format: OperandFormat): number {
  const role = ROLES.get(mnemonic);
  if (role !== undefined) return targetsMember(role) ? Step.member : Step.type;
  if (format === "byte" || format === "short") return Step[format];
  if (format === "pool1") return Step.constant1;
  if (format === "pool2" || format === "invokedynamic") return Step.constant2;
  if (/^[il]const/.test(mnemonic)) return Step.integer;
  return /^[fd]const/.test(mnemonic) ? Step.decimal : Step.skip;
}

const LENGTHS = Uint8Array.from(OPCODES, ({ format }) => FORMAT_LENGTHS[format]);
const STEPS = Uint8Array.from(OPCODES, ({ mnemonic, format }) => stepOf(mnemonic, format));
/** The role of an instruction with an operand in the pool, or the value of one such as `iconst_m1`. */
const DETAILS = Int8Array.from(
  OPCODES,
  ({ mnemonic }) => ROLES.get(mnemonic) ?? Number(mnemonic.split("_")[1]?.replace("m", "-")),
);

/** The length of a switch or a `wide`, whose switch keys are numbers too. 0 if the code cannot be followed. */
function longInstruction(out: SiteWriter, start: number, pc: number, end: number): number {
  const { bytes } = out;
  const format = OPCODES[u1(bytes, start + pc)]?.format;
  if (format === "wide") return OPCODES[u1(bytes, start + pc + 1)]?.format === "iinc" ? 6 : 4;
  if (format === undefined) return 0;
  const header = start + ((pc + 4) & ~3);
  const isTable = format === "tableswitch";
  const first = s4(bytes, header + 4);
  const count = isTable ? s4(bytes, header + 8) - first + 1 : first;
  const last = header + (isTable ? 12 + 4 * count : 8 + 8 * count);
  if (count < 0 || last > end) return 0;
  for (let at = 0; at < count; at++) out.integer(isTable ? first + at : s4(bytes, header + 8 + 8 * at), pc);
  return last - start - pc;
}

export function writeCodeSites(out: SiteWriter, start: number, length: number): void {
  const { bytes } = out;
  const size = Math.min(length, NO_PC);
  for (let pc = 0; pc < size;) {
    const at = start + pc;
    const opcode = u1(bytes, at);
    const width = LENGTHS[opcode] || longInstruction(out, start, pc, start + size);
    if (width === 0 || pc + width > size) return;
    switch (STEPS[opcode]) {
      case Step.member:
        out.add(DETAILS[opcode] ?? 0, out.ref(u2(bytes, at + 1)), pc);
        break;
      case Step.type:
        out.add(DETAILS[opcode] ?? 0, out.className(u2(bytes, at + 1)), pc);
        break;
      case Step.constant1:
        out.constant(u1(bytes, at + 1), pc);
        break;
      case Step.constant2:
        out.constant(u2(bytes, at + 1), pc);
        break;
      case Step.byte:
        out.integer(s1(bytes, at + 1), pc);
        break;
      case Step.short:
        out.integer(s2(bytes, at + 1), pc);
        break;
      case Step.integer:
        out.integer(DETAILS[opcode] ?? 0, pc);
        break;
      case Step.decimal:
        out.numberText(`${DETAILS[opcode]}.0`, pc);
        break;
    }
    pc += width;
  }
}
