import { accessSync, constants, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { formatBytes, LIMITS } from "../src/archive/limits.ts";
import { isKept } from "../src/origin/kept.ts";
import type { LaunchedInput } from "../src/ui/launcher/protocol.ts";
import { codeOf, Failure } from "./failure.ts";

export interface Input extends LaunchedInput {
  readonly realPath: string;
}

export interface FoundFile {
  readonly path: string;
  /** Bytes, since a name on disk need not be UTF-8. */
  readonly location: Buffer;
}

const CAUSES = new Map([
  ["ENOENT", "does not exist"],
  ["ENOTDIR", "does not exist"],
  ["EACCES", "cannot be read: permission denied"],
  ["ELOOP", "is a loop of symbolic links"],
]);

/** Checks a path from the command line. A link that is itself named is followed. */
export function resolveInput(path: string, from: string): Input {
  if (path === "") throw new Failure("A file name is empty.");
  const absolute = resolve(from, path);
  try {
    const realPath = realpathSync(absolute);
    const stats = statSync(realPath);
    if (!stats.isFile() && !stats.isDirectory()) throw new Failure(`${path} is neither a file nor a folder.`);
    if (stats.size > LIMITS.fileBytes)
      throw new Failure(`${path} is larger than ${formatBytes(LIMITS.fileBytes)}, the limit for a file.`);
    accessSync(realPath, constants.R_OK);
    return { kind: stats.isFile() ? "file" : "folder", name: basename(absolute) || absolute, realPath };
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(`${path} ${CAUSES.get(codeOf(error)) ?? `cannot be read (${codeOf(error)})`}.`);
  }
}

function* walk(folder: Buffer, prefix: string, unreadable: string[]): Generator<FoundFile> {
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true, encoding: "buffer" })) {
      const location = Buffer.concat([folder, Buffer.from(sep), entry.name]);
      const path = prefix + entry.name.toString();
      // A symbolic link is neither of these, and so is never followed.
      if (entry.isDirectory()) yield* walk(location, `${path}/`, unreadable);
      else if (entry.isFile() && isKept(path)) yield { path, location };
    }
  } catch {
    unreadable.push(prefix);
  }
}

/** What is served of an input, as it is on disk now. Folders that cannot be listed are added to `unreadable`. */
export function filesOf({ kind, name, realPath }: Input, unreadable: string[]): Iterable<FoundFile> {
  const location = Buffer.from(realPath);
  return kind === "file" ? [{ path: name, location }] : walk(location, "", unreadable);
}
