/** Just enough of an assembler to write classes that no compiler would. */

export type Bytes = readonly number[];

export const u2 = (...values: number[]): number[] => values.flatMap((value) => [(value >> 8) & 0xff, value & 0xff]);
export const u4 = (...values: number[]): number[] => values.flatMap((value) => u2(value >> 16, value));
export const table = (...rows: Bytes[]): number[] => [...u2(rows.length), ...rows.flat()];

function modifiedUtf8(text: string): number[] {
  return text.split("").flatMap((character) => {
    const unit = character.charCodeAt(0);
    if (unit > 0 && unit < 0x80) return [unit];
    const last = 0x80 | (unit & 0x3f);
    return unit < 0x800 ? [0xc0 | (unit >> 6), last] : [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), last];
  });
}

export interface ClassParts {
  readonly major?: number;
  readonly flags?: number;
  readonly superclass?: string | null;
  readonly interfaces?: readonly string[];
  readonly fields?: readonly Bytes[];
  readonly methods?: readonly Bytes[];
  readonly attributes?: readonly Bytes[];
}

export class Assembler {
  private readonly pool: number[] = [];
  private readonly indices = new Map<string, number>();
  private count = 1;

  constant(tag: number, body: Bytes): number {
    const key = `${tag} ${body.join()}`;
    const index = this.indices.get(key) ?? this.count;
    if (index === this.count) {
      this.indices.set(key, index);
      this.pool.push(tag, ...body);
      this.count += tag === 5 || tag === 6 ? 2 : 1;
    }
    return index;
  }

  utf8(text: string): number {
    const bytes = modifiedUtf8(text);
    return this.constant(1, [...u2(bytes.length), ...bytes]);
  }

  /** A Class, or with another tag a String, MethodType, Module or Package. */
  named(name: string, tag = 7): number {
    return this.constant(tag, u2(this.utf8(name)));
  }

  nameAndType(name: string, descriptor: string): number {
    return this.constant(12, u2(this.utf8(name), this.utf8(descriptor)));
  }

  reference(tag: number, owner: string, name: string, descriptor: string): number {
    return this.constant(tag, u2(this.named(owner), this.nameAndType(name, descriptor)));
  }

  attribute(name: string, ...parts: Bytes[]): number[] {
    const body = parts.flat();
    return [...u2(this.utf8(name)), ...u4(body.length), ...body];
  }

  /** An attribute whose body is one Utf8 index. */
  text(name: string, value: string): number[] {
    return this.attribute(name, u2(this.utf8(value)));
  }

  code(instructions: Bytes, handlers: Bytes[] = [], ...attributes: Bytes[]): number[] {
    const header = [...u2(2, 3), ...u4(instructions.length)];
    return this.attribute("Code", header, instructions, table(...handlers), table(...attributes));
  }

  member(flags: number, name: string, descriptor: string, ...attributes: Bytes[]): number[] {
    return [...u2(flags, this.utf8(name), this.utf8(descriptor)), ...table(...attributes)];
  }

  finish(name: string, parts: ClassParts): Uint8Array {
    const { major = 69, flags = 0x21, superclass = "java/lang/Object", interfaces = [] } = parts;
    const body = [
      ...u2(flags, this.named(name), superclass === null ? 0 : this.named(superclass)),
      ...table(...interfaces.map((each) => u2(this.named(each)))),
      ...[parts.fields, parts.methods, parts.attributes].flatMap((rows = []) => table(...rows)),
    ];
    return Uint8Array.from([...u4(0xcafebabe), ...u2(0, major, this.count), ...this.pool, ...body]);
  }
}
