import { chromium } from "@playwright/test";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { chosenBy, inProgramFiles, installWithApt, onPath, succeeds } from "./programs.ts";

/** Keeps the browser itself off the network, so that every request a test sees is the page's. */
export const CHROMIUM_FLAGS: readonly string[] = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function findChromium(): string | undefined {
  return [
    // The headless shell opens a fresh profile in half the time.
    ...["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"].flatMap(
      onPath,
    ),
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ...["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].flatMap(inProgramFiles),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

/** The browser that `CHROMIUM_PATH` names, else one that is installed, else a fresh install. */
export function chromiumPath(): string {
  const found = chosenBy("CHROMIUM_PATH") ?? findChromium();
  if (found !== undefined) return found;

  console.error("No Chromium found; installing one.");
  if (!installWithApt("chromium")) {
    const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
    succeeds(process.execPath, cli, "install", "--no-shell", "chromium");
  }
  const installed = findChromium();
  if (installed === undefined) {
    throw new Error("Could not install Chromium. Install Chromium or Chrome, or set CHROMIUM_PATH to its executable.");
  }
  return installed;
}
