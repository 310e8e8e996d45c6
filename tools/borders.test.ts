import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";

const ALONE = "src/classfile imports nothing else";
const NO_UI = "Only src/ui may import React or src/ui";
const TYPES = "src/ui takes only types";
const ONE_WAY = "A decoder does not import from";

type Case = readonly [folder: string, code: string, refusal?: string];

const CASES: readonly Case[] = [
  ["src/classfile", 'import { a } from "../archive/a.ts"', ALONE],
  ["src/classfile/model", 'import type { A } from "../../views/rich.ts"', ALONE],
  ["src/classfile", 'import { a } from "fflate"', ALONE],
  ["src/classfile/model", 'import { a } from "../fault.ts"'],
  ["src/storage", 'import { a } from "react"', NO_UI],
  ["src/views", 'import type { A } from "@tanstack/react-table"', NO_UI],
  ["src/links", 'import { a } from "react-dom/client"', NO_UI],
  ["workers", 'import type { A } from "../src/ui/a.ts"', NO_UI],
  ["src/ui", 'import { a } from "react"'],
  ...["classfile", "archive", "kotlin", "javap", "analysis", "compat", "workspace", "views", "../workers"].flatMap(
    (folder): Case[] => [
      ["src/ui/panel", `import { a } from "../../${folder}/a.ts"`, TYPES],
      ["src/ui/panel", `import type { A } from "../../${folder}/a.ts"`],
    ],
  ),
  ["src/ui", 'import { type A } from "../kotlin/a.ts"', TYPES],
  ["src/ui", 'export * from "../kotlin/a.ts"', TYPES],
  ["src/ui", 'export { a } from "../kotlin/a.ts"', TYPES],
  ["src/ui", 'await import("../kotlin/a.ts")', TYPES],
  ["src/ui/panel", 'import { a } from "../kotlin/a.ts"'],
  ...["links/a", "storage/a", "compat/releases", "views/rich", "views/visible"].map((file): Case => [
    "src/ui",
    `import { a } from "../${file}.ts"`,
  ]),
  ...["archive", "kotlin", "javap", "analysis", "compat"].flatMap((folder): Case[] => [
    [`src/${folder}`, 'import type { A } from "../workspace/a.ts"', ONE_WAY],
    [`src/${folder}`, 'import { a } from "../../workers/a.ts"', ONE_WAY],
    [`src/${folder}`, 'import { a } from "../classfile/a.ts"'],
  ]),
];

const project = mkdtempSync(join(tmpdir(), "classlens-borders-"));
let report: string[] = [];

beforeAll(() => {
  for (const file of [".oxlintrc.json", "tools/borders.js", "package.json"]) cpSync(file, join(project, file));
  for (const [index, [folder, code]] of CASES.entries()) {
    const file = join(project, folder, `case-${index}.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
  }
  const oxlint = resolve("node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync(process.execPath, [oxlint, "--format=unix"], { cwd: project, encoding: "utf8" });
  report = stdout.split("\n").filter((line) => line.includes("classlens(borders)"));
}, 60_000);

afterAll(() => rmSync(project, { recursive: true }));

for (const [index, [folder, code, refusal]] of CASES.entries()) {
  test(`${folder} ${refusal ? "may not" : "may"} say ${code}`, () => {
    const messages = report.filter((line) => line.includes(`case-${index}.ts`));
    expect(messages).toEqual(refusal ? [expect.stringContaining(refusal)] : []);
  });
}
