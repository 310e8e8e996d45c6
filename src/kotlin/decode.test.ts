import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { unpackD1 } from "./d1.ts";
import { decodeMetadata } from "./decode.ts";
import type { KotlinFunction, KotlinHeader, KotlinMetadata } from "./model.ts";
import { encode, type Fields } from "./test-protobuf.ts";

function d1Of(main: Fields, strings: Fields = []): string {
  const table = encode(strings);
  return Array.from([0, table.length, ...table, ...encode(main)], (byte) => String.fromCharCode(byte)).join("");
}

function decode(d1: string, header: Partial<KotlinHeader> = {}): KotlinMetadata {
  return decodeMetadata({ k: 2, mv: [2, 0, 0], xi: 0, d1: [d1], d2: ["f", "kotlin/Int", "g"], ...header });
}

function functionsOf({ content }: KotlinMetadata): readonly KotlinFunction[] {
  return content.kind === "file" ? content.functions : [];
}

// Field numbers are those of Kotlin's metadata.proto and jvm_metadata.proto.
const INT: Fields = [[6, 1]];
const named = (name: number, rest: Fields): Fields => [[3, [[2, name], ...rest]]];
const returning = (type: Fields, name = 0): Fields => named(name, [[3, type]]);
const returningEntry = (index: number): Fields => named(0, [[7, index]]);
const withArgumentEntries = (...indices: number[]): Fields => [...INT, ...indices.map((at) => [2, [[3, at]]] as const)];
const typeTable = (...types: Fields[]): Fields => [[30, types.map((type) => [1, type])]];
const nested = (depth: number): Fields => (depth === 1 ? INT : [...INT, [2, [[2, nested(depth - 1)]]]]);

describe("d1", () => {
  it.each([
    ["a byte a character, across strings", ["\0\0\xff", "\x10\x01"]],
    ["seven bits a character", ["\x01\x7f\x44", "\x09\x01"]],
    ["seven bits after the marker", ["\uffff\x01\x7f\x44\x09\x01"]],
  ])("unpacks %s", (_, d1) => {
    expect([...unpackD1(d1)]).toEqual([0x00, 0xff, 0x10, 0x01]);
  });
});

describe("the string table", () => {
  it.each<[string, Fields, string]>([
    ["a predefined string", [[2, 39]], "kotlin/collections/MutableMap.MutableEntry"],
    ["a string of its own", [[6, "größe"]], "größe"],
    ["an internal name", [[3, 1]], "La/B.C;"],
    ["a descriptor", [[3, 2]], "a/B.C"],
    [
      "a substring",
      [
        [4, 1],
        [4, 4],
      ],
      "a/B",
    ],
    [
      "a replaced character",
      [
        [5, 47],
        [5, 36],
      ],
      "La$B$C;",
    ],
    [
      "a run of two billion strings",
      [
        [1, 2 ** 31 - 1],
        [3, 2],
      ],
      "a/B.C",
    ],
  ])("resolves %s", (_, record, name) => {
    const metadata = decode(d1Of(returning(INT), [[1, record]]), { d2: ["La/B$C;", "kotlin/Int"] });
    expect(functionsOf(metadata)[0]?.name).toBe(name);
  });
});

