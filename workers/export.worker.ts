import { exportBatch } from "../src/exports/export-batch.ts";
import { serve } from "./lifeline.ts";

serve(exportBatch);
