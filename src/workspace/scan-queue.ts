import type { ScanProgress } from "./protocol.ts";
import type { Scanned, Scanner, ScanResult } from "./scan-batch.ts";
import { batchOf, planScan, planVersions, type Job } from "./scan-plan.ts";
import type { Source } from "./source.ts";

const SKIPPED: ScanResult = {
  problem: "was skipped: the worker that was scanning it stopped. It can still be opened.",
};

export interface ScanListener {
  results(job: Job, scanned: Scanned): void;
  /** The phase or the count has changed. */
  progress(): void;
}

/** Feeds the scanner, and knows how far it has come. */
export class ScanQueue {
  private readonly scanner: Scanner;
  private readonly listener: ScanListener;
  private waiting: Job[] = [];
  /** In flight, and still wanted. */
  private readonly running = new Set<Job>();
  private busy = 0;
  private cancelled = false;
  private isExpecting = false;
  private holdTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly sleepers: (() => void)[] = [];

  constructor(scanner: Scanner, listener: ScanListener) {
    this.scanner = scanner;
    this.listener = listener;
  }

  get phase(): ScanProgress["phase"] {
    if (this.waiting.length === 0 && this.running.size === 0 && !this.isExpecting) return "done";
    return this.cancelled ? "cancelled" : "running";
  }

  add(sources: readonly Source[], { isLast }: { readonly isLast: boolean }): void {
    const jobs = sources.flatMap(planScan);
    const versions = planVersions(jobs);
    if (versions.length > 0) this.waiting = versions.concat(this.waiting);
    for (const job of jobs) this.waiting.push(job);
    // A scan that was cancelled while these were expected stays cancelled.
    this.cancelled &&= this.isExpecting;
    this.isExpecting = !isLast;
    this.feed();
    this.changed();
  }

  /** While sources are on their way, the scan is not done. Adding the last ends that. */
  expect(isExpecting: boolean): void {
    if (isExpecting === this.isExpecting) return;
    this.isExpecting = isExpecting;
    this.cancelled &&= !isExpecting;
    this.changed();
  }

  drop(fileIds: ReadonlySet<number>): void {
    this.waiting = this.waiting.filter((job) => !fileIds.has(job.source.origin.fileId));
    for (const job of this.running) if (fileIds.has(job.source.origin.fileId)) this.running.delete(job);
    this.changed();
  }

  /** Batches in flight go back in the queue, so that nothing changes after the user has stopped the scan. */
  cancel(): void {
    this.cancelled = true;
    this.waiting.unshift(...Array.from(this.running, (job) => ({ ...job })));
    this.running.clear();
    this.changed();
  }

  resume(): void {
    this.cancelled = false;
    this.feed();
    this.changed();
  }

  /** Starts no batch for this long, which leaves the cores to what the user is waiting for. A later call overrules it. */
  hold(ms: number): void {
    clearTimeout(this.holdTimer);
    const release = (): void => {
      this.holdTimer = undefined;
      this.feed();
      this.wake();
    };
    if (ms === 0) release();
    else this.holdTimer = setTimeout(release, ms);
  }

  /** Resolves once neither the scan nor the page needs the cores. */
  async quiet(): Promise<void> {
    while (this.phase === "running" || this.holdTimer !== undefined) await this.step();
  }

  /** Resolves at the next change of phase or count. */
  step(): Promise<void> {
    return new Promise((resolve) => this.sleepers.push(resolve));
  }

  private feed(): void {
    while (!this.cancelled && this.holdTimer === undefined && this.busy < this.scanner.width) {
      const job = this.waiting.shift();
      if (!job) return;
      void this.run(job);
    }
  }

  private async run(job: Job): Promise<void> {
    this.busy++;
    this.running.add(job);
    const task = { ...batchOf(job), versionsOnly: job.versionsOnly };
    const results = await this.scanner.run(task).catch(() => ({ results: job.indices.map(() => SKIPPED) }));
    this.busy--;
    this.feed();
    if (!this.running.delete(job)) return;
    this.listener.results(job, results);
    this.changed();
  }

  private changed(): void {
    this.listener.progress();
    this.wake();
  }

  private wake(): void {
    for (const wake of this.sleepers.splice(0)) wake();
  }
}
