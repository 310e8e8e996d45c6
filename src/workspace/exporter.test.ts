import { expect, test } from "vitest";
import { classBytes, file, inProcess, jar, zip } from "./test-support.ts";
import { createWorkspace } from "./workspace.ts";

async function opened(bytes) {
  const { filesApi } = createWorkspace(inProcess);
  await filesApi.open([file("x.jar", bytes)]);
  return filesApi;
}

const NAMES = Array.from({ length: 5000 }, (_, at) => `p/C${at}`);

test("an export keeps the archive's order across batches, and reports its progress", async () => {
  const steps = [];
  const exported = await (await opened(jar(NAMES))).exportClasses("javap", (step) => steps.push(step));
  expect((await exported!.content.text()).match(/(?<=^Classfile ).*(?=\.class$)/gm)).toEqual(NAMES);
  expect(steps.length).toBeGreaterThan(1);
  expect(steps.at(-1)).toEqual({ done: 5000, total: 5000 });
});

test("an export names the class that it leaves out", async () => {
  const filesApi = await opened(zip({ "A.class": classBytes("A"), "B.class": "<html></html>" }));
  const exported = await filesApi.exportClasses("javap", () => undefined);
  expect(exported!.skipped).toEqual([expect.stringMatching(/^B\.class is an HTML page/)]);
  expect(await exported!.content.text()).toContain("public class A");
});

test("a cancelled export gives nothing, and the next one runs", async () => {
  const filesApi = await opened(jar(NAMES));
  expect(await filesApi.exportClasses("javap", () => filesApi.cancelExports())).toBeNull();
  const exported = await filesApi.exportClasses("kotlin", () => undefined);
  expect(JSON.parse(await exported!.content.text())).toEqual({ format: 1, classes: [] });
});
