import { listOfNames } from "../../views/name-list.ts";
import { loadRecent } from "../../storage/recent-files.ts";
import type { TabFile } from "../../storage/tab-files.ts";
import type { OpenInput } from "../../workspace/protocol.ts";
import { notify } from "../shell/notices.ts";

/** The hash of each input that came from storage, known before the worker has worked it out. */
export const storedHashes = new WeakMap<OpenInput, string>();

/** The kept copy, if there is one. */
export async function keptInputs(hash: string, name?: string): Promise<OpenInput[]> {
  const input = await loadRecent(hash, name);
  if (!input) return [];
  storedHashes.set(input, hash);
  return [input];
}

/** The kept copies of files that the user expects back, with a notice about any that are gone. */
export async function expectedInputs(files: readonly TabFile[]): Promise<OpenInput[]> {
  const found = await Promise.all(files.map(({ hash, name }) => keptInputs(hash, name)));
  const gone = files.filter((_, at) => found[at]?.length === 0).map(({ name }) => name);
  if (gone.length > 0) {
    notify(
      "info",
      `This browser has no copy of ${listOfNames(gone)}. Open ${gone.length === 1 ? "it" : "them"} again from disk.`,
    );
  }
  return found.flat();
}
