/** The process that `test-capped.ts` starts: it opens what the job names, as the workspace worker would. */
import { openSync, readFileSync, readSync, statSync } from "node:fs";
import { basename } from "node:path";
import { withClassApi } from "../../workers/class-api.ts";
import type { Job, Outcome } from "./test-capped.ts";
import { inProcess, reportOf } from "./test-support.ts";
import { createWorkspace } from "./workspace.ts";

/** Node's own file-backed Blob ends at 4 GiB. */
class FileOnDisk extends File {
  constructor(name: string, descriptor: number, start: number, size: number) {
    super([], name);
    const slice = (from = 0, to = size): Blob =>
      new FileOnDisk(name, descriptor, start + from, Math.max(0, Math.min(to, size) - from));
    async function arrayBuffer(): Promise<ArrayBuffer> {
      const bytes = new Uint8Array(size);
      readSync(descriptor, bytes, 0, size, start);
      return bytes.buffer;
    }
    Object.defineProperties(this, {
      size: { value: size },
      slice: { value: slice },
      arrayBuffer: { value: arrayBuffer },
    });
  }
}

const fileAt = (path: string): File => new FileOnDisk(basename(path), openSync(path, "r"), 0, statSync(path).size);
const messageOf = (error: Error): string => error.message;

const { files, folder = [], link, classes = [], entries = [] }: Job = JSON.parse(readFileSync(0, "utf8"));
const workspace = createWorkspace(inProcess);
const api = withClassApi(workspace.filesApi, workspace);
const inFolder = folder.map((path) => ({ path: basename(path), file: fileAt(path) }));
const { refused } = await api.open([
  ...files.map((path) => ({ kind: "file", file: fileAt(path) }) as const),
  ...(inFolder.length > 0 ? [{ kind: "folder", name: "folder", files: inFolder } as const] : []),
]);
const linkFailure = link && (await api.openLink({ page: "class", ...link }).then(() => undefined, messageOf));
const { sources } = await reportOf(api);

async function classText(name: string): Promise<string> {
  const id = (await api.locateClass({ page: "class", name }))?.id ?? "0:0";
  return JSON.stringify([await api.classHeader(id), await api.classView(id), await api.kotlinView(id)]);
}

async function entryText(path: string): Promise<string> {
  const content = await api.entryContent((await api.locateEntry({ page: "entry", path }))?.id ?? "0:0");
  return content.kind === "text" ? `${content.lines.join("\n").length} characters, cut: ${content.cut}` : content.kind;
}

const shown: string[] = [];
for (const name of classes) shown.push(await classText(name).catch(messageOf));
for (const path of entries) shown.push(await entryText(path).catch(messageOf));
const outcome: Outcome = {
  refused: [...refused, ...(linkFailure ? [linkFailure] : [])],
  problems: sources.flatMap(({ problems }) => problems.map(({ message }) => message)),
  sources: sources.length,
  withClasses: sources.filter(({ minimumJava }) => minimumJava !== null).map(({ path }) => path),
  shown,
};
process.stdout.write(JSON.stringify(outcome), () => process.exit());
