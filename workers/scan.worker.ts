import { expose, transfer } from "comlink";
import type { Batch } from "../src/archive/batch.ts";
import { buffersOf } from "../src/index/segment.ts";
import { scanBatch, type Scanned } from "../src/workspace/scan-batch.ts";

expose(async (batch: Batch): Promise<Scanned> => {
  const scanned = await scanBatch(batch);
  return transfer(scanned, scanned.segment ? buffersOf(scanned.segment) : []);
});
