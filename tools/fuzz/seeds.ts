/** The fixtures that inputs are made from. */
import { unzipSync } from "fflate";
import { readdirSync } from "node:fs";
import { classesIn, fixture } from "../../src/classfile/test-support.ts";
import type { Random } from "./random.ts";

const CLASS_JARS = [
  "classes/java.jar",
  "classes/generated.jar",
  "classes/kotlin.jar",
  "javap/odd.jar",
  "samples/shop.jar",
  "samples/edges.jar",
  "releases/25.jar",
];
/** The few classes above it are made of one thing repeated, and would take most of the time. */
const LARGEST_SEED = 16_000;

export const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

export const CLASSES = CLASS_JARS.flatMap((jar) => [...classesIn(jar).values()]).filter(
  ({ length }) => length <= LARGEST_SEED,
);

/** Every sample, the ones that are refused included. */
export const SAMPLES = readdirSync(new URL("../../fixtures/samples", import.meta.url))
  .toSorted()
  .map((name) => fixture(`samples/${name}`));

export function entriesIn(jars: readonly string[], pattern: RegExp): Uint8Array[] {
  return jars.flatMap((jar) => Object.values(unzipSync(fixture(jar), { filter: ({ name }) => pattern.test(name) })));
}

/** The smaller of two: a small seed is cheaper, and a change in it is likelier to matter. */
export function pickSmall<Seed extends { readonly length: number }>(random: Random, seeds: readonly Seed[]): Seed {
  const [a, b] = [random.pick(seeds), random.pick(seeds)];
  return a.length <= b.length ? a : b;
}
