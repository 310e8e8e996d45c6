/** A renamed field or method. Its descriptor has the original types, unless it `isResidual`: as in the class file. */
export type MemberRow = readonly [raw: string, descriptor: string, original: string, isResidual: boolean];

export interface MappedClass {
  readonly original: string;
  /** `MemberRow[]` as JSON: few classes of a large mapping are ever looked into, and text takes far less memory. */
  readonly members: string;
}

const keyOf = (name: string, descriptor: string, isResidual: boolean): string =>
  `${name} ${descriptor}${isResidual ? " residual" : ""}`;

/** From the names in the class files to the original ones. Class names are internal (`shop/Cart`). */
export class Mapping {
  private readonly classes: ReadonlyMap<string, MappedClass>;
  private readonly unpacked = new Map<MappedClass, ReadonlyMap<string, string>>();

  constructor(classes: ReadonlyMap<string, MappedClass>) {
    this.classes = classes;
  }

  get size(): number {
    return this.classes.size;
  }

  has(name: string): boolean {
    return this.classes.has(name);
  }

  className(name: string): string {
    return this.classes.get(name)?.original ?? name;
  }

  descriptor(descriptor: string): string {
    return descriptor.replace(/L([^;]*)(;?)/g, (_, name: string, end: string) => `L${this.className(name)}${end}`);
  }

  /** Undefined unless the mapping lists the member under that very class. */
  declared(owner: string, name: string, descriptor: string): string | undefined {
    const mapped = this.classes.get(owner);
    if (!mapped) return undefined;
    const members = this.unpacked.get(mapped) ?? this.unpack(mapped);
    return members.get(keyOf(name, descriptor, true)) ?? members.get(keyOf(name, this.descriptor(descriptor), false));
  }

  private unpack(mapped: MappedClass): ReadonlyMap<string, string> {
    const rows: readonly MemberRow[] = JSON.parse(mapped.members);
    const members = new Map(rows.map(([raw, type, original, isResidual]) => [keyOf(raw, type, isResidual), original]));
    this.unpacked.set(mapped, members);
    return members;
  }
}
