import { OPCODES } from "../../classfile/index.ts";
import { u2 } from "../../classfile/test-support.ts";

export interface MethodSpec {
  /** Mnemonics, bytes in decimal, and pool operands: `@a/B` is a class and `@a/B.c:()V` a method. */
  readonly code: string;
  readonly descriptor?: string;
  readonly maxStack?: number;
  readonly maxLocals?: number;
  /** Start, end and handler, catching everything. */
  readonly handlers?: readonly (readonly [number, number, number])[];
  /** The body of a StackMapTable. */
  readonly frames?: readonly number[];
}

const sized = (body: readonly number[]): number[] => [...u2(body.length >> 16), ...u2(body.length & 0xffff), ...body];

const CODES = new Map(OPCODES.map(({ mnemonic, code }) => [mnemonic, code]));

/** Class `A` of version 49, which needs no stored frames and may use `jsr`, with the static method `m`. */
export function classWithCode(spec: MethodSpec): Uint8Array {
  const { descriptor = "()V", maxStack = 8, maxLocals = 4, handlers = [], frames } = spec;
  const pool: number[][] = [];
  const add = (...entry: number[]): number[] => u2(pool.push(entry));
  const utf8 = (text: string): number[] => add(1, ...u2(text.length), ...new TextEncoder().encode(text));
  const type = (name: string): number[] => add(7, ...utf8(name));
  const code = spec.code.split(" ").flatMap((word) => {
    if (!word.startsWith("@")) return [CODES.get(word) ?? Number(BigInt(word))];
    const [owner = "", name, signature = ""] = word.slice(1).split(/[.:]/);
    return name === undefined ? type(owner) : add(10, ...type(owner), ...add(12, ...utf8(name), ...utf8(signature)));
  });
  const table = [handlers.length, ...handlers.flatMap((handler) => [...handler, 0])].flatMap(u2);
  const attributes = frames ? [0, 1, ...utf8("StackMapTable"), ...sized(frames)] : [0, 0];
  const body = [...u2(maxStack), ...u2(maxLocals), ...sized(code), ...table, ...attributes];
  const method = [0, 9, ...utf8("m"), ...utf8(descriptor), 0, 1, ...utf8("Code"), ...sized(body)];
  const header = [0, 0x21, ...type("A"), ...type("java/lang/Object"), 0, 0, 0, 0, 0, 1];
  const start = [0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 49, ...u2(pool.length + 1)];
  return Uint8Array.from([...start, ...pool.flat(), ...header, ...method, 0, 0]);
}

/** HotSpot 17 refuses each of these with a VerifyError or ClassFormatError. */
export const BAD: readonly (readonly [MethodSpec, pc: number, problem: string])[] = [
  [{ code: "iconst_0 iadd return" }, 1, "Stack underflow"],
  [{ code: "fconst_0 ineg return" }, 1, "Expected an int on the stack, but found a float"],
  [{ code: "lconst_0 pop return" }, 1, "splits a long"],
  [{ code: "dconst_0 iconst_0 dup_x1 return" }, 2, "splits a double"],
  [{ code: "lconst_0 iconst_0 swap return" }, 2, "splits a long"],
  [{ code: "lconst_0 return", maxStack: 1 }, 0, "height 2, but max_stack is 1"],
  [{ code: "iconst_0 dup return", maxStack: 1 }, 1, "height 2, but max_stack is 1"],
  [{ code: "iconst_0 ifeq 0 4 iconst_0 return" }, 5, "different stack heights"],
  [{ code: "lconst_0 lstore_3 return" }, 1, "Local 4 is out of range"],
  [{ code: "return", descriptor: "(JJI)V" }, 0, "parameters reach local 4"],
  [{ code: "iload_1 return" }, 0, "Local 1 is read before it is set"],
  [{ code: "iconst_0 ifeq 0 5 iconst_0 istore_0 iload_0 return" }, 6, "Local 0 is not an int on every path"],
  [{ code: "iconst_0 istore_1 lload_0 return", descriptor: "(J)V" }, 2, "Local 0 is not a long"],
  [{ code: "iinc 0 1 return", descriptor: "(F)V" }, 0, "Expected an int in local 0, but found a float"],
  [{ code: "goto 0 4 bipush 0 return" }, 0, "4, in the middle of an instruction"],
  [{ code: "goto 255 255" }, 0, "-1, outside the code"],
  [{ code: "nop nop" }, 1, "falls off the end"],
  [{ code: "iconst_0 ireturn" }, 1, "declared to return nothing"],
  [{ code: "new @A areturn", descriptor: "()LA;" }, 3, "constructor has not run"],
  [{ code: "aload_0 iconst_0 iaload return", descriptor: "([F)V" }, 2, "Expected an int array"],
  [{ code: "ret 0", descriptor: "(I)V" }, 0, "Expected a return address in local 0"],
  [{ code: "jsr 0 4 return astore_0 aload_0 return" }, 5, "found a return address"],
  [{ code: "ldc_w 0 99 return" }, 0, "Constant #99"],
  [{ code: "fconst_0 fstore_0 return iload_0 return", descriptor: "(I)V", handlers: [[0, 3, 3]] }, 3, "on every path"],
];

/** HotSpot 17 accepts each of these. The stack is that before the last instruction, top last, by JVMS 6.5. */
export const GOOD: readonly (readonly [MethodSpec, stack: string])[] = [
  [{ code: "iconst_0 fconst_0 dup_x1 return" }, "float int float"],
  [{ code: "lconst_0 fconst_0 dup_x2 return" }, "float long half float"],
  [{ code: "iconst_0 fconst_0 dup2 return" }, "int float int float"],
  [{ code: "iconst_0 dconst_0 dup2_x1 return" }, "double half int double half"],
  [{ code: "iconst_0 fconst_0 lconst_0 dup2_x2 return" }, "long half int float long half"],
  [{ code: "iconst_0 fconst_0 swap lconst_0 pop2 return" }, "float int"],
  [{ code: "new @A dup return" }, "uninitialized uninitialized"],
  [{ code: "new @A dup invokespecial @A.<init>:()V return" }, "A"],
  [{ code: "iconst_1 anewarray @[J iconst_0 aaload return" }, "[J"],
  [{ code: "aconst_null iconst_0 aaload return" }, "null"],
  [{ code: "aload_0 dup ifnull 0 5 pop aconst_null return", descriptor: "(LA;)V" }, "A"],
  [
    { code: "aload_0 dup ifnull 0 5 pop aload_1 iconst_0 aaload return", descriptor: "([LA;[Ljava/lang/String;)V" },
    "A|java/lang/String",
  ],
  [{ code: "nop return return", handlers: [[0, 1, 2]] }, "java/lang/Throwable"],
  // The subroutine at 5 is called with an int in local 0 and then a float, and each caller gets its own back.
  [
    {
      code: "goto 0 8 nop nop astore_1 ret 1 jsr 255 253 iload_0 i2f fstore_0 jsr 255 247 fload_0 return",
      descriptor: "(I)V",
    },
    "float",
  ],
];
