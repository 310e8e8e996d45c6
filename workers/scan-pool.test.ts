import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { ScanBatch } from "../src/workspace/scan-batch.ts";
import { createScanPool, type ScanWorker } from "./scan-pool.ts";

const BATCH: ScanBatch = { kind: "files", files: [] };
const RESULTS = [{ major: 52 }];

const worker = (scan: ScanWorker["scan"]): ScanWorker => ({ scan, terminate: vi.fn() });
const healthy = (): ScanWorker => worker(() => Promise.resolve(RESULTS));
const failing = (): ScanWorker => worker(() => Promise.reject(new Error("dead")));
const silent = (): ScanWorker => worker(() => new Promise(() => undefined));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each([failing, silent])("replaces a worker that dies, and scans its batch again (%#)", async (kind) => {
  const dead = kind();
  const results = createScanPool(1, vi.fn(healthy).mockReturnValueOnce(dead)).scan(BATCH);
  await vi.runAllTimersAsync();
  expect(await results).toEqual(RESULTS);
  expect(dead.terminate).toHaveBeenCalled();
});

test("gives up on a batch that kills two workers", async () => {
  await expect(createScanPool(1, failing).scan(BATCH)).rejects.toThrow("dead");
});

test("reuses a worker, and ends it once idle", async () => {
  const only = healthy();
  const spawn = vi.fn(() => only);
  const pool = createScanPool(1, spawn);
  await pool.scan(BATCH);
  await pool.scan(BATCH);
  await vi.runAllTimersAsync();
  expect(spawn).toHaveBeenCalledOnce();
  expect(only.terminate).toHaveBeenCalledOnce();
});
