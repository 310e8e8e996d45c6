import type { Readable } from "../archive/bytes.ts";
import { sha256, type Pace } from "../archive/sha256.ts";
import type { FolderFile } from "./protocol.ts";

/** The first 16 hex digits of the SHA-256. */
export async function hashFile(data: Readable, pace?: Pace): Promise<string> {
  return (await sha256(data, pace)).slice(0, 16);
}

/** Hashes the listing and reads no file. The times are in it because a rebuilt class often keeps its size. */
export function hashFolder(sorted: readonly FolderFile[]): Promise<string> {
  return hashFile(new Blob([sorted.map(({ path, file }) => `${path}\0${file.size}\0${file.lastModified}\n`).join("")]));
}
