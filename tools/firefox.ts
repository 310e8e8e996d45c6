/** Playwright drives only a Firefox of its own making, so Puppeteer drives the installed one, over WebDriver BiDi. */
import { existsSync } from "node:fs";
import type { Browser } from "puppeteer-core";
import { chosenBy, inProgramFiles, installWithApt, isDebian, onPath } from "./programs.ts";

/** Without names and without a proxy, Firefox reaches only the address that a test gives it. */
const OFF_THE_NETWORK = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "dom.push.connection.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "toolkit.telemetry.enabled": false,
};

function findFirefox(): string | undefined {
  return [
    ...["firefox-esr", "firefox"].flatMap(onPath),
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    ...inProgramFiles("Mozilla Firefox/firefox.exe"),
  ].find((path) => existsSync(path));
}

/** The browser that `FIREFOX_PATH` names, else one that is installed, else a fresh install. Undefined if none can be had. */
export function firefoxPath(): string | undefined {
  const found = chosenBy("FIREFOX_PATH") ?? findFirefox();
  if (found !== undefined) return found;
  if (isDebian()) {
    console.error("No Firefox found; installing one.");
    if (installWithApt("firefox-esr")) return findFirefox();
    if (process.env.CI) throw new Error("Could not install firefox-esr. Install it, or set FIREFOX_PATH.");
  }
  console.error("No Firefox found, so its tests are skipped. Install Firefox, or set FIREFOX_PATH to its executable.");
  return undefined;
}

/** With a new profile, which saves its downloads in `downloads`. */
export async function launchFirefox(executablePath: string, downloads: string): Promise<Browser> {
  const { launch } = await import("puppeteer-core");
  return launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1440, height: 900 },
    // Reporting each request slows the page, and no test looks at them.
    networkEnabled: false,
    extraPrefsFirefox: {
      ...OFF_THE_NETWORK,
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
      "browser.download.alwaysOpenPanel": false,
    },
  });
}
