import { createHash } from "node:crypto";
import { parseClass } from "../classfile/index.ts";
import { javapText } from "./index.ts";

const VISIBILITIES = ["public", "protected", "package", "private"] as const;

/** Our text for a command line such as `-c -private`, under the path and date that the reference outputs are given. */
export function sampleText(bytes: Uint8Array, switches: string): string {
  const given = new Set(switches.split(" "));
  const options = {
    code: given.has("-c"),
    verbose: given.has("-v"),
    lines: given.has("-l"),
    descriptors: given.has("-s"),
    constants: given.has("-constants"),
    visibility: VISIBILITIES.find((level) => given.has(`-${level}`)) ?? (given.has("-p") ? "private" : "package"),
  };
  const sha256 = createHash("sha256").update(bytes).digest("hex");
  return javapText(parseClass(bytes), options, { path: "Sample.class", lastModified: new Date(2000, 0, 1), sha256 });
}
