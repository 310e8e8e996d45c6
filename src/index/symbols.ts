import { decodeModifiedUtf8 } from "../classfile/modified-utf8.ts";
import { ByteTable, type PackedStrings } from "./byte-table.ts";

/** The parts of a reference to a field or method. Each is the id of a string. */
export const Ref = { owner: 0, name: 1, descriptor: 2 } as const;
const REF_BYTES = 12;

export interface PackedSymbols {
  readonly strings: PackedStrings;
  /** Three string ids for each reference. */
  readonly refs: Int32Array<ArrayBuffer>;
}

let scratch = new DataView(new ArrayBuffer(1024));

/** Writes the text to `scratch` as JVMS 4.4.7 has it, and gives its length. */
function encodeModifiedUtf8(text: string): number {
  if (3 * text.length > scratch.byteLength) scratch = new DataView(new ArrayBuffer(3 * text.length));
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit > 0 && unit < 0x80) {
      scratch.setUint8(length++, unit);
      continue;
    }
    if (unit >= 0x800) scratch.setUint8(length++, 0xe0 | (unit >> 12));
    scratch.setUint8(length++, unit < 0x800 ? 0xc0 | (unit >> 6) : 0x80 | ((unit >> 6) & 0x3f));
    scratch.setUint8(length++, 0x80 | (unit & 0x3f));
  }
  return length;
}

/** Numbers for strings (kept as a class file has them) and for references to members. */
export class Symbols {
  readonly strings = new ByteTable();
  readonly refs = new ByteTable();
  private readonly key = new DataView(new ArrayBuffer(REF_BYTES));

  text(id: number): string {
    const bytes = this.strings.bytesOf(id);
    return decodeModifiedUtf8(bytes, 0, bytes.length);
  }

  /** `NONE` if no indexed class holds that text. */
  idOf(text: string): number {
    const length = encodeModifiedUtf8(text);
    return this.strings.find(scratch, 0, length);
  }

  addText(text: string): number {
    const length = encodeModifiedUtf8(text);
    return this.strings.add(scratch, 0, length);
  }

  addRef(owner: number, name: number, descriptor: number): number {
    this.key.setInt32(4 * Ref.owner, owner, true);
    this.key.setInt32(4 * Ref.name, name, true);
    this.key.setInt32(4 * Ref.descriptor, descriptor, true);
    return this.refs.add(this.key, 0, REF_BYTES);
  }

  refPart(ref: number, part: (typeof Ref)[keyof typeof Ref]): number {
    return this.refs.intAt(ref, part);
  }

  pack(): PackedSymbols {
    // The keys are little-endian, as is every platform that runs a browser.
    return { strings: this.strings.pack(), refs: new Int32Array(this.refs.pack().bytes.buffer) };
  }

  clear(): void {
    this.strings.clear();
    this.refs.clear();
  }
}
