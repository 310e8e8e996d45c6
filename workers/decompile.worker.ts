import { runTask } from "../src/source/run-task.ts";
import { serve } from "./lifeline.ts";

serve(runTask);
