/** The code is kept in a module, so that it loads at once and in the same way in a worker and under Node. */
import { writeFileSync } from "node:fs";
import { compileKernel } from "./compile.ts";

writeFileSync(
  new URL("../../src/archive/kernel-code.ts", import.meta.url),
  `// Generated from kernel.as by \`npm run build:kernel\`.\nexport const KERNEL_CODE: string =\n  "${await compileKernel()}";\n`,
);
