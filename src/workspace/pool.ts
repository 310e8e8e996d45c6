/** Runs tasks, in workers or in place. */
export interface Pool<Task, Result> {
  /** How many tasks to keep in flight. */
  readonly width: number;
  /** Rejects if the task was lost. */
  run(task: Task): Promise<Result>;
}
