/** The three ways out when code needs a newer Java than the target. */
import type { RunTarget } from "../../links/address.ts";
import type { Advice, Snippet } from "../finding.ts";
import { lowestKotlinFor } from "../kotlin.ts";
import { javaNumber, RELEASES } from "../releases.ts";
import type { About } from "./about.ts";
import { pinSnippets } from "./dependencies.ts";
import { asWay } from "./snippet.ts";
import { gradleStep, releaseSnippets, toolchainSnippets } from "./targets.ts";

interface Way {
  readonly step: string;
  readonly snippets: readonly Snippet[];
}

/** The target if it is lower than what is needed, else the long-term release below that. */
export function lowerJava(needed: number | undefined, { java }: RunTarget): number {
  if (java !== undefined && (needed === undefined || java < needed)) return java;
  const longTerm = RELEASES.findLast(({ lts, major }) => lts && javaNumber(major) < (needed ?? 21));
  return longTerm ? javaNumber(longTerm.major) : 8;
}

function runOnNewer({ facts: { release }, allNeed = 0 }: About, target: RunTarget): Way {
  if (release === undefined) return { step: "Run on a newer Java.", snippets: [] };
  const java = Math.max(release, allNeed);
  const sentences = [
    java > release ? `Run on Java ${java} or later, which other open classes need.` : `Run on Java ${java} or later.`,
    gradleStep(java, target),
    target.kotlin &&
      java > 8 &&
      `The lowest Kotlin that compiles for Java ${java} is ${lowestKotlinFor(java) ?? "unknown"}.`,
  ];
  return {
    step: sentences.filter(Boolean).join(" "),
    snippets: asWay(`Run on Java ${java}`, toolchainSnippets(Math.max(java, 8), target)),
  };
}

/** The way that most likely suits the archive comes first. `why` says more about compiling it again. */
export function tooNewAdvice(about: About, target: RunTarget, why: string = ""): Advice {
  const lower = lowerJava(about.facts.release, target);
  const run = runOnNewer(about, target);
  const pin: Way = {
    step: `If it is a library, use a release of it that runs on Java ${lower}.`,
    snippets: asWay("Use an older release of the library", pinSnippets(about.maven)),
  };
  const compile: Way = {
    step: `If the code is yours, compile it for Java ${lower}${why}.`,
    snippets: asWay(`Compile your code for Java ${lower}`, releaseSnippets(lower)),
  };
  const orders = { library: [pin, run, compile], user: [compile, run, pin], unknown: [run, pin, compile] };
  const ways = orders[about.owner ?? "unknown"];
  return { steps: ways.map(({ step }) => step), snippets: ways.flatMap(({ snippets }) => snippets) };
}
