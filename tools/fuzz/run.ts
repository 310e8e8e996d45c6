/** `npm run fuzz`: docs/fuzzing.md has the options. */
import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { CACHE, fuzz, type Failure } from "./harness.ts";

const PROGRESS_EVERY = 50_000;

const { values: flags } = parseArgs({
  options: {
    count: { type: "string", default: "1000000" },
    seed: { type: "string", default: "1" },
    target: { type: "string", multiple: true, default: [] },
    processes: { type: "string", default: String(availableParallelism()) },
    replay: { type: "string" },
  },
});

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function whole(name: "count" | "seed" | "processes"): number {
  return /^[1-9]\d{0,8}$/.test(flags[name]) ? Number(flags[name]) : refuse(`--${name} takes a whole number from 1 up.`);
}

const seed = whole("seed");
const places = new Set<string>();

/** One bug fails many inputs, so only the first from each place is shown. */
function show({ target, number, input, cause }: Failure): void {
  const place = /^ +at .*[/\\].*/m.exec(cause)?.[0] ?? `${target} ${cause}`;
  if (places.has(place)) return;
  places.add(place);
  const path = flags.replay ?? relative(".", join(CACHE, `${target}-${seed}-${number}.bin`));
  if (!flags.replay) writeFileSync(path, input);
  console.log(`\n${target} failed: ${cause}\nReplay: npm run fuzz -- --target ${target} --replay ${path}\n`);
}

let shown = 0;
function showProgress(inputs: number): void {
  if (inputs < shown + PROGRESS_EVERY) return;
  shown += PROGRESS_EVERY;
  console.log(`${shown.toLocaleString("en")} inputs`);
}

if (flags.replay && flags.target.length !== 1) refuse("--replay needs one --target.");
const files = flags.replay ? [resolve(process.env.INIT_CWD ?? ".", flags.replay)] : undefined;
const count = files?.length ?? whole("count");
const { failures, tallies } = await fuzz({
  count,
  seed,
  files,
  targets: flags.target,
  processes: whole("processes"),
  onFailure: show,
  onProgress: showProgress,
}).catch((error: unknown) => refuse(error instanceof Error ? error.message : String(error)));

const rows = Array.from(tallies, ([target, { inputs, cpuMs, slowestMs }]) => [
  target,
  { inputs, "processor s": Math.round(cpuMs / 100) / 10, "slowest ms": Math.round(slowestMs) },
]);
console.table(Object.fromEntries(rows.toSorted()));
console.log(`Seed ${seed}: ${failures.length} of ${count.toLocaleString("en")} inputs failed.`);
process.exitCode = failures.length > 0 ? 1 : 0;
