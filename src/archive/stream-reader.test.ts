import { createHash } from "node:crypto";
import { expect, test, vi } from "vitest";
import { sha256 } from "./sha256.ts";
import { StreamReader } from "./stream-reader.ts";

const CONTENT = Uint8Array.from({ length: 5000 }, (_, at) => (at * 7 + (at >> 8)) & 255);

test("ranges that follow, skip ahead or go back all give the file's own bytes", async () => {
  const data = new Blob([CONTENT.subarray(0, 150), CONTENT.subarray(150)]);
  const reader = new StreamReader();
  const ranges = [
    [0, 100],
    [100, 300],
    [350, 400],
    [4000, 5000],
    [10, 20],
    [20, 20],
  ];
  const read = await Promise.all(ranges.map(([start, end]) => reader.read(data, start, end, new ArrayBuffer(1000))));
  expect(read).toEqual(ranges.map(([start, end]) => CONTENT.slice(start, end)));
});

test("ranges that follow one another share a stream", async () => {
  const data = new Blob([CONTENT]);
  const stream = vi.spyOn(Blob.prototype, "stream");
  const reader = new StreamReader();
  for (const start of [0, 100, 250]) await reader.read(data, start, start + 100, new ArrayBuffer(100));
  expect(stream).toHaveBeenCalledTimes(1);
  stream.mockRestore();
});

test("a read past the end gives nothing, and the next one works", async () => {
  const data = new Blob([CONTENT]);
  const reader = new StreamReader();
  expect(await reader.read(data, 4990, 5010, new ArrayBuffer(100))).toBeUndefined();
  expect(await reader.read(data, 4990, 5000, new ArrayBuffer(100))).toEqual(CONTENT.slice(4990));
});

function refuse() {
  throw new TypeError("This browser has no byte streams.");
}

test.each([true, false])("a large file has Node's SHA-256, with byte streams: %s", async (hasStreams) => {
  const large = Buffer.alloc(17 * 2 ** 20 + 3, CONTENT);
  const data = new Blob([large]);
  if (!hasStreams)
    Object.assign(data, {
      stream: refuse,
      slice: (start, end) => Object.assign(new Blob([large.subarray(start, end)]), { stream: refuse }),
    });
  expect(await sha256(data)).toBe(createHash("sha256").update(large).digest("hex"));
});
