import { expect, test } from "vitest";
import { viewOf, type Bytes } from "../archive/bytes.ts";
import { classBytes, file, folder, jar, join, recordOf, scanned, zip } from "./test-support.ts";

const A = classBytes("p/A");

function withComment(archive: Bytes, comment: string): Bytes {
  viewOf(archive).setUint16(archive.length - 2, comment.length, true);
  return join(archive, comment);
}

async function problems(archive: Bytes): Promise<string[]> {
  const { report } = await scanned(file("x.jar", archive));
  return report.sources.flatMap((source) => source.problems.map(({ message }) => message));
}

test.each([
  ["a jmod", join("JM\x01\x00", zip({ "classes/p/A.class": A }))],
  ["a zip whose comment looks like an end record", withComment(jar(["p/A"]), `PK\x05\x06${"x".repeat(30)}`)],
  ["a zip with the longest comment", withComment(jar(["p/A"]), "x".repeat(65535))],
  ["a jar behind a Windows launcher", join(Uint8Array.of(0x4d, 0x5a, 0x90, 0), jar(["p/A"]))],
  ["a jar with bytes after its end", join(jar(["p/A"]), "\r\n\0\0")],
])("opens %s", async (_, bytes) => {
  const { report, filesApi } = await scanned(file("x", bytes));
  expect(report.sources).toMatchObject([{ majors: { 52: 1 }, problems: [] }]);
  expect(filesApi.listClasses({ limit: 9 }).rows).toMatchObject([{ name: "p.A" }]);
});

test("opens a zip without entries", async () => {
  expect((await scanned(file("x.zip", zip({})))).report.sources).toMatchObject([{ minimumJava: null }]);
});

test("opens each level of an ear", async () => {
  const war = zip({ "WEB-INF/classes/p/A.class": A, "WEB-INF/lib/b.jar": jar(["q/B"], 65) }, 0);
  const { report } = await scanned(file("a.ear", zip({ "web.war": war })));
  expect(report.sources.map(({ path, minimumJava }) => [path, minimumJava])).toEqual([
    ["a.ear", null],
    ["a.ear!/web.war", 8],
    ["a.ear!/web.war!/WEB-INF/lib/b.jar", 21],
  ]);
});

test("opens archives nested 8 deep and names the ninth", async () => {
  const nest = (depth: number): Bytes => (depth === 0 ? jar(["p/A"]) : zip({ "in.jar": nest(depth - 1) }));
  expect(await problems(nest(8))).toEqual([]);
  expect(await problems(nest(9))).toEqual(["in.jar is nested more than 8 deep, the limit."]);
});

test("a jar cut just after a jar stored in it does not pass for that jar", async () => {
  const whole = zip({ "lib/b.jar": jar(["p/A"]), "rest.txt": "x".repeat(900) }, 0);
  expect((await scanned(file("x.jar", whole.subarray(0, -600)))).refused[0]).toMatch(/^x.jar is cut short/);
});

test("a bad inner archive or false class is a problem of its parent", async () => {
  const entries = { "a.jar": "<html><body>404", "b.jar": jar(["B"]).subarray(0, 60), "C.class": "", "p/A.class": A };
  expect(await problems(zip(entries))).toEqual([
    expect.stringMatching(/^a.jar is an HTML page/),
    expect.stringMatching(/^b.jar is cut short/),
    "C.class is an empty file, not a class file.",
  ]);
});

test("an APK says why it has no classes", async () => {
  expect(await problems(zip({ "classes.dex": "dex\n035\0" }))).toEqual([
    expect.stringMatching(/^classes.dex is Android DEX/),
  ]);
});

test.each<[string, (record: DataView) => void, RegExp]>([
  ["encrypted", (record) => record.setUint16(8, 1, true), /is encrypted/],
  ["compressed with bzip2", (record) => record.setUint16(10, 12, true), /method 12 \(bzip2\)/],
  ["at odds with its checksum", (record) => record.setUint32(16, 7, true), /CRC/],
  ["larger than declared", (record) => record.setUint32(24, 10, true), /more than the 10 bytes/],
  ["over the limit for a class", (record) => record.setUint32(24, 2 ** 26 + 1, true), /larger than 64 MiB/],
  ["on top of another", (record) => record.setUint32(42, 0, true), /overlaps/],
  ["outside the archive", (record) => record.setUint32(42, 1e9, true), /outside the archive/],
])("names an entry that is %s, and opens the rest", async (_, damage, cause) => {
  const archive = jar(["p/A", "p/B", "p/C"]);
  damage(recordOf(archive, "p/B.class"));
  expect(await problems(archive)).toEqual([expect.stringMatching(new RegExp(`^p/B.class .*${cause.source}`))]);
});

test("refuses a large entry that understates its size", async () => {
  const archive = zip({ "in.jar": new Uint8Array(20e6) });
  recordOf(archive, "in.jar").setUint32(24, 1000, true);
  expect(await problems(archive)).toEqual([expect.stringMatching(/more than the 1,000 bytes/)]);
});

test("refuses a compressed inner archive over 1 GiB without reading it", async () => {
  const archive = zip({ "in.jar": jar(["A"]) });
  recordOf(archive, "in.jar").setUint32(24, 2 ** 30 + 1, true);
  expect(await problems(archive)).toEqual(["in.jar is larger than 1 GiB, the limit for a compressed inner archive."]);
});

test("refuses a file over 4 GiB and opens the one beside it", async () => {
  const huge = file("huge.jar", "");
  Object.defineProperty(huge.file, "size", { value: 2 ** 32 + 1 });
  const { refused, report } = await scanned(huge, file("A.class", A));
  expect(refused).toEqual(["huge.jar is larger than 4 GiB, the limit for a file."]);
  expect(report.minimumJava).toBe(8);
});

test("a broken loose class opens and shows its fault", async () => {
  const { filesApi, loadClass, report } = await scanned(file("A.class", A.slice(0, 14)));
  expect(report.sources).toMatchObject([
    { majors: { 52: 1 }, problems: [{ message: expect.stringMatching(/offset 0x/) }] },
  ]);
  const found = await filesApi.locateClass({ page: "class", name: "A" });
  expect(found && (await loadClass(found.id)).classFile.fault).toHaveProperty("offset");
});

test("an archive in a folder is a source of its own", async () => {
  const { report } = await scanned(folder("libs", { "b.jar": jar(["B"], 55), "a.jar": jar(["A"]) }));
  expect(report.sources.map(({ path }) => path)).toEqual(["libs", "libs/a.jar", "libs/b.jar"]);
});

test("the same content is listed once, and different files of one name are told apart", async () => {
  const classes = { "p/A.class": A };
  const jars = [jar(["A"]), jar(["B"]), jar(["A"])].map((bytes) => file("app.jar", bytes));
  const { filesApi, report } = await scanned(...jars, folder("out", classes), folder("out", classes));
  expect(filesApi.overview().sources.map(({ path }) => path)).toEqual(["app.jar", "app.jar (2)", "out"]);
  expect(report.sources.map(({ path }) => path)).toEqual(["app.jar", "app.jar", "out"]);
});
