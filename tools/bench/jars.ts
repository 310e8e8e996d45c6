import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { kotlinHome } from "../inputs.ts";

export function kotlinJar(name: "kotlin-compiler" | "kotlin-stdlib", version?: string): string {
  return join(kotlinHome(version), "lib", `${name}.jar`);
}

/** Milliseconds that a command takes from start to exit, with its output going to a file descriptor or nowhere. */
export function wallTime(command: string, args: readonly string[], output: number | "ignore" = "ignore"): number {
  const start = performance.now();
  execFileSync(command, args, { stdio: ["ignore", output, "inherit"] });
  return performance.now() - start;
}
