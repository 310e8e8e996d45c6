import { expect, test, vi } from "vitest";
import { expansionFault, parseClass } from "../../src/classfile/index.ts";
import { sampleText } from "../../src/javap/test-sample.ts";
import { zip } from "../../src/workspace/test-support.ts";
import { Assembler, u2 } from "../conformance/javap-assembler.ts";
import { fuzz } from "./harness.ts";
import { CYCLES_AND_DEPTHS, REPEATED_TEXTS, superclassRing } from "./test-extremes.ts";
import { replay } from "./test-replay.ts";

// The watchdog counts processor time, so a busy machine only makes these wait.
vi.setConfig({ testTimeout: 180_000 });

/** What these guard against takes minutes or for ever, so a slow machine has room. */
const limits = { cpuMs: 15_000, mebibytes: 512 };

type Classes = Readonly<Record<string, Uint8Array>>;

/** Each class beside a copy for another Java, which the comparison has to go through. */
const pair = (bytes: Uint8Array): Uint8Array => zip({ "old/A.class": bytes.with(7, 60), "new/A.class": bytes }, 0);

function versionsOf(classes: Classes): Classes {
  return Object.fromEntries(Object.entries(classes).map(([name, bytes]) => [name, pair(bytes)]));
}

test("every target passes a short run", async () => {
  const { failures, tallies } = await fuzz({ count: 950, even: true, limits });
  expect(failures.map(({ target, cause }) => `${target}: ${cause}`)).toEqual([]);
  expect([...tallies.values()].reduce((sum, { inputs }) => sum + inputs, 0)).toBe(950);
});

test("cycles, doubling and deep nesting end in every view", async () => {
  expect(await replay(CYCLES_AND_DEPTHS, { targets: ["views"], limits })).toEqual({});
});

test("they end in the index, search, hierarchy, findings, comparison and exports too", async () => {
  const ring = zip({ ...superclassRing("old", ["m"]), ...superclassRing("new", []) }, 0);
  const inputs = { ...versionsOf(CYCLES_AND_DEPTHS), ...versionsOf(REPEATED_TEXTS), "a ring of superclasses": ring };
  expect(await replay(inputs, { targets: ["workspace"], limits })).toEqual({});
});

test.each(Object.entries(REPEATED_TEXTS))("javap names the limit for %s", (_, bytes) => {
  expect(sampleText(bytes, "-v -p")).toMatch(/\nError: constant #\d+ .* over 32 MiB, the limit \(offset 0x\w+\)\n$/);
});

test("bytes that only look like references to a long text do not count toward that limit", () => {
  const a = new Assembler();
  const long = u2(a.utf8("x".repeat(65_000)));
  const opaque = a.attribute("Opaque", Array.from({ length: 1000 }, () => long).flat());
  expect(expansionFault(parseClass(a.finish("A", { attributes: [opaque] })))).toBeUndefined();
});
