import { OPCODES } from "../../classfile/index.ts";
import { valueOf, type Value } from "./values.ts";

export interface Effect {
  /** Top of the stack first. */
  readonly pops: readonly Value[];
  readonly pushes: Value | undefined;
}

/** JVMS 6.5, for instructions whose types are fixed. `T` is the type that the mnemonic's first letter names. */
const RULES: readonly (readonly [mnemonics: RegExp, pops: string, pushes: string])[] = [
  [/^(nop|goto|goto_w)$/, "", ""],
  [/^[ilfd]const_|^[bs]ipush$/, "", "T"],
  [/^.(add|sub|mul|div|rem|and|or|xor)$/, "TT", "T"],
  [/^.neg$/, "T", "T"],
  [/^.(shl|shr|ushr)$/, "TI", "T"],
  [/^.2[ibcs]$/, "T", "I"],
  [/^.2l$/, "T", "J"],
  [/^.2f$/, "T", "F"],
  [/^.2d$/, "T", "D"],
  [/^.cmp[lg]?$/, "TT", "I"],
  [/^if(eq|ne|lt|ge|gt|le)$|switch$/, "I", ""],
  [/^if_icmp/, "II", ""],
  [/^athrow$/, "A", ""],
  [/^instanceof$/, "A", "I"],
];

export const OBJECT = valueOf("Ljava/lang/Object;");

/** By opcode: the type that the first letter names, as in `lload` or `aastore`. */
export const OPERAND_TYPES: readonly Value[] = OPCODES.map(({ mnemonic }) =>
  mnemonic.startsWith("a") ? OBJECT : valueOf(mnemonic.startsWith("l") ? "J" : mnemonic.charAt(0).toUpperCase()),
);

/** By opcode. */
export const FIXED_EFFECTS: readonly (Effect | undefined)[] = OPCODES.map(({ mnemonic, code }) => {
  const rule = RULES.find(([mnemonics]) => mnemonics.test(mnemonic));
  if (!rule) return undefined;
  const typeOf = (letter: string): Value => {
    if (letter === "T") return OPERAND_TYPES[code] ?? OBJECT;
    return letter === "A" ? OBJECT : valueOf(letter);
  };
  return { pops: rule[1].split("").map(typeOf).toReversed(), pushes: rule[2] ? typeOf(rule[2]) : undefined };
});

/** How many slots are copied, and how many more the copy goes under. */
export const DUPLICATES: ReadonlyMap<string, readonly [copied: number, under: number]> = new Map([
  ["dup", [1, 0]],
  ["dup_x1", [1, 1]],
  ["dup_x2", [1, 2]],
  ["dup2", [2, 0]],
  ["dup2_x1", [2, 1]],
  ["dup2_x2", [2, 2]],
]);

/** By an array instruction's first letter: how its array's descriptor may go on, and what to call such an array. */
export const ARRAYS: ReadonlyMap<string, readonly [letters: string, phrase: string]> = new Map([
  ["i", ["I", "an int array"]],
  ["l", ["J", "a long array"]],
  ["f", ["F", "a float array"]],
  ["d", ["D", "a double array"]],
  ["a", ["L[", "an array of references"]],
  ["b", ["BZ", "a byte or boolean array"]],
  ["c", ["C", "a char array"]],
  ["s", ["S", "a short array"]],
]);
