import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createPool } from "./pool.ts";

const BATCH = { kind: "files", files: [] };
const RESULTS = [{ major: 52 }];

const worker = (run) => ({ run, terminate: vi.fn() });
const healthy = () => worker(() => Promise.resolve(RESULTS));
const failing = () => worker(() => Promise.reject(new Error("dead")));
const silent = () => worker(() => new Promise(() => undefined));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each([failing, silent])("replaces a worker that dies, and scans its batch again (%#)", async (kind) => {
  const dead = kind();
  const results = createPool(1, vi.fn(healthy).mockReturnValueOnce(dead)).run(BATCH);
  await vi.runAllTimersAsync();
  expect(await results).toEqual(RESULTS);
  expect(dead.terminate).toHaveBeenCalled();
});

test("gives up on a batch that kills two workers", async () => {
  await expect(createPool(1, failing).run(BATCH)).rejects.toThrow("dead");
});

test("reuses a worker, and ends it once idle", async () => {
  const only = healthy();
  const spawn = vi.fn(() => only);
  const pool = createPool(1, spawn);
  await pool.run(BATCH);
  await pool.run(BATCH);
  await vi.runAllTimersAsync();
  expect(spawn).toHaveBeenCalledOnce();
  expect(only.terminate).toHaveBeenCalledOnce();
});

const fragile = () => {
  let isDead = false;
  return worker(async (task) => {
    isDead ||= task === "fatal";
    if (task === "fatal") throw new Error("dead");
    await Promise.resolve();
    return isDead ? new Promise(() => undefined) : task;
  });
};

test("a task that shared a worker with a fatal one still gets its result", async () => {
  const pool = createPool(1, fragile);
  const outcomes = await Promise.allSettled([pool.run("harmless"), pool.run("fatal")]);
  expect(outcomes).toMatchObject([{ value: "harmless" }, { status: "rejected" }]);
});
