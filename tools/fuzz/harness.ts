/** Runs inputs in processes of their own, and replaces one that an input has killed. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { bundle } from "./bundle.ts";
import { unpackCurrent, type Current, type Job, type Limits, type Message, type Tally } from "./protocol.ts";

export const CACHE = fileURLToPath(new URL("../../.cache/fuzz/", import.meta.url));
const LIMITS: Limits = { cpuMs: 5000, mebibytes: 512 };
/** Node's exit code when nothing is left that could settle a top-level await. */
const NEVER_SETTLED = 13;

export interface Options extends Partial<Pick<Job, "seed" | "targets" | "even" | "files" | "limits">> {
  readonly count: number;
  readonly processes?: number;
  /** A module that calls `serve`. */
  readonly entry?: URL;
  readonly onFailure?: (failure: Failure) => void;
  readonly onProgress?: (inputs: number) => void;
}

export interface Failure extends Current {
  readonly cause: string;
}

export interface Outcome {
  readonly failures: readonly Failure[];
  /** What a killed process had not reported yet is missing from them. */
  readonly tallies: ReadonlyMap<string, Tally>;
}

function causeOfDeath(code: unknown, errors: string): string {
  if (code === NEVER_SETTLED) return "Hang: a promise never settles";
  if (/out of memory|invalid size error/i.test(errors)) return "Runaway allocation: the heap is full";
  return errors.trim() || "The process died";
}

/** Gives the input that killed the process, if one did. */
async function runProcess(
  script: string,
  job: Job,
  onMessage: (message: Message) => void,
): Promise<Failure | undefined> {
  const currentPath = `${script}.${job.first}.current`;
  writeFileSync(currentPath, "");
  // The other cores have processes of their own, so threads for the collector only add waiting.
  const flags = ["--enable-source-maps", "--single-threaded-gc", `--max-old-space-size=${job.limits.mebibytes}`];
  const child = spawn(process.execPath, [...flags, script, JSON.stringify(job), currentPath]);
  let errors = "";
  child.stderr.on("data", (chunk) => (errors += chunk));
  createInterface(child.stdout).on("line", (line) => onMessage(JSON.parse(line)));
  const [code]: unknown[] = await once(child, "close");
  if (code === 0) return undefined;
  const current = unpackCurrent(readFileSync(currentPath));
  if (!current) throw new Error(errors.trim());
  return { ...current, cause: causeOfDeath(code, errors) };
}

export async function fuzz(options: Options): Promise<Outcome> {
  const { count, files, seed = 1, targets = [], even = false, limits = LIMITS, processes: step = 1 } = options;
  const failures: Failure[] = [];
  const tallies = new Map<string, Tally>();
  let done = 0;

  function fail(failure: Failure): void {
    failures.push(failure);
    options.onFailure?.(failure);
  }

  function onMessage(message: Message): void {
    if (message.kind === "failure") return fail({ ...message, input: Buffer.from(message.base64, "base64") });
    for (const [name, { inputs, cpuMs, slowestMs }] of message.tallies) {
      const sum = tallies.get(name) ?? { inputs: 0, cpuMs: 0, slowestMs: 0 };
      tallies.set(name, {
        inputs: sum.inputs + inputs,
        cpuMs: sum.cpuMs + cpuMs,
        slowestMs: Math.max(sum.slowestMs, slowestMs),
      });
      done += inputs;
    }
    options.onProgress?.(done);
  }

  async function lane(script: string, start: number): Promise<void> {
    for (let first = start; first < count;) {
      const killer = await runProcess(script, { seed, first, step, count, targets, even, files, limits }, onMessage);
      if (!killer) return;
      fail(killer);
      first = killer.number + step;
    }
  }

  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, "run-"));
  try {
    const script = await bundle(options.entry ?? new URL("targets/index.ts", import.meta.url), folder);
    await Promise.all(Array.from({ length: step }, (_, start) => lane(script, start)));
  } finally {
    rmSync(folder, { recursive: true });
  }
  return { failures, tallies };
}
