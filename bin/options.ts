import { parseArgs } from "node:util";
import { Failure } from "./failure.ts";

/** Fixed, because the browser keeps recent files per port. It is 0xCAFE less 0x8000, below the ephemeral ports. */
export const DEFAULT_PORT = 19198;
const MAX_PORT = 65535;

export const HELP = `Usage: classlens [--port N] [--no-open] [file or folder...]

Serves Classlens on this machine and opens the given classes, jars and folders in it.

  --port N       Listen on this port (default ${DEFAULT_PORT}; 0 picks a free one)
  --no-open      Print the address without opening a browser
  -h, --help     Show this help
  -v, --version  Show the version
  --             Take what follows as file names`;

export interface Options {
  readonly action: "serve" | "help" | "version";
  readonly port: number | undefined;
  readonly openBrowser: boolean;
  readonly paths: readonly string[];
}

const FLAGS = {
  port: { type: "string" },
  "no-open": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

function parsePort(text: string | boolean): number {
  if (typeof text === "string" && /^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw new Failure(`--port needs a number from 0 to ${MAX_PORT}${typeof text === "string" ? `, not "${text}"` : ""}.`);
}

export function parseOptions(args: string[]): Options {
  // Strict mode would refuse the same things, in the words of Node's API.
  const { values, positionals, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(FLAGS, token.name)) throw new Failure(`Unknown option ${token.rawName}. See classlens --help.`);
    if (token.name !== "port" && token.inlineValue) throw new Failure(`${token.rawName} takes no value.`);
  }
  return {
    action: values.help ? "help" : values.version ? "version" : "serve",
    port: values.port === undefined ? undefined : parsePort(values.port),
    openBrowser: !values["no-open"],
    paths: positionals,
  };
}
