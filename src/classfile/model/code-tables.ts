import type { StackMapFrame } from "./frames.ts";
import type { AttributeHeader, Located } from "./located.ts";

/** JVMS 4.7.4 */
export interface StackMapTableAttribute extends AttributeHeader {
  readonly kind: "StackMapTable";
  readonly frames: readonly StackMapFrame[];
}

/** JVMS 4.7.12 */
export interface LineNumberTableAttribute extends AttributeHeader {
  readonly kind: "LineNumberTable";
  readonly lines: readonly LineNumber[];
}

export interface LineNumber extends Located {
  readonly startPc: number;
  readonly line: number;
}

/** JVMS 4.7.13 */
export interface LocalVariableTableAttribute extends AttributeHeader {
  readonly kind: "LocalVariableTable";
  readonly variables: readonly LocalVariable[];
}

/** JVMS 4.7.14 */
export interface LocalVariableTypeTableAttribute extends AttributeHeader {
  readonly kind: "LocalVariableTypeTable";
  readonly variables: readonly LocalVariable[];
}

export interface LocalVariable extends Located {
  readonly startPc: number;
  readonly length: number;
  readonly nameIndex: number;
  /** A descriptor in a LocalVariableTable, a signature in a LocalVariableTypeTable. */
  readonly typeIndex: number;
  readonly slot: number;
}

/** The JDK's own, from `javac -Xjcov`. */
export interface CharacterRangeTableAttribute extends AttributeHeader {
  readonly kind: "CharacterRangeTable";
  readonly ranges: readonly CharacterRange[];
}

export interface CharacterRange extends Located {
  readonly startPc: number;
  /** Inclusive. */
  readonly endPc: number;
  /** `line << 10 | column`, as is `characterEnd`. */
  readonly characterStart: number;
  readonly characterEnd: number;
  readonly flags: number;
}

export type CodeTableAttribute =
  | StackMapTableAttribute
  | LineNumberTableAttribute
  | LocalVariableTableAttribute
  | LocalVariableTypeTableAttribute
  | CharacterRangeTableAttribute;
