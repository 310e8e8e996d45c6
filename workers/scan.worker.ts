import { expose } from "comlink";
import { scanBatch } from "../src/workspace/scan-batch.ts";

expose(scanBatch);
