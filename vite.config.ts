import react from "@vitejs/plugin-react";
import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";
import launcher from "./rolldown.config.ts";
import { chunksFrom } from "./tools/chunks.ts";
import { licencePlugins } from "./tools/licences.ts";
import { POLICY } from "./workers/service-policy.ts";

// Only in the build: the dev server needs inline scripts and a socket.
const policyTag: Plugin = {
  name: "content-security-policy",
  apply: "build",
  // A policy covers only what follows it, and the charset has to come first.
  transformIndexHtml: (html) =>
    html.replace(/<meta charset.*?>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
};

const serviceWorker = VitePWA({
  strategies: "injectManifest",
  srcDir: "workers",
  filename: "service.worker.ts",
  // src/ui/pwa registers it, and the manifest is in public/.
  injectRegister: false,
  manifest: false,
  injectManifest: {
    injectionPoint: "self.BUILD_FILES",
    globPatterns: ["**/*"],
    maximumFileSizeToCacheInBytes: 64 * 1024 * 1024,
    rollupFormat: "iife",
  },
});

const licences = licencePlugins(launcher);

export default defineConfig({
  // Relative URLs let dist/ work from any folder of a static host.
  base: "./",
  plugins: [react(), policyTag, licences.write, serviceWorker],
  build: {
    // The oldest browsers that have all we use: see docs/install.md. Newer syntax, such as light-dark(), is rewritten.
    target: ["chrome117", "firefox121", "safari17"],
    // The policy would refuse to fetch a small file that had been turned into a data: URL.
    assetsInlineLimit: 0,
    // Adding a link element for each chunk and style sheet holds the page up for longer than fetching them takes.
    cssCodeSplit: false,
    modulePreload: false,
    // The decompiler is one module of about 1,300 kB, which loads only when it is needed.
    chunkSizeWarningLimit: 1600,
  },
  worker: {
    format: "es",
    plugins: () => [licences.collect],
    rolldownOptions: { output: { codeSplitting: chunksFrom({ views: "/workers/views.ts" }) } },
  },
  test: {
    include: ["{src,workers,tools}/**/*.test.ts"],
    testTimeout: 30_000,
    // Node loads the decompiler as it is in a fraction of the time that transforming it takes.
    server: { deps: { external: [/@run-slicer/] } },
  },
});
