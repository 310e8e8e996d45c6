import { expect, test } from "vitest";
import type { WorkspaceState } from "./protocol.ts";
import { classBytes, folder, scanned } from "./test-support.ts";

/** Opens a folder, and then has one of its files refuse to be read, as a browser's does once it has changed. */
async function withChanged(entries: Parameters<typeof folder>[1], path: string) {
  const input = folder("out", entries);
  const { filesApi } = await scanned(input);
  let state: WorkspaceState;
  filesApi.subscribe((next) => (state = next));
  input.files.find((one) => one.path === path).file.slice = () => new Blob();
  return async (): Promise<boolean> => {
    await filesApi.checkDisk();
    filesApi.resumeScan();
    return state.files[0].isChanged === true;
  };
}

test("a log that changes in a folder is no change to the folder", async () => {
  const look = await withChanged({ "A.class": classBytes("A"), "build.log": "ok" }, "build.log");
  expect(await look()).toBe(false);
});

test.each(["C0", "C1", "C10"])("three looks at 1,200 classes find that %s has changed", async (name) => {
  const entries = Array.from({ length: 1200 }, (_, at) => [`C${at}.class`, classBytes(`C${at}`)]);
  const look = await withChanged(Object.fromEntries(entries), `${name}.class`);
  expect([await look(), await look(), await look()].at(-1)).toBe(true);
});
