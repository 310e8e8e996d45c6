/** `npm run conformance`: docs/conformance.md says what is compared, and how. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import type { Check, Remark } from "./check.ts";
import { defaultGroups, loadCorpus, type Group } from "./corpora.ts";

const CHECKS: Readonly<Record<string, () => Promise<Check>>> = {
  frames: async () => (await import("./frames.ts")).checkFrames,
  javap: async () => (await import("./javap.ts")).checkJavap,
  kotlin: async () => (await import("./kotlin.ts")).checkKotlin,
  structure: async () => (await import("./structure.ts")).checkStructure,
};

const DIFFERENCES_SHOWN = 10;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    check: { type: "string", multiple: true, default: Object.keys(CHECKS) },
    group: { type: "string", multiple: true },
    every: { type: "string", default: "1" },
    quick: { type: "boolean", default: false },
  },
});

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function chosenGroups(): Group[] {
  const named = positionals.map((name) => {
    const path = resolve(process.env.INIT_CWD ?? ".", name);
    return existsSync(path) ? { name, paths: () => [path] } : refuse(`${name} does not exist.`);
  });
  if (named.length > 0) return named;
  const all = defaultGroups(flags.quick);
  const find = (wanted: string): Group =>
    all.find(({ name }) => name === wanted) ?? refuse(`The groups are ${all.map(({ name }) => name).join(", ")}.`);
  return flags.group?.map(find) ?? all;
}

function print(kind: string, remarks: readonly Remark[]): void {
  for (const { entry, detail } of remarks) console.log(`    ${kind}: ${entry}: ${detail}`);
}

const every = /^[1-9]\d*$/.test(flags.every) ? Number(flags.every) : refuse("--every takes a whole number from 1.");
const checks = await Promise.all(
  flags.check.map(async (name) => {
    const load = CHECKS[name] ?? refuse(`The checks are ${Object.keys(CHECKS).join(", ")}.`);
    return { name, check: await load() };
  }),
);

const total = { same: 0, different: 0, referenceFailed: 0 };
for (const group of chosenGroups()) {
  const started = performance.now();
  const sums = checks.map((check) => ({ ...check, same: 0, different: [] as Remark[], failed: [] as Remark[] }));
  const paths = group.paths();
  let classes = 0;
  for (const path of paths) {
    const corpus = loadCorpus(path, every);
    const inCorpus = ({ entry, detail }: Remark): Remark => ({ entry: `${corpus.name}!/${entry}`, detail });
    classes += corpus.samples.length;
    for (const sum of corpus.samples.length > 0 ? sums : []) {
      const tally = await sum.check(corpus);
      sum.same += tally.same;
      sum.different = sum.different.concat(tally.different.map(inCorpus));
      sum.failed = sum.failed.concat(tally.referenceFailed.map(inCorpus));
    }
  }
  const seconds = Math.round((performance.now() - started) / 1000);
  console.log(
    `${group.name}: ${classes} classes in ${paths.length} ${paths.length === 1 ? "input" : "inputs"} (${seconds} s)`,
  );
  for (const { name, same, different, failed } of sums) {
    console.log(
      `  ${name}: ${same} same, ${different.length} different, ${failed.length} on which the reference fails`,
    );
    print("differs", different.slice(0, DIFFERENCES_SHOWN));
    print("reference fails", failed);
    total.same += same;
    total.different += different.length;
    total.referenceFailed += failed.length;
  }
}

console.log(`${total.same} passed, ${total.different} failed, ${total.referenceFailed} skipped`);
if (total.same + total.different === 0) refuse("Nothing was compared.");
process.exit(total.different > 0 ? 1 : 0);
