import { type ChildProcess, spawn } from "node:child_process";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { kotlinHome } from "../inputs.ts";
import { jdkTool } from "../jdk.ts";
import { keepAlive } from "./idle.ts";

export const PROGRAM = fileURLToPath(new URL("KotlinReference.java", import.meta.url));

interface Jvm {
  readonly child: ChildProcess;
  readonly answers: AsyncIterator<string>;
}

let running: Jvm | undefined;

function start(): Jvm {
  const jars = ["kotlin-metadata-jvm.jar", "kotlin-stdlib.jar"].map((jar) => join(kotlinHome(), "lib", jar));
  const options = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", jars.join(delimiter)];
  const child = spawn(jdkTool(25, "java"), [...options, PROGRAM], { stdio: ["pipe", "pipe", "inherit"] });
  // A JVM that has died is reported when its answers run out.
  child.stdin.on("error", () => undefined);
  return { child, answers: createInterface({ input: child.stdout })[Symbol.asyncIterator]() };
}

/** The answers of KotlinReference.java, in order. One JVM serves the whole run, and ends when its input closes. */
export async function askReference<T>(requests: readonly string[], keep: (answer: string) => T): Promise<T[]> {
  if (requests.length === 0) return [];
  const { child, answers } = (running ??= start());
  keepAlive(child, true);
  for (const request of requests) child.stdin?.write(`${request}\n`);
  const kept: T[] = [];
  while (kept.length < requests.length) {
    const answer = await answers.next();
    if (answer.done) throw new Error("KotlinReference.java stopped before it had answered.");
    kept.push(keep(answer.value));
  }
  keepAlive(child, false);
  return kept;
}
