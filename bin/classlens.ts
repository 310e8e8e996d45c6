#!/usr/bin/env node
import { randomBytes } from "node:crypto";
import { fileURLToPath } from "node:url";
import open from "open";
import manifest from "../package.json" with { type: "json" };
import { TOKEN_PARAMETER } from "../src/ui/launcher/protocol.ts";
import { Failure } from "./failure.ts";
import { resolveInput } from "./inputs.ts";
import { HOST, listenExactly, listenNear } from "./listen.ts";
import { DEFAULT_PORT, HELP, parseOptions, type Options } from "./options.ts";
import { createLauncher } from "./server.ts";
import { loadSite } from "./site.ts";

const TOKEN_BYTES = 24;

/** `npm start` moves to the package's folder, but paths are meant from where it was typed. */
function startingFolder(): string {
  const { npm_package_name, npm_lifecycle_event, INIT_CWD } = process.env;
  return (npm_package_name === manifest.name && npm_lifecycle_event === "start" && INIT_CWD) || process.cwd();
}

function reportNoBrowser(): void {
  console.error("Could not start a browser. Open the address above in one.");
}

async function openInBrowser(url: string): Promise<void> {
  try {
    (await open(url)).once("exit", (code) => code && reportNoBrowser());
  } catch {
    reportNoBrowser();
  }
}

async function serve(options: Options): Promise<void> {
  const inputs = options.paths.map((path) => resolveInput(path, startingFolder()));
  const site = loadSite(fileURLToPath(new URL("../dist", import.meta.url)));
  const token = randomBytes(TOKEN_BYTES).toString("hex");
  const server = createLauncher({ site, inputs, token });
  const port = await (options.port === undefined
    ? listenNear(server, DEFAULT_PORT)
    : listenExactly(server, options.port));
  if (options.port === undefined && port !== DEFAULT_PORT)
    console.error(`Port ${DEFAULT_PORT} is in use, so this is port ${port}. Recent files are kept per port.`);
  const url = `http://${HOST}:${port}/${inputs.length > 0 ? `?${TOKEN_PARAMETER}=${token}` : ""}`;
  console.log(`Classlens is at ${url}\nPress Ctrl+C to stop.`);
  if (options.openBrowser) await openInBrowser(url);
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options.action === "serve") await serve(options);
  else console.log(options.action === "help" ? HELP : manifest.version);
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.error(`classlens: ${error.message}`);
  process.exitCode = 1;
}
