/** Finding and installing the browsers that the tests drive. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Where a command of this name would be. */
export function onPath(name: string): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => folder !== "");
  return folders.map((folder) => join(folder, name));
}

/** Where Windows would have installed this program. */
export function inProgramFiles(path: string): string[] {
  const roots = [process.env.PROGRAMFILES, process.env["PROGRAMFILES(X86)"], process.env.LOCALAPPDATA];
  return roots.flatMap((root) => (root === undefined ? [] : join(root, path)));
}

/** The executable that an environment variable names, if it is set. */
export function chosenBy(variable: string): string | undefined {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is ${chosen}, which does not exist.`);
  return chosen || undefined;
}

export function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: "inherit" }).status === 0;
}

/** Ubuntu has apt too, but its browser packages are only stubs for snaps. */
export function isDebian(): boolean {
  return existsSync("/etc/debian_version") && !existsSync("/etc/lsb-release");
}

export function installWithApt(browser: string): boolean {
  if (!isDebian()) return false;
  const apt = ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=120"];
  const run = (...args: string[]): boolean =>
    process.getuid?.() === 0 ? succeeds("env", ...apt, ...args) : succeeds("sudo", "-n", "env", ...apt, ...args);
  // One unreachable source fails the update, though the others may well have the package.
  run("update");
  return run("install", "-y", "--no-install-recommends", browser, "fonts-dejavu-core", "fonts-liberation");
}
