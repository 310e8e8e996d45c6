/** While the scan runs, a repeated question gets at most one part in this many of the worker's time. */
const SHARE = 4;
const LONGEST_REST_MS = 1000;

/** Spaces out the repeats of a question during the scan, whose results the same thread has to merge. */
export class Pacer {
  private question = "";
  private notBefore = 0;

  /** Always lets waiting messages in first, so that `work` can find that it has been superseded. */
  async run<T>(question: unknown, isComplete: boolean, work: () => T | Promise<T>): Promise<T> {
    const key = JSON.stringify(question);
    const rest = key === this.question && !isComplete ? this.notBefore - Date.now() : 0;
    this.question = key;
    await new Promise((resolve) => setTimeout(resolve, Math.max(0, rest)));
    const start = Date.now();
    const result = await work();
    this.notBefore = Date.now() + Math.min((SHARE - 1) * (Date.now() - start), LONGEST_REST_MS);
    return result;
  }
}
