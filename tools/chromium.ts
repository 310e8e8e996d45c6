import { chromium } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";

/** Keeps the browser itself off the network, so that every request a test sees is the page's. */
export const CHROMIUM_FLAGS: readonly string[] = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function onPath(name: string): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => folder !== "");
  return folders.map((folder) => join(folder, name));
}

function findChromium(): string | undefined {
  const windowsRoots = [process.env.PROGRAMFILES, process.env["PROGRAMFILES(X86)"], process.env.LOCALAPPDATA];
  return [
    // The headless shell opens a fresh profile in half the time.
    ...["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"].flatMap(
      onPath,
    ),
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ...windowsRoots
      .filter((root) => root !== undefined)
      .flatMap((root) => [
        join(root, "Google/Chrome/Application/chrome.exe"),
        join(root, "Microsoft/Edge/Application/msedge.exe"),
      ]),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: "inherit" }).status === 0;
}

function installWithApt(): boolean {
  // Ubuntu has apt too, but its package is only a stub for a snap.
  if (!existsSync("/etc/debian_version") || existsSync("/etc/lsb-release")) return false;
  const apt = ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=120"];
  const run = (...args: string[]): boolean =>
    process.getuid?.() === 0 ? succeeds("env", ...apt, ...args) : succeeds("sudo", "-n", "env", ...apt, ...args);
  // One unreachable source fails the update, though the others may well have the package.
  run("update");
  return run("install", "-y", "--no-install-recommends", "chromium", "fonts-dejavu-core", "fonts-liberation");
}

/** The browser that `CHROMIUM_PATH` names, else one that is installed, else a fresh install. */
export function chromiumPath(): string {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROMIUM_PATH is ${chosen}, which does not exist.`);
    return chosen;
  }
  const found = findChromium();
  if (found !== undefined) return found;

  console.error("No Chromium found; installing one.");
  if (!installWithApt()) {
    const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
    succeeds(process.execPath, cli, "install", "--no-shell", "chromium");
  }
  const installed = findChromium();
  if (installed === undefined) {
    throw new Error("Could not install Chromium. Install Chromium or Chrome, or set CHROMIUM_PATH to its executable.");
  }
  return installed;
}
