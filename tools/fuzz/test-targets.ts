/** The entry of a process whose one target does whatever its input names. */
import { PbfReader } from "pbf";
import { causeOf, Refusal } from "../../src/archive/refusal.ts";
import { mayRefuse } from "./oracle.ts";
import { serve } from "./serve.ts";

function overflow(): number {
  return overflow() + 1;
}

function worded(call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    return causeOf(error);
  }
}

function refuse(): never {
  throw new Refusal("is not a jar.");
}

const kept: unknown[] = [];
const DEEDS: Readonly<Record<string, () => unknown>> = {
  refuse: () => Promise.all([worded(refuse), mayRefuse(refuse)]),
  throw: () => mayRefuse(() => Reflect.get(Object.create(null).missing, "x")),
  wrap: () => worded(() => new Uint8Array(-1)),
  overflow: () => worded(overflow),
  swallow: () => Promise.reject(new TypeError("unseen")).catch(() => undefined),
  library: () => worded(() => new PbfReader(new Uint8Array(12).fill(0xff)).readVarint()),
  spin() {
    for (;;);
  },
  wait: () => new Promise(() => undefined),
  fill() {
    for (;;) kept.push(Array.from({ length: 2 ** 16 }).fill(0));
  },
  reserve: () => kept.push(new Uint8Array(2 ** 28)),
};

const run = (input: Uint8Array): unknown => DEEDS[new TextDecoder().decode(input)]?.();
await serve(new Map([["deed", { weight: 1, mutate: (random) => Buffer.from(random.pick(["throw", "refuse"])), run }]]));
