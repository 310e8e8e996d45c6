import { afterEach, expect, test, vi } from "vitest";
import { OpenedFile } from "./opened-file.ts";
import { classBytes, file, inProcess, jar, reportOf, scanned } from "./test-support.ts";
import { createWorkspace } from "./workspace.ts";

const NAMES = Array.from({ length: 300 }, (_, at) => `C${at}`);
const classes = () => NAMES.map((name, at) => file(`${name}.class`, classBytes(`p/${name}`, 45 + (at % 20))));

afterEach(() => vi.restoreAllMocks());

test("loose classes are read through a few streams, and each gets its own content", async () => {
  const reads = vi.spyOn(Blob.prototype, "slice");
  const { filesApi } = createWorkspace(inProcess);
  await filesApi.open([file("Page.class", "<html></html>"), ...classes()]);
  expect(reads.mock.calls.length).toBeLessThan(10);
  expect(filesApi.listClasses({ limit: 300 }).rows.map(({ name, major }) => [name, major])).toEqual(
    NAMES.map((name, at) => [`p.${name}`, 45 + (at % 20)]),
  );
});

test("a look-up by name asks only the loose class of that name", async () => {
  const { filesApi } = await scanned(...classes());
  const asked = vi.spyOn(OpenedFile.prototype, "classesNamed");
  expect(await filesApi.locateClass({ page: "class", name: "p.C7" })).toMatchObject({ source: "C7.class" });
  expect(new Set(asked.mock.contexts).size).toBe(1);
});

test("the scan of a drop of many jars ends once, not after each", async () => {
  const { filesApi } = createWorkspace(inProcess);
  const endedWith = new Set();
  filesApi.subscribe(({ scan, files }) => scan.phase === "done" && endedWith.add(files.length));
  await filesApi.open(NAMES.map((name) => file(`${name}.jar`, jar([name]))));
  await reportOf(filesApi);
  expect([...endedWith]).toEqual([0, 300]);
});
