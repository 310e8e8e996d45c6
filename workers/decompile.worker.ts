import { expose } from "comlink";
import { runTask } from "../src/source/run-task.ts";

expose(runTask);
