import { takingTurns } from "../../archive/turns.ts";
import type { FolderFile, OpenInput } from "../../workspace/protocol.ts";
import { visible } from "../../views/visible.ts";
import { notify } from "../shell/notices.ts";

/** What a file input gave. Files picked as a folder carry their path, which starts with the folder's name. */
export function inputsFromPicker(files: readonly File[]): OpenInput[] {
  const inputs: OpenInput[] = [];
  const folders = new Map<string, FolderFile[]>();
  for (const file of files) {
    const [name = "", ...path] = file.webkitRelativePath.split("/");
    if (path.length === 0) {
      inputs.push({ kind: "file", file });
      continue;
    }
    const inside = folders.get(name) ?? [];
    if (inside.length === 0) {
      folders.set(name, inside);
      inputs.push({ kind: "folder", name, files: inside });
    }
    inside.push({ path: path.join("/"), file });
  }
  return inputs;
}

function isDirectory(entry: FileSystemEntry | null): entry is FileSystemDirectoryEntry {
  return entry?.isDirectory === true;
}

function isFile(entry: FileSystemEntry): entry is FileSystemFileEntry {
  return entry.isFile;
}

async function childrenOf(directory: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = directory.createReader();
  const children: FileSystemEntry[] = [];
  // A reader gives its entries in batches, and an empty one at the end.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}

async function folderInput(folder: FileSystemDirectoryEntry): Promise<OpenInput> {
  const files: FolderFile[] = [];
  const skipped: string[] = [];
  async function walk(entry: FileSystemEntry): Promise<void> {
    const path = entry.fullPath.slice(folder.fullPath.length + 1);
    try {
      if (isDirectory(entry)) await Promise.all((await childrenOf(entry)).map(walk));
      else if (isFile(entry))
        files.push({ path, file: await new Promise((resolve, reject) => entry.file(resolve, reject)) });
    } catch {
      skipped.push(`${folder.name}/${path}`);
    }
  }
  await walk(folder);
  if (skipped[0] !== undefined) {
    const others = skipped.length > 1 ? ` and ${skipped.length - 1} more` : "";
    notify("error", `The browser could not read ${visible(skipped[0])}${others}. The rest of the folder is open.`);
  }
  return { kind: "folder", name: folder.name, files };
}

/** Call it during the drop event: the items are gone afterwards. */
export function inputsFromDrop(transfer: DataTransfer): Promise<OpenInput[]> {
  const inputs = Array.from(transfer.items).flatMap((item): Promise<OpenInput>[] => {
    const entry = item.webkitGetAsEntry();
    if (isDirectory(entry)) return [folderInput(entry)];
    const file = item.getAsFile();
    return file ? [Promise.resolve({ kind: "file", file })] : [];
  });
  return Promise.all(inputs);
}

/**
 * The browser asks the disk about a file when its size is first wanted, and waits for the answer. Left to the message
 * that takes thousands of files to the worker, that would freeze the page.
 */
export async function measureInTurns(inputs: readonly OpenInput[]): Promise<void> {
  const giveWay = takingTurns();
  for (const { file } of inputs.flatMap<Pick<FolderFile, "file">>((input) =>
    input.kind === "file" ? input : input.files,
  )) {
    void file.size;
    await giveWay();
  }
}
