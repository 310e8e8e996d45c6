/** Builds inputs for this folder's tests. */
import { strToU8, zipSync } from "fflate";
import { latin1, viewOf, type Bytes } from "../archive/bytes.ts";
import { exportBatch } from "../exports/export-batch.ts";
import type { FilesApi, OpenInput } from "./protocol.ts";
import type { Report } from "./report.ts";
import { scanBatch } from "./scan-batch.ts";
import { createWorkspace, type Pools, type Workspace } from "./workspace.ts";

type Content = Uint8Array | string;

export const inProcess: Pools = {
  scan: { width: 2, run: scanBatch },
  export: { width: 2, run: exportBatch },
};

export function join(...parts: readonly Content[]): Bytes {
  return Uint8Array.from(parts.flatMap((part) => [...(typeof part === "string" ? strToU8(part) : part)]));
}

const u2 = (...values: number[]): Bytes => Uint8Array.from(values.flatMap((value) => [value >> 8, value & 255]));

/** The smallest valid class of that name. */
export function classBytes(name: string, major: number = 52): Bytes {
  const utf8 = (text: string): Bytes => join("\x01", u2(strToU8(text).length), text);
  const pool = join(utf8(name), "\x07", u2(1), utf8("java/lang/Object"), "\x07", u2(3));
  return join(u2(0xcafe, 0xbabe, 0, major, 5), pool, u2(0x21, 2, 4, 0, 0, 0, 0));
}

export function zip(entries: Readonly<Record<string, Content>>, level: 0 | 6 = 6): Bytes {
  const files = Object.entries(entries).map(([name, data]) => [name, typeof data === "string" ? strToU8(data) : data]);
  return zipSync(Object.fromEntries(files), { level, mtime: "2024-01-01T12:00" });
}

/** A jar of the named classes, each at its proper path. */
export function jar(names: readonly string[], major: number = 52): Bytes {
  return zip(Object.fromEntries(names.map((name) => [`${name}.class`, classBytes(name, major)])));
}

/** A view that starts at the directory record of the entry `name`, for tests to damage. */
export function recordOf(archive: Bytes, name: string): DataView {
  return viewOf(archive.subarray(latin1(archive).lastIndexOf(name) - 46));
}

export function file(name: string, content: Bytes | string): OpenInput & { kind: "file" } {
  return { kind: "file", file: new File([content], name, { lastModified: 0 }) };
}

export function folder(name: string, entries: Readonly<Record<string, Bytes | string>>): OpenInput {
  const files = Object.entries(entries).map(([path, content]) => ({ path, file: file(path, content).file }));
  return { kind: "folder", name, files };
}

export async function reportOf(api: FilesApi): Promise<Report> {
  return JSON.parse(await (await api.report()).text());
}

/** A workspace with the inputs opened and scanned. */
export async function scanned(
  ...inputs: OpenInput[]
): Promise<Workspace & { refused: readonly string[]; report: Report }> {
  const workspace = createWorkspace(inProcess);
  const { refused } = await workspace.filesApi.open(inputs);
  return { ...workspace, refused, report: await reportOf(workspace.filesApi) };
}
