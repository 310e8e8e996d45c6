/** A thread beside the one that runs the inputs. It ends the process when one input takes too much. */
import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import type { Limits } from "./protocol.ts";

const { beats, limits }: { beats: Int32Array; limits: Limits } = workerData;
const INTERVAL_MS = 100;
/** Node itself, the heap and the buffers. */
const MOST_RESIDENT = (256 + 2 * limits.mebibytes) * 2 ** 20;

function end(cause: string): void {
  writeSync(2, `${cause}\n`);
  process.kill(process.pid, "SIGKILL");
}

let seen = 0;
let since = process.cpuUsage();
setInterval(() => {
  const beat = Atomics.load(beats, 0);
  if (beat !== seen) [seen, since] = [beat, process.cpuUsage()];
  const { user, system } = process.cpuUsage(since);
  if ((user + system) / 1000 > limits.cpuMs) end(`Hang: over ${limits.cpuMs} ms of processor time`);
  if (process.memoryUsage.rss() > MOST_RESIDENT) end("Runaway allocation: the process grew past its limit");
}, INTERVAL_MS);
