import { proxy, wrap, type Remote } from "comlink";
import type { WorkspaceApi } from "../../../workers/workspace.worker.ts";
import { allowPieces } from "../../workspace/pieces.ts";
import type { WorkspaceState } from "../../workspace/protocol.ts";
import { createStore } from "../shared/store.ts";

const PING_MS = 5000;
/** A worker that lets this many pings go by has hung. Counting them, and not the time, forgives a machine that slept. */
const MISSED_PINGS = 12;
/** More ids than one worker ever gives out. */
const IDS_PER_WORKER = 2 ** 24;

const EMPTY: WorkspaceState = { files: [], scan: { phase: "done", done: 0, total: 0 }, revision: 0 };

/** A page that is left may outlive its worker by a moment. */
let isLeaving = false;
addEventListener("pagehide", () => (isLeaving = true));
addEventListener("pageshow", () => (isLeaving = false));

export const workspaceState = createStore(EMPTY);

/** The last state of each worker that stops. Whoever follows this has to call `replaceWorker`. */
export const lostState = createStore(EMPTY);

/** How a question fails if the worker stops before it has answered. */
class WorkerStopped extends Error {
  constructor() {
    super("The worker that reads files stopped before it had finished.");
  }
}

/** One workspace worker, from its start until it stops. */
class Connection {
  isAlive = true;
  private readonly worker = new Worker(new URL("../../../workers/workspace.worker.ts", import.meta.url), {
    type: "module",
  });
  private readonly remote = wrap<WorkspaceApi>(this.worker);
  private readonly pending = new Set<(error: Error) => void>();
  private readonly pinger = setInterval(() => this.ping(), PING_MS);
  private missed = 0;

  constructor(generation: number) {
    const { worker, remote } = this;
    const firstRevision = workspaceState.get().revision + generation;
    worker.addEventListener("message", () => (this.missed = 0));
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.stop();
    });
    if (generation > 0) void remote.numberFrom(generation * IDS_PER_WORKER);
    const show = (state: WorkspaceState): void => {
      if (this.isAlive) workspaceState.set({ ...state, revision: firstRevision + state.revision });
    };
    void remote.subscribe(proxy(show));
    // A worker that is killed sends no event, but the browser frees its lock.
    remote
      .lifeline()
      .then((name) => (name ? navigator.locks.request(name, () => this.stop()) : undefined))
      .catch(() => undefined);
  }

  call(name: string, values: readonly unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (!this.isAlive) return reject(new WorkerStopped());
      this.pending.add(reject);
      const reply: Promise<unknown> = Reflect.apply(Reflect.get(this.remote, name), undefined, values);
      void reply.then(resolve, reject).finally(() => this.pending.delete(reject));
    });
  }

  private ping(): void {
    if (this.pending.size === 0 && workspaceState.get().scan.phase !== "running") return;
    if (++this.missed > MISSED_PINGS) this.stop();
    else void this.remote.lifeline();
  }

  private stop(): void {
    if (!this.isAlive || isLeaving) return;
    this.isAlive = false;
    clearInterval(this.pinger);
    this.worker.terminate();
    for (const reject of this.pending) reject(new WorkerStopped());
    const last = workspaceState.get();
    lostState.set(last);
    workspaceState.set({ ...EMPTY, revision: last.revision });
  }
}

allowPieces();
let generation = 0;
let connection = new Connection(generation);

/** Starts a worker that has nothing open. Gives a function that tells whether it still lives. */
export function replaceWorker(): () => boolean {
  const started = (connection = new Connection(++generation));
  return () => started.isAlive;
}

/**
 * The worker that holds the open files, whichever that is at the time. Components reach it through `useAsk` and the
 * actions beside this file. A proxy has no type for what it adds, hence the cast.
 */
export const workspace = new Proxy(
  {},
  {
    get:
      (_, name) =>
      (...values: unknown[]) =>
        connection.call(String(name), values),
  },
) as Remote<WorkspaceApi>;

// The user has been told, so a call that nobody waits for needs no handler of its own.
addEventListener("unhandledrejection", (event) => {
  if (event.reason instanceof WorkerStopped) event.preventDefault();
});
