import { expose } from "comlink";
import { allowPieces } from "../src/workspace/pieces.ts";
import type { FilesApi } from "../src/workspace/protocol.ts";
import { createWorkspace } from "../src/workspace/workspace.ts";
import { withClassApi, type ClassApi } from "./class-api.ts";
import { connect } from "./connect.ts";
import { holdLifeline } from "./lifeline.ts";
import { createPool } from "./pool.ts";
import { createQueryApi, type QueryApi } from "./query-api.ts";
import { createQuestionApi, type QuestionApi } from "./questions.ts";
import { startScanWorker } from "./scan-connection.ts";

export type WorkspaceApi = FilesApi &
  ClassApi &
  QueryApi &
  QuestionApi & {
    /** The name of a lock that the worker holds for as long as it lives. Any answer is also a sign of life. */
    lifeline(): Promise<string | undefined>;
  };

/** Past this, each further worker costs more memory than it saves time. */
const MAX_WORKERS = 8;

const lifeline = holdLifeline();
const width = Math.min(navigator.hardwareConcurrency || 2, MAX_WORKERS);
const workspace = createWorkspace({
  // One core is left for merging the index, the compiler threads and the page.
  scan: createPool(Math.max(1, width - 1), startScanWorker),
  export: createPool(width, () =>
    connect(new Worker(new URL("./export.worker.ts", import.meta.url), { type: "module" })),
  ),
});
const api: WorkspaceApi = withClassApi(
  { ...workspace.filesApi, ...createQueryApi(workspace), ...createQuestionApi(workspace), lifeline: () => lifeline },
  workspace,
);

allowPieces();
expose(api);
