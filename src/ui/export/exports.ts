import { proxy } from "comlink";
import type { EntryId, Exported, ExportProgress } from "../../workspace/protocol.ts";
import { lastTarget } from "../navigation/last-target.ts";
import { classCount, messageOf } from "../shared/format.ts";
import { createStore } from "../shared/store.ts";
import { notify } from "../shell/notices.ts";
import { workspace, workspaceState } from "../workspace/connection.ts";
import { saveFile } from "./save.ts";

export interface Export {
  readonly title: string;
  /** Follows the open file's name in the name of the download. */
  readonly suffix: string;
  /** Null if it was cancelled. */
  readonly make: (onProgress: (progress: ExportProgress) => void) => Promise<Exported | null>;
}

export const EXPORTS: readonly Export[] = [
  {
    title: "Report (JSON)",
    suffix: "report.json",
    make: async () => ({ content: await workspace.report(lastTarget()), skipped: [] }),
  },
  {
    title: "javap text",
    suffix: "javap.txt",
    make: (onProgress) => workspace.exportClasses("javap", proxy(onProgress)),
  },
  {
    title: "Kotlin declarations (JSON)",
    suffix: "kotlin.json",
    make: (onProgress) => workspace.exportClasses("kotlin", proxy(onProgress)),
  },
];

/** The exports under way, by title. One has no progress while it waits for the scan. */
export const exporting = createStore<ReadonlyMap<string, ExportProgress | undefined>>(new Map());

export async function runExport({ title, suffix, make }: Export): Promise<void> {
  const [only, ...others] = workspaceState.get().files.filter(({ kind }) => kind !== "mapping");
  const stem = only && others.length === 0 ? only.name.replace(/\.\w+$/, "") : "classlens";
  let running = true;
  const show = (progress?: ExportProgress): void => {
    if (running) exporting.set(new Map(exporting.get()).set(title, progress));
  };
  show();
  try {
    const { content, skipped = [] } = (await make(show)) ?? {};
    if (content) saveFile(`${stem}-${suffix}`, content);
    if (skipped.length > 0)
      notify("error", `“${title}” leaves out ${classCount(skipped.length)} that could not be read. ${skipped[0]}`);
  } catch (error) {
    notify("error", `“${title}” could not be exported: ${messageOf(error)}`);
  } finally {
    running = false;
    exporting.set(new Map([...exporting.get()].filter(([other]) => other !== title)));
  }
}

export function cancelExports(): void {
  void workspace.cancelExports();
}

export async function saveEntry(id: EntryId, entry: string): Promise<void> {
  try {
    saveFile(entry.slice(entry.lastIndexOf("/") + 1), await workspace.entryBytes(id));
  } catch (error) {
    notify("error", messageOf(error));
  }
}

export async function markdownReport(): Promise<string> {
  return (await workspace.report(lastTarget(), "markdown")).text();
}
