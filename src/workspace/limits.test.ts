// The limits are those of docs/limits.md. Each case runs in a process with a cap on memory and time.
import { closeSync, ftruncateSync, mkdtempSync, openSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { crc32 } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { classWithAttribute, u2 } from "../classfile/test-support.ts";
import { encode, type Fields } from "../kotlin/test-protobuf.ts";
import { toBase62 } from "../sharing/base62.ts";
import {
  archive,
  deflated,
  endRecord,
  GIB,
  localHeader,
  MIB,
  quotingBomb,
  record,
  stored,
  withDirectory,
} from "./test-archives.ts";
import { buildOpener, runCapped, type Job, type Outcome } from "./test-capped.ts";
import { classBytes, jar, join } from "./test-support.ts";

const SECONDS = 60;
vi.setConfig({ testTimeout: 2 * SECONDS * 1000 });

const A = classBytes("A");
const SOUND = { "A.class": deflated(A) };
const directory = mkdtempSync(`${tmpdir()}/classlens-`);
let opener: string;

beforeAll(async () => void (opener = await buildOpener(directory)), SECONDS * 1000);
afterAll(() => rmSync(directory, { recursive: true }));

/** A sparse file, with zeros between its start and its end. */
function write(name: string, start: Uint8Array, size = start.length, end: Uint8Array = new Uint8Array()): string {
  const descriptor = openSync(`${directory}/${name}`, "w");
  ftruncateSync(descriptor, size);
  writeSync(descriptor, start, 0, start.length, 0);
  writeSync(descriptor, end, 0, end.length, size - end.length);
  closeSync(descriptor);
  return `${directory}/${name}`;
}

/** Every case has a sound jar opened after its files, and that one must open. It is left out of the outcome. */
async function open({ files = [], ...job }: Partial<Job>, mebibytes = 256): Promise<Outcome> {
  const input = JSON.stringify({ ...job, files: [...files, write("rest.jar", jar(["Rest"]))] });
  const outcome: Outcome = JSON.parse(await runCapped(opener, input, { mebibytes, seconds: SECONDS }));
  expect(outcome.withClasses).toContain("rest.jar");
  return {
    ...outcome,
    sources: outcome.sources - 1,
    withClasses: outcome.withClasses.filter((path) => path !== "rest.jar"),
  };
}

const numbered = (count: number, suffix: string): string[] =>
  Array.from({ length: count }, (_, at) => `e${at}${suffix}`);
const all = <T>(names: string[], value: T): Record<string, T> => Object.fromEntries(names.map((name) => [name, value]));

describe("the harness", () => {
  test.each([
    ["buffers", "for (const kept = []; kept.length < 40; ) kept.push(Buffer.alloc(2 ** 23, 1))", /cap on memory/],
    ["objects", "for (const kept = []; ; ) kept.push(Array(1e5).fill(0.5))", /cap on memory|out of memory/],
  ])("fails a case that hoards %s", async (_, script, cause) => {
    await expect(runCapped(script, "", { mebibytes: 128, seconds: SECONDS })).rejects.toThrow(cause);
  });

  test("fails a case that never ends", async () => {
    await expect(runCapped("for (;;);", "", { mebibytes: 256, seconds: 0.3 })).rejects.toThrow("cap on time");
  });

  test("fails a real case under a cap that is too low for it", async () => {
    const files = [write("x.jar", archive({ "B.class": deflated(classBytes("B"), 64 * MIB) }))];
    await expect(open({ files }, 120)).rejects.toThrow("cap on memory");
  });
});

const ending = (name: string, size: number): string => write(name, join("#!/bin/sh\n"), size, jar(["A"]));

test("a file of 4 GiB opens, and one byte more is refused, loose or in a folder", async () => {
  const [at, past] = [ending("at.jar", 4 * GIB), ending("past.jar", 4 * GIB + 1)];
  const message = "past.jar is larger than 4 GiB, the limit for a file.";
  expect(await open({ files: [at, past], folder: [at, past] })).toMatchObject({
    refused: [message],
    problems: [message],
    withClasses: ["at.jar", "folder/at.jar"],
  });
});

const listing = (count: number): Buffer => {
  const one = record("d/", stored(new Uint8Array()), 0);
  return withDirectory(localHeader("d/"), Buffer.alloc(count * one.length, one));
};

test("2,000,000 entries open over all files, and the file with the next is refused", async () => {
  const files = [write("past.jar", listing(2_000_001)), write("many.jar", listing(1_999_999))];
  expect(await open({ files, folder: [write("One.class", A)] }, 768)).toMatchObject({
    refused: ["past.jar", "folder"].map(
      (name) => `${name} would take the open files past 2,000,000 entries, the limit.`,
    ),
    sources: 1,
  });
});

test("a zip directory over 512 MiB is refused unread", async () => {
  const start = Buffer.concat([localHeader("a"), record("a", stored(new Uint8Array()), 0)]);
  const files = [write("x.jar", start, 31 + 512 * MIB + 1 + 22, endRecord(512 * MIB + 1, 31))];
  expect((await open({ files })).refused).toEqual(["x.jar has a zip directory larger than 512 MiB, the limit."]);
});

function nest(depth: number, names: string[] = ["in.jar"], core: Buffer = archive(SOUND)): Buffer {
  return depth === 0 ? core : archive(all(names, deflated(nest(depth - 1, names, core))));
}

test("archives open 8 deep, and the ninth is named however deep it goes on", async () => {
  expect(await open({ files: [8, 9, 300].map((depth) => write(`${depth}.jar`, nest(depth))) })).toMatchObject({
    problems: Array(2).fill("in.jar is nested more than 8 deep, the limit."),
    withClasses: [`8.jar${"!/in.jar".repeat(8)}`],
  });
});

test("a file that nests its way to a million archives stops after 20,000", async () => {
  // The innermost are empty files, which count as archives and cost little to refuse.
  const files = [write("x.jar", nest(3, numbered(100, ".jar"), Buffer.alloc(0)))];
  const { sources, problems } = await open({ files }, 384);
  const empty = problems.filter((problem) => problem.includes("is an empty file"));
  expect(sources - 1 + empty.length).toBe(20_000);
  expect(problems).toContain("e99.jar is past the limit of 20,000 archives inside one file.");
});

test("a compressed inner archive may declare 1 GiB, and those of one file 4 GiB", async () => {
  const declaring = { ...deflated(archive(SOUND)), size: GIB };
  const entries = { "past.jar": deflated(localHeader("a"), GIB + 1), ...all(numbered(5, ".jar"), declaring) };
  expect(await open({ files: [write("x.jar", archive(entries))] })).toMatchObject({
    problems: [
      "past.jar is larger than 1 GiB, the limit for a compressed inner archive.",
      "e4.jar is past the limit of 4 GiB of compressed archives inside one file.",
    ],
    withClasses: numbered(4, ".jar").map((name) => `x.jar!/${name}`),
  });
});

test("a class of 64 MiB opens, and one byte more is refused, in a jar or loose", async () => {
  const [at, past] = [classBytes("At"), classBytes("Past")];
  const files = [
    write("x.jar", archive({ "At.class": deflated(at, 64 * MIB), "Past.class": deflated(past, 64 * MIB + 1) })),
    write("Loose.class", past, 64 * MIB + 1),
  ];
  const cause = "is larger than 64 MiB, the limit for a class.";
  const { refused, problems, withClasses, shown } = await open({ files, classes: ["At", "Past"] }, 512);
  expect([refused, withClasses]).toEqual([[`Loose.class ${cause}`], ["x.jar"]]);
  expect(problems).toContain(`Past.class ${cause}`);
  expect(shown).toEqual([expect.stringContaining('"major":52'), `x.jar: Past.class ${cause}`]);
});

const withManifest = (name: string, size: number): string =>
  write(
    name,
    archive({
      ...SOUND,
      "META-INF/MANIFEST.MF": deflated(
        join("Multi-Release: true\n\n"),
        size,
        Buffer.alloc(MIB, "Name: p/A.class\nSHA-256-Digest: 47DEQpj8HBSa\n\n"),
      ),
    }),
  );

test.each(["\n", "a: \n", " \n"])("a manifest of 16 MiB of the line %j is read", async (line) => {
  const manifest = deflated(join("Multi-Release: true\nb: c\n"), 16 * MIB, Buffer.alloc(MIB, line));
  const lines = write("lines.jar", archive({ ...SOUND, "META-INF/MANIFEST.MF": manifest }));
  expect(await open({ files: [lines] }, 512)).toMatchObject({ problems: [], withClasses: ["lines.jar"] });
});

test("a manifest of 16 MiB is read, and one byte more is refused", async () => {
  expect(
    await open({ files: [withManifest("at.jar", 16 * MIB), withManifest("past.jar", 16 * MIB + 1)] }, 512),
  ).toMatchObject({
    problems: ["META-INF/MANIFEST.MF is larger than 16 MiB, the limit for a manifest."],
    withClasses: ["at.jar", "past.jar"],
  });
});

test("a mapping over 1 GiB is refused unread", async () => {
  const files = [write("mapping.txt", join("shop.Cart -> a:\n    int size -> a\n".repeat(3000)), GIB + 1)];
  expect((await open({ files })).refused).toEqual(["mapping.txt is larger than 1 GiB, the limit for a mapping."]);
});

const longText = (size: number) => deflated(join("x"), size, Buffer.alloc(MIB, "x"));

test("a text entry shows its first 2 MiB, however long it is", async () => {
  const entries = { at: longText(2 * MIB), past: longText(2 * MIB + 1), huge: longText(GIB) };
  expect((await open({ files: [write("x.jar", archive(entries))], entries: Object.keys(entries) })).shown).toEqual(
    [false, true, true].map((cut) => `${2 * MIB} characters, cut: ${cut}`),
  );
});

const wrong = (size: number) => ({ ...deflated(join("x"), size), crc: 0 });

test("checksums are compared ahead for resources of up to 64 MiB, and for the first 1 GiB of them", async () => {
  const small = { ...wrong(1), size: 64 * MIB };
  const entries = { large: wrong(64 * MIB + 1), ...all(numbered(17, ""), small) };
  expect((await open({ files: [write("x.jar", archive(entries))] })).problems).toEqual(
    numbered(16, " is damaged: its content does not match its CRC checksum."),
  );
});

const refusal = (name: string, size = "1,000 bytes"): string =>
  `${name} is refused: it unpacks to more than the ${size} that the archive declares.`;

test("entries that hold 1 GiB and declare less are stopped at what they declare", async () => {
  const bomb = deflated(A, GIB);
  const names = ["B.class", "in.jar", "META-INF/MANIFEST.MF", "notes.txt"];
  const entries = { ...SOUND, ...all(names, { ...bomb, size: 1000 }), "C.class": { ...bomb, size: 32 * MIB } };
  expect(
    await open({ files: [write("x.jar", archive(entries))], classes: ["B"], entries: ["notes.txt"] }),
  ).toMatchObject({
    problems: [...names.map((name) => refusal(name)), refusal("C.class", "32 MiB")],
    shown: ["B.class", "notes.txt"].map((name) => `x.jar: ${refusal(name)}`),
    withClasses: ["x.jar"],
  });
});

describe("of 10,000 entries that share 32 MiB of data, one is read", () => {
  const kernel = deflated(classBytes("K"), 32 * MIB);

  const names = numbered(10_000, ".class");
  const atOneOffset = (): Buffer =>
    withDirectory(
      Buffer.concat([localHeader("k"), kernel.data]),
      Buffer.concat(names.map((name) => record(name, kernel, 0))),
    );

  test.each([
    ["if they start at one offset", atOneOffset, names.slice(1)],
    ["if each quotes the next", () => quotingBomb(names, kernel), names.slice(0, -1)],
  ])("%s", async (_, make, refused) => {
    const { problems, withClasses } = await open({ files: [write("x.jar", make())] });
    expect(problems.filter((problem) => problem.includes("overlaps"))).toEqual(
      refused.map((name) => `${name} is refused: its data overlaps another entry or lies outside the archive.`),
    );
    expect(withClasses).toEqual(["x.jar"]);
  });
});

test.each([
  [16 * MIB, []],
  [16 * MIB + 1, ["This link unpacks to more than 16 MiB, the limit for a link."]],
  [GIB, ["This link unpacks to more than 16 MiB, the limit for a link."]],
])("a link that unpacks to %i bytes is refused with %j", async (size, refused) => {
  const { data } = deflated(join("{}\n", A), size);
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE(crc32(data));
  const outcome = await open({ link: { name: "A", code: `1${toBase62(Buffer.concat([data, checksum]))}` } }, 320);
  expect(outcome).toMatchObject({ refused, sources: 1 - refused.length });
});

/** Class `A` with one attribute, and further texts in its pool from #4 on. */
function classWithTexts(attribute: string, body: number[], texts: string[]): Uint8Array {
  const plain = classWithAttribute(attribute, body);
  const poolEnd = 20 + attribute.length;
  const constants = texts.map((text) => {
    const bytes = Buffer.from(Buffer.from(text).toString("latin1").replaceAll("\0", "\xc0\x80"), "latin1");
    return Buffer.concat([Uint8Array.of(1, ...u2(bytes.length)), bytes]);
  });
  return Buffer.concat([
    plain.subarray(0, 8),
    Uint8Array.from(u2(4 + texts.length)),
    plain.subarray(10, poolEnd),
    ...constants,
    plain.subarray(poolEnd),
  ]);
}

function nestedValues(depth: number): Uint8Array {
  const arrays = Array.from({ length: depth }, () => [0x5b, ...u2(1)]).flat();
  return classWithTexts(
    "RuntimeVisibleAnnotations",
    [...[1, 4, 1, 1].flatMap(u2), ...arrays, 0x73, ...u2(5)],
    ["LMark;", "innermost"],
  );
}

function nestedSignature(depth: number): Uint8Array {
  return classWithTexts("Signature", u2(4), [
    `<T:${"LG<".repeat(depth)}Lp/Innermost;${">;".repeat(depth)}>Ljava/lang/Object;`,
  ]);
}

const strings = (name: number, ...values: number[]): number[] => [
  ...u2(name),
  0x5b,
  ...u2(values.length),
  ...values.flatMap((index) => [0x73, ...u2(index)]),
];

/** Field numbers are those of Kotlin's metadata.proto. */
function nestedKotlinType(depth: number): Uint8Array {
  let type: Fields = [[6, 1]];
  for (let level = 1; level < depth; level++)
    type = [
      [6, 0],
      [2, [[2, type]]],
    ];
  const d1 = `\0\0${Buffer.from(
    encode([
      [3, 0],
      [
        9,
        [
          [2, 0],
          [3, type],
        ],
      ],
    ]),
  ).toString("latin1")}`;
  const body = [...[1, 4, 2].flatMap(u2), ...strings(5, 7), ...strings(6, 1, 8)];
  return classWithTexts("RuntimeVisibleAnnotations", body, ["Lkotlin/Metadata;", "d1", "d2", d1, "Innermost"]);
}

test.each([
  ["annotation values", nestedValues, 100_000, /innermost/, /more than 256 deep/],
  ["a generic signature", nestedSignature, 13_000, /"text":"extends"/, /LG<LG</],
  ["a Kotlin type", nestedKotlinType, 1000, /"text":"Innermost"/, /more than 256 deep/],
])("%s can nest 256 deep, and no deeper", async (_, make, far, read, refused) => {
  const outcomes: string[] = [];
  for (const depth of [256, 257, far]) {
    outcomes.push(...(await open({ files: [write("A.class", make(depth))], classes: ["A"] })).shown);
  }
  expect(outcomes.map((shown) => read.test(shown))).toEqual([true, false, false]);
  expect(outcomes.slice(1).map((shown) => refused.test(shown))).toEqual([true, true]);
});
