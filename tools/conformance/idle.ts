import type { ChildProcess } from "node:child_process";
import { Socket } from "node:net";

/** An idle JVM must not keep Node alive. It ends when its input closes. */
export function keepAlive(jvm: ChildProcess, isBusy: boolean): void {
  for (const handle of [jvm, ...[jvm.stdin, jvm.stdout].filter((pipe) => pipe instanceof Socket)]) {
    if (isBusy) handle.ref();
    else handle.unref();
  }
}
