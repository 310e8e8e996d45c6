import fc from "fast-check";
import { expect, it } from "vitest";
import { readKotlinModule } from "./module.ts";
import { encode, type Fields } from "./test-protobuf.ts";

function file(header: readonly number[], module: Fields = []): Uint8Array {
  const words = header.flatMap((word) => [word >>> 24, word >>> 16, word >>> 8, word]);
  return Uint8Array.from([...words, ...encode(module)]);
}

// Field numbers are those of Kotlin's jvm_module.proto.
const CURRENT = [3, 2, 4, 0, 0];
const PACKAGE: Fields = [
  [1, "a.b"],
  [2, "Text__WordsKt"],
  [2, "MainKt"],
  [3, 1],
  [4, "Text"],
];
const PARTS = [{ name: "a/b/Text__WordsKt", facade: "a/b/Text" }, { name: "a/b/MainKt" }];
const optionalClass = (...segments: Fields[]): Fields => [
  [4, ["a", "Outer", "Inner"].map((text) => [1, text])],
  [5, segments.map((fields) => [1, fields])],
  [16, [[3, segments.length - 1]]],
];

const segment = (parent: number): Fields => [
  [1, parent],
  [2, parent + 1],
  [3, 0],
];

it.each([
  ["no flags before 1.4", [3, 1, 1, 16], { versionText: "1.1.16", flags: undefined, strict: false }],
  ["the strict flag", [3, 1, 4, 2, 1], { versionText: "1.4.2", flags: 1, strict: true }],
  ["1.9.9999 as 2.0", [3, 1, 9, 9999, 0], { version: [1, 9, 9999], versionText: "2.0" }],
  ["a newer version, with a note", [3, 9, 9, 0, 0], { notes: [expect.stringContaining("9.9 is newer")] }],
])("reads %s", (_, header, expected) => {
  const module = readKotlinModule(file(header, [[1, PACKAGE]]));
  expect(module).toMatchObject({ notes: [], ...expected });
  expect(module.packages).toEqual([{ name: "a.b", parts: PARTS }]);
});

it("repeats the last @JvmPackageName for the classes after it", () => {
  const moved: Fields = [
    [1, ""],
    [2, "RootKt"],
    [5, "AKt"],
    [5, "BKt"],
    [6, 1],
  ];
  expect(
    readKotlinModule(
      file(CURRENT, [
        [1, moved],
        [3, "x"],
        [3, "y.z"],
      ]),
    ).packages[0]?.parts,
  ).toEqual([{ name: "RootKt" }, { name: "y/z/AKt", jvmPackage: "y.z" }, { name: "y/z/BKt", jvmPackage: "y.z" }]);
});

it("names an optional annotation class by its segments", () => {
  const module = readKotlinModule(file(CURRENT, optionalClass([[2, 0]], segment(0), segment(1))));
  expect(module.optionalAnnotationClasses).toMatchObject([{ name: "a/Outer.Inner" }]);
});

it("ends a name that is its own parent", () => {
  const module = readKotlinModule(
    file(
      CURRENT,
      optionalClass([
        [1, 0],
        [2, 0],
      ]),
    ),
  );
  expect(module.notes[0]).toContain("refers to itself");
});

it("keeps the packages before a cut", () => {
  const module = readKotlinModule(
    file(CURRENT, [
      [1, PACKAGE],
      [1, PACKAGE],
    ]).slice(0, -3),
  );
  expect(module.packages).toHaveLength(1);
  expect(module.notes).toEqual([expect.stringContaining("ends early")]);
});

it("says that an empty file has no header", () => {
  expect(readKotlinModule(new Uint8Array()).notes).toEqual(["The header cannot be read: the file ends after 0 bytes."]);
});

it("gives a version or a note whichever byte is damaged", () => {
  const whole = file(CURRENT, [[1, PACKAGE], ...optionalClass([[2, 0]])]);
  const damaged = fc.property(fc.nat(whole.length - 1), fc.nat(255), (at, byte) => {
    const { version, notes } = readKotlinModule(whole.with(at, byte));
    return version.length + notes.length > 0;
  });
  expect(fc.check(damaged, { seed: 1, numRuns: 1000 }).counterexample).toBeNull();
});
