/** The inside of a fuzzing process. */
import { openSync, readFileSync, writeSync } from "node:fs";
import { dirname, join } from "node:path";
import { getHeapStatistics } from "node:v8";
import { Worker } from "node:worker_threads";
import { watchCatches } from "./oracle.ts";
import { packCurrent, type Input, type Job, type Limits, type Message, type Tally, type Target } from "./protocol.ts";
import { Random } from "./random.ts";

const REPORT_EVERY = 1000;

type Targets = ReadonlyMap<string, Target>;

function send(message: Message): Promise<unknown> {
  return new Promise((resolve) => process.stdout.write(`${JSON.stringify(message)}\n`, resolve));
}

/** Each target as often as its weight says. */
function lotsOf(all: Targets, { targets, even }: Job): (readonly [string, Target])[] {
  if (targets.some((name) => !all.has(name))) {
    console.error(`The targets are ${[...all.keys()].join(", ")}.`);
    process.exit(2);
  }
  return [...all]
    .filter(([name]) => targets.length === 0 || targets.includes(name))
    .flatMap((lot) => Array.from({ length: even ? 1 : lot[1].weight }, () => lot));
}

const bugs: unknown[] = [];

/** Why the input fails, if it does. */
async function failureOf(target: Target, input: Input, { mebibytes }: Limits): Promise<string | undefined> {
  const before = getHeapStatistics().external_memory;
  bugs.length = 0;
  try {
    await target.run(input);
  } catch (error) {
    bugs.push(error);
  }
  // A buffer that is never written to takes no resident memory, so the watchdog misses it.
  if (getHeapStatistics().external_memory - before > mebibytes * 2 ** 20) return "Runaway allocation: a huge buffer";
  if (bugs.length === 0) return undefined;
  return (bugs[0] instanceof Error && bugs[0].stack) || String(bugs[0]);
}

/** Does the job that the command line holds. */
export async function serve(all: Targets): Promise<void> {
  const [, script = "", jobText = "", currentPath = ""] = process.argv;
  const job: Job = JSON.parse(jobText);
  const lots = lotsOf(all, job);
  const current = openSync(currentPath, "w");
  const beats = new Int32Array(new SharedArrayBuffer(4));
  new Worker(join(dirname(script), "watchdog.js"), { workerData: { beats, limits: job.limits } }).unref();
  watchCatches((error) => bugs.push(error));

  const tallies = new Map<string, Tally>();
  for (let number = job.first, done = 1; number < job.count; number += job.step, done++) {
    const start = process.cpuUsage();
    const random = new Random(job.seed, number);
    const [name, target] = random.pick(lots);
    const file = job.files?.[number];
    const input = new Uint8Array(file === undefined ? target.mutate(random) : readFileSync(file));
    const record = packCurrent({ number, target: name, input });
    writeSync(current, record, 0, record.length, 0);
    Atomics.add(beats, 0, 1);

    const cause = await failureOf(target, input.slice(), job.limits);
    if (cause)
      await send({ kind: "failure", number, target: name, cause, base64: Buffer.from(input).toString("base64") });

    const { user, system } = process.cpuUsage(start);
    const ms = (user + system) / 1000;
    const { inputs = 0, cpuMs = 0, slowestMs = 0 } = tallies.get(name) ?? {};
    tallies.set(name, { inputs: inputs + 1, cpuMs: cpuMs + ms, slowestMs: Math.max(slowestMs, ms) });
    if (done % REPORT_EVERY === 0 || number + job.step >= job.count) {
      await send({ kind: "tallies", tallies: [...tallies] });
      tallies.clear();
    }
  }
  // A workspace leaves timers behind.
  process.exit(0);
}
