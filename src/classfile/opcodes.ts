import type { Opcode, OpcodeCategory, OperandFormat } from "./model/instructions.ts";

type Run = readonly [mnemonics: string, category: OpcodeCategory, stack: string, format?: OperandFormat];

const UNARY = "value → result";
const BINARY = "value1, value2 → result";
const UNCHANGED = "no change";

function slots(...prefixes: string[]): string {
  return prefixes.flatMap((prefix) => [0, 1, 2, 3].map((slot) => `${prefix}_${slot}`)).join(" ");
}

/** JVMS chapter 7 in order of opcode, as runs that share their facts. */
const RUNS: readonly Run[] = [
  ["nop", "other", UNCHANGED],
  ["aconst_null", "constant", "→ null"],
  ["iconst_m1 iconst_0 iconst_1 iconst_2 iconst_3 iconst_4 iconst_5", "constant", "→ value"],
  ["lconst_0 lconst_1 fconst_0 fconst_1 fconst_2 dconst_0 dconst_1", "constant", "→ value"],
  ["bipush", "constant", "→ value", "byte"],
  ["sipush", "constant", "→ value", "short"],
  ["ldc", "constant", "→ value", "pool1"],
  ["ldc_w ldc2_w", "constant", "→ value", "pool2"],
  ["iload lload fload dload aload", "load", "→ value", "local"],
  [slots("iload", "lload", "fload", "dload", "aload"), "load", "→ value", "implicitLocal"],
  ["iaload laload faload daload aaload baload caload saload", "array", "array, index → value"],
  ["istore lstore fstore dstore astore", "store", "value →", "local"],
  [slots("istore", "lstore", "fstore", "dstore", "astore"), "store", "value →", "implicitLocal"],
  ["iastore lastore fastore dastore aastore bastore castore sastore", "array", "array, index, value →"],
  ["pop", "stack", "value →"],
  ["pop2", "stack", "{value2, value1} →"],
  ["dup", "stack", "value → value, value"],
  ["dup_x1", "stack", "value2, value1 → value1, value2, value1"],
  ["dup_x2", "stack", "{value3, value2}, value1 → value1, {value3, value2}, value1"],
  ["dup2", "stack", "{value2, value1} → {value2, value1}, {value2, value1}"],
  ["dup2_x1", "stack", "value3, {value2, value1} → {value2, value1}, value3, {value2, value1}"],
  ["dup2_x2", "stack", "{value4, value3}, {value2, value1} → {value2, value1}, {value4, value3}, {value2, value1}"],
  ["swap", "stack", "value2, value1 → value1, value2"],
  ["iadd ladd fadd dadd isub lsub fsub dsub imul lmul fmul dmul", "math", BINARY],
  ["idiv ldiv fdiv ddiv irem lrem frem drem", "math", BINARY],
  ["ineg lneg fneg dneg", "math", UNARY],
  ["ishl lshl ishr lshr iushr lushr iand land ior lor ixor lxor", "math", BINARY],
  ["iinc", "math", UNCHANGED, "iinc"],
  ["i2l i2f i2d l2i l2f l2d f2i f2l f2d d2i d2l d2f i2b i2c i2s", "conversion", UNARY],
  ["lcmp fcmpl fcmpg dcmpl dcmpg", "comparison", BINARY],
  ["ifeq ifne iflt ifge ifgt ifle", "branch", "value →", "branch2"],
  ["if_icmpeq if_icmpne if_icmplt if_icmpge if_icmpgt if_icmple", "branch", "value1, value2 →", "branch2"],
  ["if_acmpeq if_acmpne", "branch", "value1, value2 →", "branch2"],
  ["goto", "branch", UNCHANGED, "branch2"],
  ["jsr", "branch", "→ address", "branch2"],
  ["ret", "branch", UNCHANGED, "local"],
  ["tableswitch", "branch", "key →", "tableswitch"],
  ["lookupswitch", "branch", "key →", "lookupswitch"],
  ["ireturn lreturn freturn dreturn areturn", "return", "value → [empty]"],
  ["return", "return", "→ [empty]"],
  ["getstatic", "field", "→ value", "pool2"],
  ["putstatic", "field", "value →", "pool2"],
  ["getfield", "field", "object → value", "pool2"],
  ["putfield", "field", "object, value →", "pool2"],
  ["invokevirtual invokespecial", "invoke", "object, arguments… → [result]", "pool2"],
  ["invokestatic", "invoke", "arguments… → [result]", "pool2"],
  ["invokeinterface", "invoke", "object, arguments… → [result]", "invokeinterface"],
  ["invokedynamic", "invoke", "arguments… → [result]", "invokedynamic"],
  ["new", "object", "→ object", "pool2"],
  ["newarray", "array", "length → array", "newarray"],
  ["anewarray", "array", "length → array", "pool2"],
  ["arraylength", "array", "array → length"],
  ["athrow", "throw", "exception → [empty], exception"],
  ["checkcast", "object", "object → object", "pool2"],
  ["instanceof", "object", "object → result", "pool2"],
  ["monitorenter monitorexit", "monitor", "object →"],
  ["wide", "other", "as the instruction that it widens", "wide"],
  ["multianewarray", "array", "lengths… → array", "multianewarray"],
  ["ifnull ifnonnull", "branch", "value →", "branch2"],
  ["goto_w", "branch", UNCHANGED, "branch4"],
  ["jsr_w", "branch", "→ address", "branch4"],
];

/** Indexed by opcode. In a stack effect, braces stand for two one-slot values or one long or double. */
export const OPCODES: readonly Opcode[] = RUNS.flatMap(([mnemonics, category, stack, format = "none"]) =>
  mnemonics.split(" ").map((mnemonic) => ({ mnemonic, format, category, stack })),
).map(({ mnemonic, format, category, stack }, code) => ({ code, mnemonic, format, category, stack }));
