// npm's `prepare` step. Plain JavaScript, since it may run before anything is installed.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { sep } from "node:path";

const { env } = process;

/** Settings of the install that called us must not reach our own, and `npm pack --json` owns the standard output. */
function npm(...args) {
  const local = ["--global=false", "--location=project", "--dry-run=false", "--json=false", "--prefix", process.cwd()];
  execFileSync(process.execPath, [env.npm_execpath, ...args, ...local], { stdio: ["ignore", 2, 2] });
}

/** A contributor's `npm ci` or `npm install` needs no build: `npm start` and the tests make their own. */
const settingUpCheckout =
  ["ci", "install"].includes(env.npm_command) &&
  env.npm_config_global !== "true" &&
  `${env.INIT_CWD}${sep}`.startsWith(process.cwd() + sep);

if (!settingUpCheckout) {
  // For a global install from git, npm leaves the clone without its build tools.
  if (!existsSync("node_modules/vite")) npm("ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
  npm("run", "build");
}
