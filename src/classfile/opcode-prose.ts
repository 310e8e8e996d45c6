import type { Opcode } from "./model/instructions.ts";

/** What the letters of a mnemonic stand for. */
const WORDS = new Map([
  ["i", "int"],
  ["l", "long"],
  ["f", "float"],
  ["d", "double"],
  ["a", "reference"],
  ["b", "byte"],
  ["c", "char"],
  ["s", "short"],
  ["m1", "-1"],
  ["eq", "equal to"],
  ["ne", "not equal to"],
  ["lt", "less than"],
  ["ge", "greater than or equal to"],
  ["gt", "greater than"],
  ["le", "less than or equal to"],
]);

/**
 * The first pattern that matches the whole mnemonic gives its text, with `$1` and `$2` replaced by the words for
 * its groups.
 */
const PROSE: readonly (readonly [pattern: string, text: string])[] = [
  ["nop", "Does nothing. Compilers use it to give a line number or an exception range an instruction to point at."],
  ["aconst_null", "Pushes null."],
  ["(.)const_(.+)", "Pushes the $1 $2."],
  ["bipush", "Pushes an int from -128 to 127 that is written in the instruction itself."],
  ["sipush", "Pushes an int from -32768 to 32767 that is written in the instruction itself."],
  ["ldc", "Pushes a pool constant: an int, float, string, class, method type, method handle or dynamic constant."],
  ["ldc_w", "Pushes a pool constant as ldc does, with a two-byte index that reaches past entry 255."],
  ["ldc2_w", "Pushes a long or double constant from the pool."],
  ["aload_0", "Pushes the reference in local variable 0. In an instance method that is this."],
  ["(.)load", "Pushes the $1 in the given local variable."],
  ["(.)load_(.)", "Pushes the $1 in local variable $2."],
  ["(.)store", "Pops the $1 on top of the stack into the given local variable."],
  ["(.)store_(.)", "Pops the $1 on top of the stack into local variable $2."],
  ["baload", "Reads an element of a byte or boolean array and pushes it as an int."],
  ["(.)aload", "Pushes the $1 at an index of an array. Throws if the array is null or the index is outside it."],
  ["bastore", "Writes an int, cut down to fit, into a byte or boolean array."],
  ["aastore", "Writes a reference into an array. Throws ArrayStoreException if the array cannot hold its class."],
  ["(.)astore", "Writes the $1 to an index of an array. Throws if the array is null or the index is outside it."],
  ["pop", "Throws away the top value, which must not be a long or double."],
  ["pop2", "Throws away the top two slots: one long or double, or two other values."],
  ["dup", "Pushes a copy of the top value, which must not be a long or double."],
  ["dup_x1", "Copies the top value and slips the copy under the value below it."],
  ["dup_x2", "Copies the top value and slips the copy under the two slots below it."],
  ["dup2", "Pushes a copy of the top two slots: one long or double, or two other values."],
  ["dup2_x1", "Copies the top two slots and slips the copy under the value below them."],
  ["dup2_x2", "Copies the top two slots and slips the copy under the two slots below them."],
  ["swap", "Exchanges the top two values. Neither may be a long or double."],
  ["([il])add", "Adds two $1s, wrapping round on overflow."],
  ["(.)add", "Adds two $1s."],
  ["(.)sub", "Subtracts the top $1 from the one below it."],
  ["([il])mul", "Multiplies two $1s, wrapping round on overflow."],
  ["(.)mul", "Multiplies two $1s."],
  ["([il])div", "Divides one $1 by the top one, rounding toward zero. A zero divisor throws ArithmeticException."],
  ["(.)div", "Divides one $1 by the top one. A zero divisor gives an infinity or NaN."],
  ["([il])rem", "Gives the remainder of dividing one $1 by the top one. A zero divisor throws ArithmeticException."],
  ["(.)rem", "Gives the remainder of dividing one $1 by the top one. A zero divisor gives NaN."],
  ["(.)neg", "Reverses the sign of the top $1."],
  ["(.)shl", "Shifts the $1 value1 left by value2 bits, taken modulo its width."],
  ["(.)shr", "Shifts the $1 value1 right by value2 bits, keeping its sign, as >> does."],
  ["(.)ushr", "Shifts the $1 value1 right by value2 bits, filling with zeros, as >>> does."],
  ["(.)and", "Gives the bitwise AND of two $1s."],
  ["(.)or", "Gives the bitwise OR of two $1s."],
  ["(.)xor", "Gives the bitwise exclusive OR of two $1s."],
  ["iinc", "Adds a constant to an int local variable in place, without using the stack."],
  ["i2([bcs])", "Cuts an int down to the range of a $1. The result is still an int on the stack."],
  ["l2i", "Converts a long to an int by keeping its low 32 bits."],
  ["([fd])2([il])", "Converts the top $1 to $2, rounding toward zero. NaN gives 0; too large a value gives the limit."],
  ["(i(?=2[ld])|f)2(.)", "Widens the top $1 to $2, which loses nothing."],
  ["(.)2(.)", "Converts the top $1 to the nearest $2, which may lose precision."],
  ["lcmp", "Compares two longs and pushes -1, 0 or 1 as value1 is less than, equal to or greater than value2."],
  ["(.)cmpl", "Compares two $1s and pushes -1, 0 or 1 for less, equal or greater. NaN gives -1."],
  ["(.)cmpg", "Compares two $1s and pushes -1, 0 or 1 for less, equal or greater. NaN gives 1."],
  ["ifeq", "Jumps if the top int is zero, which is also how false is stored."],
  ["ifne", "Jumps if the top int is not zero, which is also how true is tested."],
  ["if(..)", "Jumps if the top int is $1 zero."],
  ["if_icmp(..)", "Jumps if the int value1 is $1 the int value2."],
  ["if_acmpeq", "Jumps if two references are the same object, or both null."],
  ["if_acmpne", "Jumps unless two references are the same object, or both null."],
  ["ifnull", "Jumps if the top reference is null."],
  ["ifnonnull", "Jumps if the top reference is not null."],
  ["goto", "Always jumps."],
  ["goto_w", "Always jumps, with a four-byte offset for a target more than 32 KB away."],
  ["jsr", "Pushes the next instruction's address and jumps. Compilers used it for finally; Java 7 classes may not."],
  ["jsr_w", "Calls a subroutine as jsr does, with a four-byte offset."],
  ["ret", "Returns from a jsr subroutine to the address in a local variable."],
  ["tableswitch", "Jumps through a table with a target for each int in a range, or to the default outside it."],
  ["lookupswitch", "Looks an int up in a sorted list of keys and jumps to its target, or to the default."],
  ["ireturn", "Returns an int to the caller. Booleans, bytes, chars and shorts are returned this way too."],
  ["(.)return", "Returns the $1 on top of the stack to the caller."],
  ["return", "Returns from a void method, a constructor or a static initialiser."],
  ["getstatic", "Pushes the value of a static field, first initialising its class if need be."],
  ["putstatic", "Sets a static field, first initialising its class if need be."],
  ["getfield", "Pushes the value of an object's field. Throws NullPointerException if the object is null."],
  ["putfield", "Sets an object's field. Throws NullPointerException if the object is null."],
  ["invokevirtual", "Calls an instance method. The object's class at run time decides which override runs."],
  ["invokespecial", "Calls a constructor, a super method or a private method, without looking for overrides."],
  ["invokestatic", "Calls a static method, first initialising its class if need be."],
  ["invokeinterface", "Calls an interface method. The object's class at run time decides which implementation runs."],
  [
    "invokedynamic",
    "Calls whatever a bootstrap method chose when this instruction first ran. Lambdas, string concatenation and pattern switches compile to it.",
  ],
  ["new", "Allocates an object. It cannot be used until invokespecial has run a constructor on it."],
  ["newarray", "Makes an array of a primitive type, filled with zeros."],
  ["anewarray", "Makes an array of references, filled with nulls."],
  ["multianewarray", "Makes an array of arrays, taking one length from the stack for each dimension to fill."],
  ["arraylength", "Pushes the length of an array."],
  ["athrow", "Throws an exception. Control goes to the first handler that matches, here or in a caller."],
  ["checkcast", "Throws ClassCastException unless the top reference is null or of the given type."],
  ["instanceof", "Pushes 1 if the reference is of the given type, and 0 if it is not or is null."],
  ["monitorenter", "Takes an object's lock, waiting if another thread has it. It starts a synchronized block."],
  ["monitorexit", "Releases an object's lock. It ends a synchronized block."],
  ["wide", "Gives the next instruction a two-byte local variable index, and iinc a two-byte constant too."],
];

/** One or two sentences on what an instruction does. */
export function describeOpcode({ mnemonic }: Opcode): string {
  for (const [pattern, text] of PROSE) {
    const match = new RegExp(`^${pattern}$`).exec(mnemonic);
    if (!match) continue;
    return text.replace(/\$(\d)/g, (_, group: string) => {
      const letters = match[Number(group)] ?? "";
      return WORDS.get(letters) ?? letters;
    });
  }
  return "";
}
