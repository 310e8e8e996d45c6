import type { Indexing } from "./indexing.ts";
import type { OpenedFile } from "./opened-file.ts";
import { resourceFaults } from "./resource-check.ts";

/** Reading a file of this size competes with the page and the scan, so hashing it comes last. */
export const LARGE_BYTES = 4 * 2 ** 20;

/** What is done to an opened file while nothing else wants the cores: hashing it, and checking its resources. */
export class Afterwork {
  private readonly indexing: Indexing;
  /** Each step checks a batch. Whoever needs the result takes the steps that are left. */
  private readonly checks = new WeakMap<OpenedFile, AsyncGenerator<void, void>>();
  /** The questions that the page is waiting for. */
  private readonly questions = new Set<Promise<unknown>>();

  constructor(indexing: Indexing) {
    this.indexing = indexing;
  }

  /** By id, so that a file which is closed while this waits is not kept in memory. */
  async run(rootIds: readonly number[]): Promise<void> {
    for (const id of rootIds) {
      if ((this.fileAt(id)?.size ?? 0) > LARGE_BYTES) await this.quiet();
      await this.hash(id);
    }
    for (const id of rootIds) {
      do await this.quiet();
      while (await this.checkNext(this.fileAt(id)));
    }
  }

  /** Pauses this work until the answer is there. */
  giveWayTo<Answer>(answer: Promise<Answer>): Promise<Answer> {
    const done: Promise<unknown> = Promise.allSettled([answer]).then(() => this.questions.delete(done));
    this.questions.add(done);
    return answer;
  }

  async finishChecks(): Promise<void> {
    for (const file of this.indexing.catalog.files) while (await this.checkNext(file));
  }

  private async quiet(): Promise<void> {
    do {
      await Promise.all(this.questions);
      await this.indexing.scan.quiet();
    } while (this.questions.size > 0);
  }

  private fileAt(rootId: number): OpenedFile | undefined {
    const { catalog } = this.indexing;
    const root = catalog.source(rootId);
    return root && catalog.fileOf(root);
  }

  private async hash(rootId: number): Promise<void> {
    const { feed } = this.indexing;
    const file = this.fileAt(rootId);
    if (!file || file.hash !== undefined) return;
    const pace = (): Promise<void> => this.quiet();
    await file.hashWhen(pace);
    feed.revise();
  }

  /** False once there is nothing left to check. */
  private async checkNext(file: OpenedFile | undefined): Promise<boolean> {
    if (!file || file.root.origin.kind === "class" || file.isChanged || !this.indexing.catalog.isOpen(file))
      return false;
    const steps = this.checks.get(file) ?? this.check(file);
    this.checks.set(file, steps);
    return !(await steps.next()).done;
  }

  private async *check(file: OpenedFile): AsyncGenerator<void, void> {
    const { disk, feed } = this.indexing;
    for await (const faults of resourceFaults(file)) {
      const [first] = faults;
      // What looks like damage may be the bytes of a newer build.
      if (first && (await disk.checkEntry(first))) {
        for (const { source, index, cause } of faults) source.problems.set(index, cause);
        feed.revise();
      }
      yield;
    }
  }
}
