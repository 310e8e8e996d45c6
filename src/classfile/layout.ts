import { u2, u4 } from "./bytes.ts";
import { faultAt, type Fault } from "./fault.ts";
import type { ClassSections, ClassVersion } from "./model/class-file.ts";
import { POOL_START } from "./pool-index.ts";
import { Pool } from "./pool.ts";
import { CLASS, OR_NONE, UTF8, type TagSet } from "./tags.ts";

const MAGIC = 0xcafebabe;
export const ATTRIBUTE_HEADER = 6;
/** Flags, name and descriptor. */
export const MEMBER_HEADER = 6;

/** Undefined unless the bytes start with the magic number and a version. */
export function readVersion(bytes: Uint8Array): ClassVersion | undefined {
  if (bytes.length < POOL_START || u4(bytes, 0) !== MAGIC) return undefined;
  return { major: u2(bytes, 6), minor: u2(bytes, 4) };
}

export function attributeEnd(bytes: Uint8Array, start: number): number {
  return start + ATTRIBUTE_HEADER + u4(bytes, start + 2);
}

/** One walk over a class that notes where its parts start. The scan and the full decoder share it. */
export class Layout {
  readonly bytes: Uint8Array;
  readonly version: ClassVersion | undefined;
  readonly pool: Pool;
  readonly sections: { -readonly [Part in keyof ClassSections]: number } = {};
  readonly interfaces: number[] = [];
  /** Where each member starts. One that is cut short is listed if its header is whole. */
  readonly fields: number[] = [];
  readonly methods: number[] = [];
  /** The end of the last whole structure. */
  end = 0;
  readonly fault: Fault | undefined;
  private badReference: Fault | undefined;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.version = readVersion(bytes);
    this.pool = new Pool(this.version ? bytes : new Uint8Array());
    this.fault = this.walk() ?? this.badReference;
  }

  /** `access_flags`, `this_class` or `super_class` by position; 0 if reading stopped before them. */
  headerField(position: 0 | 1 | 2): number {
    return this.sections.header === undefined ? 0 : u2(this.bytes, this.sections.header + 2 * position);
  }

  private walk(): Fault | undefined {
    if (!this.version) {
      const short = this.bytes.length < POOL_START;
      return faultAt(short ? "the file is too short to be a class" : "the file does not start with 0xCAFEBABE", 0);
    }
    this.end = this.pool.end;
    if (this.pool.fault) return this.pool.fault;
    this.badReference = this.pool.crossReferenceFault();
    return (
      this.walkHeader() ??
      this.walkInterfaces() ??
      this.walkMembers("fields") ??
      this.walkMembers("methods") ??
      this.walkClassAttributes()
    );
  }

  private walkHeader(): Fault | undefined {
    if (!this.has(6)) return this.endsInside("the class header");
    this.sections.header = this.end;
    this.check("this_class", this.end + 2, CLASS);
    this.check("super_class", this.end + 4, CLASS | OR_NONE);
    this.end += 6;
    return undefined;
  }

  private walkInterfaces(): Fault | undefined {
    if (!this.has(2)) return this.endsInside("the count of interfaces");
    this.sections.interfaces = this.end;
    for (let left = this.count(); left > 0; left--) {
      if (!this.has(2)) return this.endsInside("the list of interfaces");
      this.check("the list of interfaces", this.end, CLASS);
      this.interfaces.push(u2(this.bytes, this.end));
      this.end += 2;
    }
    return undefined;
  }

  private walkMembers(table: "fields" | "methods"): Fault | undefined {
    if (!this.has(2)) return this.endsInside(`the count of ${table}`);
    this.sections[table] = this.end;
    const starts = this[table];
    const member = table === "fields" ? "a field" : "a method";
    for (let left = this.count(); left > 0; left--) {
      if (!this.has(MEMBER_HEADER + 2)) return this.endsInside(member);
      starts.push(this.end);
      this.check(member, this.end + 2, UTF8);
      this.check(member, this.end + 4, UTF8);
      this.end += MEMBER_HEADER;
      const fault = this.walkAttributes(member);
      if (fault) return fault;
    }
    return undefined;
  }

  private walkClassAttributes(): Fault | undefined {
    if (!this.has(2)) return this.endsInside("the count of attributes");
    this.sections.attributes = this.end;
    return this.walkAttributes("the class");
  }

  private walkAttributes(owner: string): Fault | undefined {
    for (let left = this.count(); left > 0; left--) {
      if (!this.has(ATTRIBUTE_HEADER)) return this.endsInside(`an attribute of ${owner}`);
      const end = attributeEnd(this.bytes, this.end);
      if (end > this.bytes.length) {
        const name = this.pool.tryUtf8(u2(this.bytes, this.end));
        return this.endsInside(`${name === undefined ? "an" : `the ${name}`} attribute of ${owner}`);
      }
      this.check("an attribute's name", this.end, UTF8);
      this.end = end;
    }
    return undefined;
  }

  private has(size: number): boolean {
    return this.end + size <= this.bytes.length;
  }

  private count(): number {
    this.end += 2;
    return u2(this.bytes, this.end - 2);
  }

  private endsInside(part: string): Fault {
    return faultAt(`the file ends inside ${part}`, this.end);
  }

  /** A bad reference leaves the framing whole, so the walk goes on. */
  private check(holder: string, at: number, expected: TagSet): void {
    if (!this.pool.refersTo(at, expected)) this.badReference ??= this.pool.referenceFault(holder, at, expected);
  }
}