describe("types", () => {
  it("makes table entries nullable from first_nullable on", () => {
    const metadata = decode(
      d1Of([
        ...returningEntry(0),
        ...returningEntry(1),
        [
          30,
          [
            [1, INT],
            [1, INT],
            [2, 1],
          ],
        ],
      ]),
    );
    expect(functionsOf(metadata).map(({ type }) => type.nullable)).toEqual([false, true]);
  });

  it("works out the JVM signature that the compiler left out", () => {
    const metadata = decode(
      d1Of(
        named(0, [
          [3, INT],
          [5, [[6, 2]]],
        ]),
      ),
      { d2: ["f", "kotlin/Int", "kotlin/collections/Map.Entry"] },
    );
    expect(functionsOf(metadata)[0]?.jvmMethod).toEqual({ name: "f", descriptor: "(Ljava/util/Map$Entry;)I" });
  });

  it("drops only the function whose type contains itself", () => {
    const metadata = decode(d1Of([...returningEntry(0), ...returning(INT, 2), ...typeTable(withArgumentEntries(0))]));
    expect(functionsOf(metadata).map(({ name }) => name)).toEqual(["g"]);
    expect(metadata.notes).toEqual([expect.stringMatching(/^Function 1 .*refers to itself/)]);
  });

  it("reads 256 levels and refuses 257", () => {
    expect(decode(d1Of(returning(nested(256)))).notes).toEqual([]);
    expect(decode(d1Of(returning(nested(257)))).notes).toEqual([expect.stringContaining("more than 256 deep")]);
  });

  it("gives up on a type that doubles at each of 100 levels", () => {
    const doubling = Array.from({ length: 100 }, (_, at) => withArgumentEntries(at + 1, at + 1));
    const { notes } = decode(d1Of([...returningEntry(0), ...typeTable(...doubling, INT)]));
    expect(notes).toEqual([expect.stringContaining("expands")]);
  });

  it("keeps a long annotation argument exact", () => {
    const d1 = d1Of(
      named(0, [
        [3, INT],
        [
          12,
          [
            [1, 1],
            [
              2,
              [
                [1, 2],
                [
                  2,
                  [
                    [1, 4],
                    [6, "12345678"],
                  ],
                ],
              ],
            ],
          ],
        ],
      ]),
    );
    // The writer takes no 64-bit numbers, so the zigzag form of 2^62 - 1 replaces a field of the same length.
    const patched = d1.replace("\x32\x0812345678", `\x10\xfe${"\xff".repeat(7)}\x7f`);
    expect(functionsOf(decode(patched))[0]?.annotations[0]?.arguments[0]?.value).toEqual({
      kind: "long",
      unsigned: false,
      value: 2n ** 62n - 1n,
    });
  });
});

describe("odd metadata", () => {
  const d1 = d1Of([...returning(INT), ...returning(INT, 2)]);

  it("reads a newer version, with a note", () => {
    const metadata = decode(d1, { mv: [2, 9, 0] });
    expect(functionsOf(metadata)).toHaveLength(2);
    expect(metadata.notes).toEqual([expect.stringContaining("2.9 is newer")]);
  });

  it("keeps the declarations before a cut", () => {
    const metadata = decode(d1.slice(0, -2));
    expect(functionsOf(metadata).map(({ name }) => name)).toEqual(["f"]);
    expect(metadata.notes).toEqual([expect.stringContaining("ends early")]);
  });

  it.each<[string, Fields, RegExp]>([
    ["an unknown kind of class", [[1, 6 | (7 << 6)]], /kind of class 7 is unknown/],
    ["an unknown visibility", [[1, 7 << 1]], /visibility 7 is unknown/],
    ["a bad name", [[3, 99]], /string #99/],
    ["a bad annotation", [[25, [[1, 99]]]], /Annotation 1 .*string #99/],
    ["a bad plugin record", [[33, [[1, 99]]]], /plugin record 1 .*string #99/],
  ])("keeps the members of a class with %s", (_, damage, note) => {
    const member: Fields = [
      [2, 0],
      [3, INT],
    ];
    const { content, notes } = decode(d1Of([[3, 2], [9, member], ...damage]), { k: 1 });
    expect(content).toMatchObject({ classKind: "class", visibility: "public", functions: [{ name: "f" }] });
    expect(notes).toEqual([expect.stringMatching(note)]);
  });

  it("keeps a function whose annotation has a newer kind of argument", () => {
    const argument: Fields = [
      [1, 0],
      [2, [[1, 13]]],
    ];
    const annotation: Fields = [
      [1, 1],
      [2, argument],
    ];
    const metadata = decode(
      d1Of(
        named(0, [
          [3, INT],
          [12, annotation],
        ]),
      ),
    );
    expect(functionsOf(metadata)).toMatchObject([{ name: "f", annotations: [] }]);
    expect(metadata.notes).toEqual([expect.stringContaining("argument 13 is unknown")]);
  });

  it("gives up on bad annotations that a type table repeats", () => {
    const spoiled: Fields = [...INT, ...Array.from({ length: 100 }, () => [100, []] as const)];
    const table = typeTable(withArgumentEntries(...Array.from({ length: 100 }, () => 1)), spoiled);
    expect(functionsOf(decode(d1Of([...returningEntry(0), ...table])))).toEqual([]);
  });

  it("names an unknown kind", () => {
    expect(decode(d1, { k: 9 })).toMatchObject({
      content: { kind: "unreadable" },
      notes: [expect.stringContaining("k is 9")],
    });
  });

  it("explains whatever bytes it cannot read", () => {
    fc.assert(
      fc.property(fc.constantFrom(1, 2, 3, 5), fc.uint8Array({ maxLength: 60 }), (k, bytes) => {
        const { content, notes } = decode(`\0\0${String.fromCharCode(...bytes)}`, { k });
        expect(content.kind !== "unreadable" || notes.length > 0).toBe(true);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});
