import { spawn, type ChildProcess } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { jdkTool } from "../jdk.ts";
import { keepAlive } from "./idle.ts";

export const SERVER_SOURCE = fileURLToPath(new URL("JavapServer.java", import.meta.url));

export interface Request {
  readonly switches: string;
  readonly bytes: Uint8Array;
}

export interface Answer {
  /** The text, or its SHA-1 in Base64. The path and date are those of `sampleText`. */
  readonly output: string;
  /** Empty unless javap reported an error or crashed. */
  readonly failure: string;
}

let server: { readonly jvm: ChildProcess; readonly folder: string } | undefined;

function start(): NonNullable<typeof server> {
  const folder = mkdtempSync(join(tmpdir(), "classlens-javap-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  const flags = ["-XX:+UseSerialGC", "-Xmn128m", "-Duser.language=en", "-Duser.country=US"];
  const jvm = spawn(jdkTool(25, "java"), [...flags, SERVER_SOURCE], { stdio: ["pipe", "pipe", "inherit"] });
  return { jvm, folder };
}

function int(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(value);
  return bytes;
}

const decoded = (base64: string): string => Buffer.from(base64, "base64").toString();

/** Asks the one JVM, a batch at a time. It is at work by the time this returns, so the caller can work beside it. */
export async function askJavap(requests: readonly Request[], wanted: "text" | "digest"): Promise<Answer[]> {
  if (requests.length === 0) return [];
  const { jvm, folder } = (server ??= start());
  const file = join(folder, "requests");
  const parts = requests.flatMap(({ switches, bytes }) => [Buffer.from(switches), bytes]);
  const header = [Buffer.of(wanted === "text" ? 1 : 0), int(requests.length)];
  writeFileSync(file, Buffer.concat([...header, ...parts.flatMap((part) => [int(part.length), part])]));

  keepAlive(jvm, true);
  await new Promise<void>((resolve, reject) => {
    const died = (): void => reject(new Error("The JVM that runs javap ended early."));
    jvm.once("exit", died);
    jvm.stdout?.once("data", () => {
      jvm.off("exit", died);
      resolve();
    });
    jvm.stdin?.write(`${file}\n`);
  });
  keepAlive(jvm, false);

  const lines = readFileSync(`${file}.answers`, "latin1").split("\n", requests.length);
  return lines.map((line) => {
    const [output = "", failure = ""] = line.split(" ");
    return { output: wanted === "text" ? decoded(output) : output, failure: decoded(failure) };
  });
}
