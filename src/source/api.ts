import { runInWorker } from "../../workers/decompiler.ts";
import type { EntryId } from "../workspace/protocol.ts";
import type { Indexed } from "../workspace/workspace.ts";
import type { SourceView } from "./protocol.ts";
import { sourceView } from "./source-view.ts";

interface Job {
  readonly key: string;
  readonly view: Promise<SourceView>;
  readonly stop: AbortController;
  done: boolean;
}

/** The latest question. Its answer is kept, since the page asks again on its way back from the bytecode. */
const jobs = new WeakMap<Indexed, Job>();

export function cancelDecompile(indexed: Indexed): void {
  const job = jobs.get(indexed);
  if (!job || job.done) return;
  job.stop.abort(new Error("Decompiling was cancelled."));
  jobs.delete(indexed);
}

/** `chosen` picks one of the view's candidates. A new question cancels the one before. */
export function sourceOf(
  indexed: Indexed,
  id: EntryId,
  prefer: "real" | "decompiled",
  chosen?: EntryId,
): Promise<SourceView> {
  const open = indexed.catalog.files.map((file) => [file.id, file.hash]);
  const key = JSON.stringify([id, prefer, chosen, open, indexed.isComplete(), indexed.catalog.mapping?.isShown]);
  const last = jobs.get(indexed);
  if (last?.key === key) return last.view;
  cancelDecompile(indexed);
  const stop = new AbortController();
  const view = sourceView(indexed, { id, prefer, chosen }, (task) => runInWorker(task, stop.signal));
  const job: Job = { key, view, stop, done: false };
  jobs.set(indexed, job);
  view.then(
    () => (job.done = true),
    () => jobs.get(indexed) === job && jobs.delete(indexed),
  );
  return view;
}
