import { s4, u2 } from "../classfile/bytes.ts";
import type { Layout } from "../classfile/layout.ts";
import { doubleToString, floatToString } from "../classfile/numbers.ts";
import { Tag } from "../classfile/tags.ts";
import { NONE } from "./byte-table.ts";
import { IntList } from "./int-list.ts";
import { Role, site } from "./rows.ts";
import { Symbols } from "./symbols.ts";

/** Dynamic constants may nest, and may form a cycle. */
const BOOTSTRAP_DEPTH = 8;

/** Turns one class's pool indices into sites. An index that leads nowhere, or to the wrong kind, gives no site. */
export class SiteWriter {
  readonly symbols = new Symbols();
  readonly sites = new IntList();
  readonly pcs = new IntList();
  /** Where each of the class's bootstrap methods starts. */
  bootstraps: number[] = [];
  /** Of the member that is being walked. */
  codeLength = 0;
  bytes: Uint8Array = new Uint8Array();

  private pool: Layout["pool"] | undefined;
  private view: DataView = new DataView(new ArrayBuffer(0));
  /** By pool index: the id of the entry's text or reference, plus one. */
  private readonly ids = new Int32Array(2 ** 16);
  private readonly numberIds = new Map<number, number>();
  /** Many call sites can share one bootstrap method with many arguments, so the work is held to the class's size. */
  private argumentsLeft = 0;

  start({ bytes, pool }: Layout): void {
    this.ids.fill(0, 0, pool.count);
    this.bytes = bytes;
    this.pool = pool;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.bootstraps = [];
    this.argumentsLeft = 4 * bytes.length;
  }

  clear(): void {
    this.symbols.clear();
    this.numberIds.clear();
    this.sites.length = this.pcs.length = 0;
  }

  add(role: number, target: number, pc: number): void {
    if (target === NONE) return;
    this.sites.push(site(role, target));
    this.pcs.push(pc);
  }

  /** The offset of the entry's content, or 0 if it does not have that tag. */
  contentOf(index: number, tag: number): number {
    const at = this.pool?.offset(index) ?? 0;
    return at !== 0 && this.bytes[at] === tag ? at + 1 : 0;
  }

  utf8(index: number): number {
    const at = this.contentOf(index, Tag.Utf8);
    if (at === 0) return NONE;
    return (this.ids[index] ||= this.symbols.strings.add(this.view, at + 2, at + 2 + u2(this.bytes, at)) + 1) - 1;
  }

  className(index: number): number {
    return this.utf8Behind(this.contentOf(index, Tag.Class), 0);
  }

  ref(index: number): number {
    const tag = this.pool?.tag(index) ?? 0;
    if (tag < Tag.Fieldref || tag > Tag.InterfaceMethodref) return NONE;
    return (this.ids[index] ||= this.addRef(this.contentOf(index, tag)) + 1) - 1;
  }

  integer(value: number, pc: number): void {
    let id = this.numberIds.get(value);
    if (id === undefined) this.numberIds.set(value, (id = this.symbols.addText(String(value))));
    this.add(Role.number, id, pc);
  }

  numberText(text: string, pc: number): void {
    this.add(Role.number, this.symbols.addText(text), pc);
  }

  /** Anything that can be loaded, and the call site of an `invokedynamic`. */
  constant(index: number, pc: number, depth: number = 0, stringRole: number = Role.string): void {
    const tag = this.pool?.tag(index) ?? 0;
    const at = this.contentOf(index, tag);
    switch (tag) {
      case Tag.String:
        return this.add(stringRole, this.utf8Behind(at, 0), pc);
      case Tag.Integer:
        return this.integer(s4(this.bytes, at), pc);
      case Tag.Long:
        return this.numberText(String(this.view.getBigInt64(at)), pc);
      case Tag.Float:
        return this.numberText(floatToString(this.view.getFloat32(at)), pc);
      case Tag.Double:
        return this.numberText(doubleToString(this.view.getFloat64(at)), pc);
      case Tag.Class:
        return this.add(Role.classLiteral, this.className(index), pc);
      case Tag.MethodType:
        return this.add(Role.descriptor, this.utf8Behind(at, 0), pc);
      case Tag.MethodHandle:
        return this.add(Role.handle, this.ref(u2(this.bytes, at + 1)), pc);
      case Tag.Dynamic:
      case Tag.InvokeDynamic:
        return this.dynamic(at, pc, depth);
    }
  }

  private dynamic(at: number, pc: number, depth: number): void {
    const { bytes } = this;
    const nameAndType = this.contentOf(u2(bytes, at + 2), Tag.NameAndType);
    this.add(Role.descriptor, this.utf8Behind(nameAndType, 2), pc);
    const bootstrap = this.bootstraps[u2(bytes, at)];
    if (bootstrap === undefined || depth === BOOTSTRAP_DEPTH || this.argumentsLeft-- <= 0) return;
    if (this.contentOf(u2(bytes, bootstrap), Tag.MethodHandle)) this.constant(u2(bytes, bootstrap), pc);
    const isConcatenation =
      nameAndType !== 0 && this.pool?.utf8Equals(u2(bytes, nameAndType), "makeConcatWithConstants");
    for (let position = 0; position < u2(bytes, bootstrap + 2) && this.argumentsLeft-- > 0; position++) {
      const stringRole = isConcatenation && position === 0 ? Role.recipe : Role.string;
      this.constant(u2(bytes, bootstrap + 4 + 2 * position), pc, depth + 1, stringRole);
    }
  }

  /** The Utf8 that the index at `content + shift` points at. */
  private utf8Behind(content: number, shift: number): number {
    return content === 0 ? NONE : this.utf8(u2(this.bytes, content + shift));
  }

  private addRef(at: number): number {
    const owner = this.className(u2(this.bytes, at));
    const nameAndType = this.contentOf(u2(this.bytes, at + 2), Tag.NameAndType);
    const name = this.utf8Behind(nameAndType, 0);
    const descriptor = this.utf8Behind(nameAndType, 2);
    return owner === NONE || name === NONE || descriptor === NONE ? NONE : this.symbols.addRef(owner, name, descriptor);
  }
}
