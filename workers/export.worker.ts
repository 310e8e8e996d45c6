import { expose } from "comlink";
import { exportBatch } from "../src/exports/export-batch.ts";

expose(exportBatch);
