/** The part of a folder that Classlens has a use for. Only this is stored, hashed or served by the launcher. */
import { isArchiveName, isClassName } from "../archive/entry-names.ts";
import { blobOf } from "../archive/file-part.ts";
import { LIMITS } from "../archive/limits.ts";
import type { FolderFile, OpenInput } from "../workspace/protocol.ts";
import { isGradleFile, publicText } from "./secrets.ts";

const METADATA = /(^|\/)META-INF\/(MANIFEST\.MF|[^/]+\.kotlin_module|maven\/.+\/pom\.properties)$/i;

export function isKept(path: string): boolean {
  return isClassName(path) || isArchiveName(path) || METADATA.test(path) || isGradleFile(path);
}

/** A loose Gradle file opens as a folder that holds it. */
export function asOpened(input: OpenInput): OpenInput {
  if (input.kind === "folder" || !isGradleFile(input.file.name)) return input;
  return { kind: "folder", name: input.file.name, files: [{ path: input.file.name, file: input.file }] };
}

async function filtered({ path, file }: FolderFile): Promise<FolderFile> {
  const bytes = await blobOf(file)
    .slice(0, LIMITS.textBytes)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  const { lastModified } = file;
  return { path, file: new File([publicText(path, new Uint8Array(bytes))], path, { lastModified }) };
}

export async function keptFiles(files: readonly FolderFile[]): Promise<FolderFile[]> {
  const kept: FolderFile[] = [];
  for (const found of files) {
    if (isKept(found.path)) kept.push(isGradleFile(found.path) ? await filtered(found) : found);
  }
  return kept;
}
