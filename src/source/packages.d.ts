declare module "prismjs/components/*";

declare module "@run-slicer/vf/vf.runtime.js" {
  import type { Config } from "@run-slicer/vf";

  export function decompile(names: string[], config: Config): Promise<Record<string, string>>;
}
