import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { licenceText, packageFolder } from "./licences.ts";

test("a module belongs to the innermost package around it", () => {
  expect(packageFolder("/app/node_modules/a/node_modules/@b/c/lib/d.js")).toBe("/app/node_modules/a/node_modules/@b/c");
  expect(packageFolder("C:\\app\\node_modules\\a\\index.js")).toBe("C:/app/node_modules/a");
  expect(packageFolder("/app/src/main.ts")).toBeUndefined();
});

test("a package that names a licence but has no text of it is refused", () => {
  const folder = mkdtempSync(join(tmpdir(), "licences-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "bare", version: "1.0.0", license: "MIT" }));
  expect(() => licenceText(".", [folder])).toThrow("bare 1.0.0 is bundled, but has no licence file");
  writeFileSync(join(folder, "COPYING"), "Use it freely.");
  expect(licenceText(".", [folder])).toContain("bare 1.0.0\n\n--- COPYING ---\n\nUse it freely.");
});
