import { expect, test, vi } from "vitest";
import type { WorkspaceState } from "./protocol.ts";
import { scanBatch, type Scanner } from "./scan-batch.ts";
import { classBytes, file, inProcess, reportOf, zip } from "./test-support.ts";
import { createWorkspace } from "./workspace.ts";

const LARGE = zip({
  ...Object.fromEntries(Array.from({ length: 3000 }, (_, at) => [`p/C${at}.class`, classBytes(`p/C${at}`)])),
  "Newest.class": classBytes("Newest", 61),
  "module-info.class": classBytes("module-info", 69),
  "Text.class": "not a class",
});

async function opened(run: Scanner["run"]) {
  const { filesApi } = createWorkspace({ ...inProcess, scan: { width: 2, run } });
  const states: WorkspaceState[] = [];
  filesApi.subscribe((state) => states.push(state));
  await filesApi.open([file("a.jar", LARGE)]);
  return { filesApi, states };
}

test("a large archive has its verdict before any class is scanned in full, and the report waits", async () => {
  let release: (() => void) | undefined;
  const gate = new Promise<void>((resolve) => (release = resolve));
  const { filesApi, states } = await opened(async (task) => {
    if (!task.versionsOnly) await gate;
    return scanBatch(task);
  });
  const before = states.at(-1)?.revision ?? 0;
  await vi.waitFor(() => expect(filesApi.overview().final).toBe(true));
  expect(filesApi.overview()).toMatchObject({ verdict: { major: 61, classCount: 1 }, problemCount: 0 });
  expect(states.at(-1)?.revision).toBeGreaterThan(before);
  expect(states.at(-1)?.scan).toEqual({ phase: "running", done: 0, total: 3003 });
  const report = reportOf(filesApi);
  release?.();
  expect((await report).sources).toMatchObject([
    { majors: { 52: 3000, 61: 1, 69: 1 }, problems: [{ entry: "Text.class" }] },
  ]);
});

test("the full scan makes up for a lost first tier", async () => {
  const { filesApi } = await opened((task) =>
    task.versionsOnly ? Promise.reject(new Error("dead")) : scanBatch(task),
  );
  await reportOf(filesApi);
  expect(filesApi.overview()).toMatchObject({ final: true, verdict: { major: 61 }, problemCount: 1 });
});

test("a scan that is cancelled in its first tier resumes", async () => {
  const { filesApi } = await opened(scanBatch);
  filesApi.cancelScan();
  expect(filesApi.overview().final).toBe(false);
  expect((await reportOf(filesApi)).sources[0]?.majors).toEqual({ 52: 3000, 61: 1, 69: 1 });
});
