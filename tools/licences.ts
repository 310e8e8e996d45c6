/** Writes licences.txt from the modules that end up in the page, its workers and the launcher. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type BuildOptions } from "rolldown";
import type { Plugin } from "vite";

const LICENCE_FILE = /^(licen[cs]e|copying)/i;
const NOTICE_FILE = /^notice/i;

/** What a package has compiled into it, which its own files do not all name. */
const CONTAINED = new Map([
  [
    "@run-slicer/vf",
    "Contains the Vineflower decompiler (https://vineflower.org), which derives from JetBrains' Fernflower, and the\n" +
      "runtime and class library of TeaVM (https://teavm.org), by Alexey Andreev and contributors, with software developed\n" +
      "by The Apache Software Foundation. Both are under the Apache License 2.0, which follows as LICENSE-VF.",
  ],
]);

/** The folder of the package that a module is in, or undefined for our own. */
export function packageFolder(moduleId: string): string | undefined {
  const path = moduleId.replace("\0", "").replaceAll("\\", "/");
  return /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0];
}

function noticeOf(folder: string): string {
  const { name, version }: { name: string; version: string } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  );
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && (LICENCE_FILE.test(entry.name) || NOTICE_FILE.test(entry.name)))
    .map((entry) => ({ file: entry.name, text: readFileSync(join(folder, entry.name), "utf8").trim() }));
  if (!files.some(({ file, text }) => LICENCE_FILE.test(file) && text !== "")) {
    throw new Error(`${name} ${version} is bundled, but has no licence file to ship with it.`);
  }
  const texts = files.map(({ file, text }) => `--- ${file} ---\n\n${text}`);
  return [`${name} ${version}`, CONTAINED.get(name) ?? [], texts].flat().join("\n\n");
}

export function licenceText(root: string, folders: Iterable<string>): string {
  const notices = [...new Set(Array.from(folders, noticeOf))].toSorted();
  return `${[noticeOf(root), ...notices].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}

/**
 * `collect` goes into each worker's build. Those end before the page's does, where `write` goes. That
 * also bundles the launcher in memory, since the two are packed together.
 */
export function licencePlugins(launcher: BuildOptions): { readonly collect: Plugin; readonly write: Plugin } {
  const folders = new Set<string>();
  let root = "";
  // Our own folder may itself lie in a node_modules, as it does when npm installs from a repository.
  const isOwn = (id: string): boolean => id.startsWith(`${root}/`) && !id.includes("/node_modules/", root.length);
  const collect: Plugin = {
    name: "collect-licences",
    renderChunk(_code, { moduleIds }) {
      for (const folder of moduleIds.filter((id) => !isOwn(id)).map(packageFolder)) if (folder) folders.add(folder);
    },
  };
  const write: Plugin = {
    ...collect,
    name: "write-licences",
    configResolved: (config) => void (root = config.root),
    async generateBundle() {
      await build({ ...launcher, cwd: root, plugins: [collect], write: false });
      this.emitFile({ type: "asset", fileName: "licences.txt", source: licenceText(root, folders) });
    },
  };
  return { collect, write };
}
