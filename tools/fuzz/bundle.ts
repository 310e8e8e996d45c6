import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build, type Plugin } from "rolldown";

const CATCH = /\}\s*catch\s*(?:\((\w+)[^)]*\))?\s*\{/g;

/** Makes every `catch` clause show the oracle what it took. No line moves, so stack traces stay true. */
const watched: Plugin = {
  name: "watched-catches",
  transform: (source, id) => ({
    code: source
      .replace(CATCH, (_, name = "swallowed") => `} catch (${name}) { globalThis.fuzzCaught?.(${name});`)
      .replaceAll("import.meta.url", JSON.stringify(pathToFileURL(id))),
    map: null,
  }),
};

/** Gives the script to run. `folder` has to be inside the project, where the packages are found. */
export async function bundle(entry: URL, folder: string): Promise<string> {
  await build({
    input: { main: fileURLToPath(entry), watchdog: fileURLToPath(new URL("watchdog.ts", import.meta.url)) },
    platform: "node",
    external: /^[@a-z][^:]+$/,
    plugins: [watched],
    checks: { ineffectiveDynamicImport: false, pluginTimings: false },
    output: { dir: folder, sourcemap: true },
  });
  return join(folder, "main.js");
}
