/** Runs a script in a process of its own, which is killed if it passes a cap on memory or time. */
import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

export interface Job {
  readonly files: readonly string[];
  /** Opened together, as one folder. */
  readonly folder?: readonly string[];
  readonly link?: { readonly name: string; readonly code: string };
  /** To be shown once the scan is over. */
  readonly classes?: readonly string[];
  readonly entries?: readonly string[];
}

export interface Outcome {
  readonly refused: readonly string[];
  readonly problems: readonly string[];
  readonly sources: number;
  /** The paths of the sources in which a class could be read. */
  readonly withClasses: readonly string[];
  /** For each class and then each entry, what the page would get, or the message. */
  readonly shown: readonly string[];
}

export interface Caps {
  /** For the JavaScript heap, and for the whole process too: buffers and WebAssembly lie outside the heap. */
  readonly mebibytes: number;
  readonly seconds: number;
}

/**
 * A thread ends the process as it passes the cap, however busy the main one is. The peak at the end catches what came
 * and went between two looks. Linux's `maxRSS` starts at the parent's, so it has a figure of its own.
 */
function guard(bytes: number): string {
  const stop = `{ require("node:fs").writeSync(2, "past the cap on memory"); process.kill(process.pid, "SIGKILL"); }`;
  const watch = `setInterval(() => { if (process.memoryUsage.rss() > ${bytes}) ${stop} }, 20)`;
  return `
    const { Worker } = require("node:worker_threads");
    new Worker(${JSON.stringify(watch)}, { eval: true, execArgv: [] }).unref();
    process.on("exit", () => {
      const status = process.platform === "linux" && require("node:fs").readFileSync("/proc/self/status", "utf8");
      const peak = status ? /VmHWM:\\s*(\\d+)/.exec(status)[1] : process.resourceUsage().maxRSS;
      if (peak * 1024 > ${bytes}) ${stop}
    });`;
}

/** Gives what the script printed. */
export function runCapped(script: string, input: string, { mebibytes, seconds }: Caps): Promise<string> {
  const flags = [`--max-old-space-size=${mebibytes}`, "-e", guard(mebibytes * 2 ** 20) + script];
  const options = { timeout: seconds * 1000, killSignal: "SIGKILL", maxBuffer: 2 ** 26 } as const;
  return new Promise((resolve, reject) => {
    const child = execFile(process.execPath, flags, options, (error, output, errors) => {
      if (error) reject(new Error(error.killed ? "past the cap on time" : errors));
      else resolve(output);
    });
    child.stdin?.end(input);
  });
}

/** Gives a script that does a `Job`. A bundle starts in a fraction of the time that TypeScript takes to load. */
export async function buildOpener(folder: string): Promise<string> {
  const file = `${folder}/opener.mjs`;
  const input = fileURLToPath(new URL("test-capped-child.ts", import.meta.url));
  await build({ input, platform: "node", logLevel: "silent", output: { file, codeSplitting: false } });
  return `import(require("node:url").pathToFileURL(${JSON.stringify(file)}).href)`;
}
