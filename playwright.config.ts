import { defineConfig } from "@playwright/test";
import { createServer } from "node:net";
import { CHROMIUM_FLAGS, chromiumPath } from "./tools/chromium.ts";
import { firefoxPath } from "./tools/firefox.ts";

const HOST = "127.0.0.1";

function freePort(): Promise<string> {
  return new Promise((resolve, reject) => {
    const server = createServer().once("error", reject);
    server.listen(0, HOST, () => {
      const address = server.address();
      if (address === null || typeof address === "string") reject(new Error("Could not find a free port."));
      else server.close(() => resolve(String(address.port)));
    });
  });
}

// Runs with different values of E2E_PORT share no files, so they can go side by side.
const ownPort = process.env.E2E_PORT;
const site = ownPort ? `.cache/e2e-${ownPort}/dist` : "dist";
const outputDir = ownPort ? `.cache/e2e-${ownPort}/results` : "test-results";

// Each worker loads this file again, and learns of the first load's choices through the environment.
const port = ownPort || (process.env.E2E_FREE_PORT ??= await freePort());
const executablePath = (process.env.CHROMIUM_PATH = chromiumPath());
process.env.E2E_FIREFOX ??= firefoxPath() ?? "";
const baseURL = `http://${HOST}:${port}/`;

export default defineConfig({
  testDir: "e2e",
  outputDir,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // A retried test is reported as flaky, so a busy machine shows without failing the run.
  retries: process.env.CI ? 2 : 0,
  reporter: "list",
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL,
    // Storing the whole app would slow every test. offline.spec.ts allows it.
    serviceWorkers: "block",
    viewport: { width: 1440, height: 900 },
    screenshot: "only-on-failure",
    launchOptions: { executablePath, args: [...CHROMIUM_FLAGS] },
  },
  webServer: {
    command: [
      `npm run build -- --outDir ${site} --emptyOutDir --logLevel error`,
      `npx vite preview --outDir ${site} --host ${HOST} --port ${port} --strictPort --bypass-lock`,
    ].join(" && "),
    url: baseURL,
    timeout: 240_000,
  },
});
