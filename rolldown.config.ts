import type { BuildOptions } from "rolldown";

/** The launcher, as one file with no dependencies. */
const launcher: BuildOptions = {
  input: "bin/classlens.ts",
  platform: "node",
  output: { file: "lib/classlens.js", codeSplitting: false },
};

export default launcher;
