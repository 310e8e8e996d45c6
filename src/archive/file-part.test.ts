import { expect, test, vi } from "vitest";
import { readBatch } from "./batch.ts";
import { blobsOf } from "./file-part.ts";

test("parts are read in the order asked for, beside ordinary files, with one read for neighbours", async () => {
  const whole = new Blob(["onetwo", new Uint8Array(2 ** 20), "far"]);
  const slice = vi.spyOn(whole, "slice");
  const part = (start: number, size: number) => ({ whole, start, size, lastModified: 0 });
  const files = [part(2 ** 20 + 6, 3), part(3, 3), new Blob(["own"]), part(3, 0), part(0, 3)];
  const contents = await readBatch({ kind: "files", files });
  expect(contents.map((unpack) => Buffer.from(unpack().bytes).toString())).toEqual(["far", "two", "own", "", "one"]);
  expect(slice).toHaveBeenCalledTimes(2);
});

test("parts that follow one another make one Blob", async () => {
  const whole = new Blob(["abcdef"]);
  const part = (start: number, size: number) => ({ whole, start, size, lastModified: 0 });
  const blobs = blobsOf([part(0, 1), part(1, 2), part(4, 1), new Blob(["x"]), part(5, 1)]);
  expect(await Promise.all(blobs.map((blob) => blob.text()))).toEqual(["abc", "e", "x", "f"]);
});
