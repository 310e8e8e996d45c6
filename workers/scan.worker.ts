import { transfer } from "comlink";
import { buffersOf } from "../src/index/segment.ts";
import { scanBatch, type Scanned, type ScanTask } from "../src/workspace/scan-batch.ts";
import { serve } from "./lifeline.ts";

serve(async (batch: ScanTask): Promise<Scanned> => {
  const scanned = await scanBatch(batch);
  const { segment, spare } = scanned;
  return transfer(scanned, [...(segment ? buffersOf(segment) : []), ...(spare ? [spare] : [])]);
});
