/** JVMS 4.1, 4.5, 4.6, 4.7.6, 4.7.24 and 4.7.25. A bit means different things in different contexts. */
export const Acc = {
  PUBLIC: 0x0001,
  PRIVATE: 0x0002,
  PROTECTED: 0x0004,
  STATIC: 0x0008,
  FINAL: 0x0010,
  SUPER: 0x0020,
  SYNCHRONIZED: 0x0020,
  OPEN: 0x0020,
  TRANSITIVE: 0x0020,
  VOLATILE: 0x0040,
  BRIDGE: 0x0040,
  STATIC_PHASE: 0x0040,
  TRANSIENT: 0x0080,
  VARARGS: 0x0080,
  NATIVE: 0x0100,
  INTERFACE: 0x0200,
  ABSTRACT: 0x0400,
  STRICT: 0x0800,
  SYNTHETIC: 0x1000,
  ANNOTATION: 0x2000,
  ENUM: 0x4000,
  MODULE: 0x8000,
  MANDATED: 0x8000,
} as const;

type FlagName = keyof typeof Acc;

/** `exports` serves for `opens` too. */
export type FlagContext = "class" | "field" | "method" | "innerClass" | "parameter" | "module" | "requires" | "exports";

export interface AccessFlag {
  readonly mask: number;
  /** Such as "ACC_STATIC". */
  readonly name: string;
  /** The Java modifier, if the flag has one. `interface` and `enum` are kinds of class, not modifiers. */
  readonly keyword: string | undefined;
}

const KEYWORDS: Partial<Record<FlagName, string>> = {
  PUBLIC: "public",
  PRIVATE: "private",
  PROTECTED: "protected",
  STATIC: "static",
  FINAL: "final",
  SYNCHRONIZED: "synchronized",
  OPEN: "open",
  TRANSITIVE: "transitive",
  VOLATILE: "volatile",
  STATIC_PHASE: "static",
  TRANSIENT: "transient",
  NATIVE: "native",
  ABSTRACT: "abstract",
  STRICT: "strictfp",
};

function flags(...names: FlagName[]): AccessFlag[] {
  return names.map((name) => ({ mask: Acc[name], name: `ACC_${name}`, keyword: KEYWORDS[name] }));
}

const MEMBER = flags("PUBLIC", "PRIVATE", "PROTECTED", "STATIC", "FINAL");
const TYPE = flags("INTERFACE", "ABSTRACT", "SYNTHETIC", "ANNOTATION", "ENUM");
const IMPLICIT = flags("SYNTHETIC", "MANDATED");

const FLAGS: Record<FlagContext, readonly AccessFlag[]> = {
  class: [...flags("PUBLIC", "FINAL", "SUPER"), ...TYPE, ...flags("MODULE")],
  field: [...MEMBER, ...flags("VOLATILE", "TRANSIENT", "SYNTHETIC", "ENUM")],
  method: [...MEMBER, ...flags("SYNCHRONIZED", "BRIDGE", "VARARGS", "NATIVE", "ABSTRACT", "STRICT", "SYNTHETIC")],
  innerClass: [...MEMBER, ...TYPE],
  parameter: [...flags("FINAL"), ...IMPLICIT],
  module: [...flags("OPEN"), ...IMPLICIT],
  requires: [...flags("TRANSITIVE", "STATIC_PHASE"), ...IMPLICIT],
  exports: IMPLICIT,
};

/** The flags that are set, lowest bit first. Bits that mean nothing in the context are left out. */
export function accessFlags(mask: number, context: FlagContext): AccessFlag[] {
  return FLAGS[context].filter((flag) => (mask & flag.mask) !== 0);
}
