import { proxy, wrap, type Remote } from "comlink";
import type { WorkspaceApi } from "../../../workers/workspace.worker.ts";
import { allowPieces } from "../../workspace/pieces.ts";
import type { WorkspaceState } from "../../workspace/protocol.ts";
import { notify } from "../shell/notices.ts";
import { createStore } from "../shared/store.ts";

allowPieces();
const worker = new Worker(new URL("../../../workers/workspace.worker.ts", import.meta.url), { type: "module" });
worker.addEventListener("error", () => notify("error", "The worker that reads files has failed. Reload the page."));

/** The worker that holds the open files. Components reach it through `useAsk` and the actions beside this file. */
export const workspace: Remote<WorkspaceApi> = wrap<WorkspaceApi>(worker);

export const workspaceState = createStore<WorkspaceState>({
  files: [],
  scan: { phase: "done", done: 0, total: 0 },
  revision: 0,
});

void workspace.subscribe(proxy(workspaceState.set));
