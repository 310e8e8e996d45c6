import { messageOf } from "../shared/format.ts";
import { createStore } from "../shared/store.ts";
import { notify } from "../shell/notices.ts";
import { workspace, workspaceState } from "../workspace/connection.ts";
import { saveFile } from "./save.ts";

export interface Export {
  readonly title: string;
  /** Follows the open file's name in the name of the download. */
  readonly suffix: string;
  readonly make: () => Promise<Blob>;
}

export const EXPORTS: readonly Export[] = [
  { title: "Report (JSON)", suffix: "report.json", make: () => workspace.report() },
];

/** The titles of the exports under way. */
export const exporting = createStore<readonly string[]>([]);

export async function runExport({ title, suffix, make }: Export): Promise<void> {
  const [only, ...others] = workspaceState.get().files;
  const stem = only && others.length === 0 ? only.name.replace(/\.\w+$/, "") : "classlens";
  exporting.set([...exporting.get(), title]);
  try {
    saveFile(`${stem}-${suffix}`, await make());
  } catch (error) {
    notify("error", `“${title}” could not be exported: ${messageOf(error)}`);
  } finally {
    exporting.set(exporting.get().filter((other) => other !== title));
  }
}
