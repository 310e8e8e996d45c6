import { expose } from "comlink";
import { runRegexTask } from "../src/search/regex-tasks.ts";

expose(runRegexTask);
