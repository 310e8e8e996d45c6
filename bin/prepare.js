// npm's `prepare` step. Plain JavaScript, since it may run before anything is installed.
import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join, sep } from "node:path";

const { env } = process;

/** Settings of the install that called us must not reach our own, and `npm pack --json` owns the standard output. */
function npm(...args) {
  const local = ["--global=false", "--location=project", "--dry-run=false", "--json=false", "--prefix", process.cwd()];
  execFileSync(process.execPath, [env.npm_execpath, ...args, ...local], { stdio: ["ignore", 2, 2] });
}

/**
 * To prepare a git URL, npm runs a second install inside a temporary clone. That one inherits `--global`, so it puts a
 * link to the clone where the package belongs, and the package would be unpacked through the link and deleted with it.
 */
function unlinkTemporaryClone() {
  const lib = process.platform === "win32" ? "" : "lib";
  const place = join(env.npm_config_global_prefix, lib, "node_modules", env.npm_package_name);
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync(".")) return;
  unlinkSync(place);
  mkdirSync(place);
}

/** That second install. npm calls this script again afterwards, when it packs the clone. */
const preparingClone = env["_PACOTE_NO_PREPARE_"] !== undefined && basename(process.cwd()).startsWith("git-clone");

/** A contributor's `npm ci` or `npm install` needs no build: `npm start` and the tests make their own. */
const settingUpCheckout =
  ["ci", "install"].includes(env.npm_command) &&
  env.npm_config_global !== "true" &&
  `${env.INIT_CWD}${sep}`.startsWith(process.cwd() + sep);

if (preparingClone) unlinkTemporaryClone();
else if (!settingUpCheckout) {
  // For a global install from git, npm leaves the clone without its build tools.
  if (!existsSync("node_modules/vite")) npm("ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
  npm("run", "build");
}
