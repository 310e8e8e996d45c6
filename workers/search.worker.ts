import { runRegexTask } from "../src/search/regex-tasks.ts";
import { serve } from "./lifeline.ts";

serve(runRegexTask);
