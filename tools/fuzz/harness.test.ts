import { expect, test, vi } from "vitest";
import { fuzz } from "./harness.ts";
import { replay } from "./test-replay.ts";

// The watchdog counts processor time, so a busy machine only makes these wait.
vi.setConfig({ testTimeout: 180_000 });

const entry = new URL("test-targets.ts", import.meta.url);
const deeds = (...names: string[]): Record<string, string> => Object.fromEntries(names.map((name) => [name, name]));

test("an error that is not ours fails, also where it is caught and worded", async () => {
  expect(await replay(deeds("refuse", "throw", "wrap", "overflow", "swallow", "library"), { entry })).toEqual({
    throw: expect.stringMatching(/^TypeError[^]*test-targets\.ts:\d+/),
    wrap: expect.stringMatching(/^RangeError/),
    overflow: expect.stringMatching(/^RangeError: Maximum call stack/),
    swallow: expect.stringMatching(/^TypeError: unseen/),
    library: expect.stringMatching(/^Error: .*varint/),
  });
});

test("a hang fails, and the run goes on", async () => {
  expect(await replay(deeds("spin", "wait", "throw"), { entry, limits: { cpuMs: 500, mebibytes: 512 } })).toEqual({
    spin: expect.stringMatching(/^Hang: over/),
    wait: expect.stringMatching(/^Hang: a promise/),
    throw: expect.stringMatching(/^TypeError/),
  });
});

test("a runaway allocation fails, in the heap or beside it", async () => {
  expect(await replay(deeds("fill", "reserve"), { entry, limits: { cpuMs: 20_000, mebibytes: 64 } })).toEqual({
    fill: expect.stringMatching(/^Runaway allocation/),
    reserve: expect.stringMatching(/^Runaway allocation/),
  });
});

const failed = async (processes: number): Promise<string[]> => {
  const { failures } = await fuzz({ entry, count: 20, processes });
  return failures.map(({ number, input }) => `${new TextDecoder().decode(input)} ${number}`).toSorted();
};

test("a seed gives the same inputs to any number of processes, and a failure keeps its input", async () => {
  const alone = await failed(1);
  expect(new Set(alone.map((line) => line.split(" ")[0]))).toEqual(new Set(["throw"]));
  expect(await failed(2)).toEqual(alone);
});
