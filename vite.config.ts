import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative URLs let dist/ work from any folder of a static host.
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  test: { include: ["{src,workers,tools}/**/*.test.ts"], testTimeout: 30_000 },
});
