/** The index of a run of classes, as columns. A "site" is one place where a class uses something. */

/** What a site does. The comment above each group says what its target is the id of. */
export const Role = {
  // A reference to a member.
  callVirtual: 0,
  callInterface: 1,
  callSpecial: 2,
  callStatic: 3,
  read: 4,
  write: 5,
  readStatic: 6,
  writeStatic: 7,
  handle: 8,
  // A string: an internal class name, or an array descriptor.
  extends: 9,
  implements: 10,
  new: 11,
  cast: 12,
  instanceOf: 13,
  newArray: 14,
  classLiteral: 15,
  catch: 16,
  throws: 17,
  // A string: a descriptor or generic signature, with any number of classes in it.
  /** Of an `invokedynamic`, a dynamic constant or a method type. */
  descriptor: 18,
  signature: 19,
  annotation: 20,
  /** An enum or class in an annotation's value. */
  annotationValue: 21,
  // A string: a constant's value. A number is written as Java prints it, without a suffix.
  string: 22,
  /** A string concatenation's recipe, in which U+0001 and U+0002 stand for values. */
  recipe: 23,
  number: 24,
  // A string: a name in Kotlin metadata. In place of a pc, the site has its position among those of its kind.
  kotlinFunction: 25,
  kotlinProperty: 26,
  kotlinTypeAlias: 27,
  kotlinEnumEntry: 28,
} as const;
export type Role = (typeof Role)[keyof typeof Role];

const ROLE_BITS = 5;

/** A site's role and target are one number. */
export function site(role: number, target: number): number {
  return (target << ROLE_BITS) | role;
}

export function roleOf(packed: number): number {
  return packed & ((1 << ROLE_BITS) - 1);
}

export function targetOf(packed: number): number {
  return packed >>> ROLE_BITS;
}

export function targetsMember(role: number): boolean {
  return role <= Role.handle;
}

/** The pc of a site that is not an instruction. */
export const NO_PC = 0xffff;

/** The columns of `Rows.classes`. `position` is the class's place in its batch; a root class has `NONE` above it. */
export const ClassColumn = {
  position: 0,
  name: 1,
  superName: 2,
  flags: 3,
  firstMember: 4,
  firstSite: 5,
  width: 6,
} as const;

/** The columns of `Rows.members`. Fields come before methods, and `flags` has `IS_METHOD` beside the access flags. */
export const MemberColumn = { name: 0, descriptor: 1, flags: 2, firstSite: 3, codeLength: 4, width: 5 } as const;
export const IS_METHOD = 0x10000;

/** A class's own sites come first, supertypes before all others; then those of each member in turn. */
export interface Rows {
  readonly classes: Int32Array<ArrayBuffer>;
  readonly members: Int32Array<ArrayBuffer>;
  readonly sites: Int32Array<ArrayBuffer>;
  /** For each site. */
  readonly pcs: Uint16Array<ArrayBuffer>;
}
