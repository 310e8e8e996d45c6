import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readDirectory, zipEntry, type ZipDirectory } from "./zip-directory.ts";
import { findDirectory } from "./zip-end.ts";
import { readEntry } from "./zip-entry.ts";

async function list(files: Record<string, Uint8Array>, maxEntries: number): Promise<ZipDirectory> {
  const data = new Blob([zipSync(files)]);
  const place = await findDirectory(data);
  if (!place) throw new Error("No directory was found.");
  return readDirectory(data, place, maxEntries);
}

test("reads back names and contents, small and large", async () => {
  const large = Uint8Array.from({ length: 300_001 }, (_, at) => Math.imul(at, at * 7919) >>> 20);
  const files = { "é/名.txt": Uint8Array.of(1, 2, 3), empty: new Uint8Array(), large };
  const zip = await list(files, 3);
  expect(zip.names).toEqual(Object.keys(files));
  for (const [index, bytes] of Object.values(files).entries()) {
    const read = await readEntry(zip.data, zipEntry(zip, index));
    expect([Buffer.compare(read.bytes, bytes), read.damage]).toEqual([0, undefined]);
  }
});

test("refuses more entries than there is room for", async () => {
  await expect(list({ a: new Uint8Array(), b: new Uint8Array() }, 1)).rejects.toThrow("2,000,000 entries");
});
