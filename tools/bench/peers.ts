import { unzipSync } from "fflate";
import { execFileSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "rolldown";
import { jdkTool } from "../jdk.ts";
import type { Decoding } from "./decode.ts";
import { kotlinJar, wallTime } from "./jars.ts";
import type { Served } from "./site.ts";
import { choose, exportAs, inFreshTab } from "./tab.ts";
import { amount, markdown, medianOf, repeat, verdict } from "./table.ts";

const PARSERS = ["Classlens", "@katana-project/asm", "java-class-tools", "java-class-tools, no strings"];

async function compareDecoding(count: number, scratch: string): Promise<string> {
  // Bundled, so that all three run as plain JavaScript under plain Node.
  const file = join(scratch, "decode.mjs");
  await build({ input: fileURLToPath(new URL("decode.ts", import.meta.url)), platform: "node", output: { file } });
  const decode = (parser: string): Decoding & { parser: string } => ({
    parser,
    ...JSON.parse(
      execFileSync(process.execPath, ["--no-deprecation", "--expose-gc", file, parser, kotlinJar("kotlin-compiler")], {
        encoding: "utf8",
      }),
    ),
  });
  const all = (await repeat("decoding", count, async () => PARSERS.map(decode))).flat();
  const runsByParser = PARSERS.map((name) => all.filter(({ parser }) => parser === name));
  const [ours = NaN] = runsByParser.map((runs) => medianOf(runs, "wall"));
  const rows = runsByParser.map((runs, at) => {
    const wall = medianOf(runs, "wall");
    return [
      PARSERS[at] ?? "",
      ...(["constants", "attributes", "instructions"] as const).map((key) => amount(medianOf(runs, key), "")),
      amount(medianOf(runs, "cpu"), "ms"),
      amount(wall, "ms"),
      ...(at === 0 ? [] : [amount(wall / ours, "×", 2), "2 ×", verdict(ours, wall / 2)]),
    ];
  });
  const head = ["Constants", "Attributes", "Instructions", "CPU", "Median", "Our lead", "Must", "Verdict"];
  return markdown(["Decoding `kotlin-compiler.jar`", ...head], rows);
}

function expectClasses(path: string, expected: number): void {
  const found = readFileSync(path, "utf8").match(/^Classfile /gm)?.length ?? 0;
  if (found !== expected) throw new Error(`${path} lists ${found} classes of ${expected}.`);
}

async function compareJavap(origin: string, count: number, scratch: string): Promise<string> {
  const jar = kotlinJar("kotlin-stdlib");
  const entries = Object.keys(unzipSync(readFileSync(jar))).filter((name) => name.endsWith(".class"));
  // The class path does not reach the versioned entries.
  const classes = entries.map((name) =>
    name.startsWith("META-INF/") ? `jar:${pathToFileURL(jar).href}!/${name}` : name.slice(0, -".class".length),
  );
  const args = ["-v", "-p", "-cp", jar, ...classes];
  const text = join(scratch, "javap.txt");
  const runs = await repeat("javap", count, async () => {
    const output = openSync(text, "w");
    const theirs = wallTime(jdkTool(25, "javap"), args, output);
    closeSync(output);
    expectClasses(text, entries.length);
    return inFreshTab(origin, async (page) => {
      const [{ time, path }] = await Promise.all([exportAs(page, "^javap text"), choose(page, jar)]);
      expectClasses(path, entries.length);
      return { ours: time, theirs };
    });
  });
  const ours = medianOf(runs, "ours");
  const theirs = medianOf(runs, "theirs");
  return markdown(
    ["javap text of `kotlin-stdlib.jar`", "Median", "Our lead", "Must", "Verdict"],
    [
      ["Classlens, in the browser", amount(ours, "ms")],
      ["JDK 25 `javap -v -p`", amount(theirs, "ms"), amount(theirs / ours, "×", 2), "1 ×", verdict(ours, theirs)],
    ],
  );
}

export async function benchPeers({ origin }: Served, count: number): Promise<string> {
  const scratch = mkdtempSync(join(tmpdir(), "classlens-peers-"));
  try {
    return `${await compareDecoding(count, scratch)}\n\n${await compareJavap(origin, count, scratch)}`;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
