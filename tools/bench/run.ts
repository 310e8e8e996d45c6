import { execFileSync } from "node:child_process";
import { availableParallelism, cpus, loadavg, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { chromiumPath } from "../chromium.ts";
import { benchCompare } from "./compare.ts";
import { benchMain } from "./main.ts";
import { benchPeers } from "./peers.ts";
import { benchScale } from "./scale.ts";
import { benchScroll } from "./scroll.ts";
import { serve, type Served } from "./site.ts";
import { amount, MISSED } from "./table.ts";

const PARTS = new Map<string, (site: Served, runs: number) => Promise<string>>([
  ["main", benchMain],
  ["scale", benchScale],
  ["scroll", benchScroll],
  ["compare", benchCompare],
  ["peers", benchPeers],
]);

const USAGE = `Usage: npm run bench -- [--only ${[...PARTS.keys()].join("|")}] [--runs N] [--site FOLDER]`;

function refuse(cause: string): never {
  console.error(`${cause}\n${USAGE}`);
  process.exit(2);
}

function readOptions(): { only: string[]; runs: string; site?: string } {
  try {
    return parseArgs({
      options: {
        only: { type: "string", multiple: true, default: [...PARTS.keys()] },
        runs: { type: "string", default: "5" },
        site: { type: "string" },
      },
    }).values;
  } catch (error) {
    return refuse(error instanceof Error ? error.message : String(error));
  }
}

function describeMachine(runs: number): string {
  const browser = execFileSync(chromiumPath(), ["--version"], { encoding: "utf8", stdio: "pipe" }).trim();
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${amount(totalmem() / 2 ** 30, "GiB")}`;
  return `Runs: ${runs}. ${hardware}, load ${loadavg()[0]?.toFixed(1)} at the start. ${browser}, Node ${process.version}.`;
}

const options = readOptions();
const runs = Number(options.runs);
if (!Number.isInteger(runs) || runs < 1) refuse(`--runs is "${options.runs}", and must be a whole number from 1.`);
const parts = options.only.map((name) => PARTS.get(name) ?? refuse(`There is no part called "${name}".`));

console.log(describeMachine(runs));
const site = await serve(options.site);
try {
  for (const part of parts) {
    const tables = await part(site, runs);
    console.log(`\n${tables}`);
    if (tables.includes(MISSED)) process.exitCode = 1;
  }
} finally {
  await site.stop();
}
