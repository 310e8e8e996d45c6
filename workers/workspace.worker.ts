import { expose } from "comlink";
import type { ClassContext } from "../src/views/class-context.ts";
import type { EntryId, FilesApi } from "../src/workspace/protocol.ts";
import { createClassApi } from "./class-api.ts";

export type WorkspaceApi = FilesApi & ReturnType<typeof createClassApi>;

function loadClass(id: EntryId): Promise<ClassContext> {
  return Promise.reject(new Error(`Entry ${id} is not open.`));
}

expose(createClassApi(loadClass));
