import { readFileSync } from "node:fs";
import asc from "assemblyscript/asc";

/** src/archive/kernel.as as WebAssembly, in base 64. */
export async function compileKernel(): Promise<string> {
  const source = readFileSync(new URL("../../src/archive/kernel.as", import.meta.url), "utf8");
  const { binary, stderr } = await asc.compileString(source, { optimizeLevel: 3, runtime: "stub", noAssert: true });
  if (!binary) throw new Error(stderr.toString());
  return Buffer.from(binary).toString("base64");
}
