/** What reads an archive, and all that the page can ask about what is open. */
import { unzipSync } from "fflate";
import { describe } from "../../../src/archive/describe.ts";
import { readDirectory, zipEntry } from "../../../src/archive/zip-directory.ts";
import { findDirectory } from "../../../src/archive/zip-end.ts";
import { readEntry } from "../../../src/archive/zip-entry.ts";
import { LIMITS } from "../../../src/archive/limits.ts";
import { parseClass } from "../../../src/classfile/index.ts";
import { classesIn } from "../../../src/classfile/test-support.ts";
import { compareClass, compareFiles, compareMethod } from "../../../src/compare/api.ts";
import { advise, assess } from "../../../src/findings/assessment.ts";
import { largest } from "../../../src/findings/sizes.ts";
import { SEARCH_KINDS } from "../../../src/links/search-kinds.ts";
import { buildSettings, origins } from "../../../src/origin/index.ts";
import { runRegexTask } from "../../../src/search/regex-tasks.ts";
import { Searcher } from "../../../src/search/searcher.ts";
import { findUsages } from "../../../src/search/usages.ts";
import type { FilesApi, TreeNode } from "../../../src/workspace/protocol.ts";
import { file, folder, scanned, zip } from "../../../src/workspace/test-support.ts";
import type { Indexed, Workspace } from "../../../src/workspace/workspace.ts";
import { mutateClass } from "../mutate/class.ts";
import { mutateKotlinClass } from "../mutate/kotlin.ts";
import { mutateText, mutateTextFile } from "../mutate/text.ts";
import { mayRefuse } from "../oracle.ts";
import type { Input } from "../protocol.ts";
import type { Random } from "../random.ts";
import { CLASSES, pickSmall } from "../seeds.ts";
import { some } from "./some.ts";
import { MANIFESTS, MAPPINGS, PROPERTIES } from "./texts.ts";
import { askViews } from "./views.ts";

export async function readZip(input: Input): Promise<void> {
  describe(input);
  const place = await mayRefuse(() => findDirectory(input));
  const directory = place && (await mayRefuse(() => readDirectory(new Blob(), place, LIMITS.entries)));
  for (const index of directory?.names.keys() ?? []) {
    const entry = directory && zipEntry(directory, index);
    if (entry && entry.size <= LIMITS.classBytes) await mayRefuse(() => readEntry(input, entry));
  }
}

function leavesOf(api: FilesApi, id: string | null): TreeNode[] {
  return api.treeChildren(id).flatMap((node) => (node.hasChildren ? leavesOf(api, node.id) : node));
}

async function askOverview({ filesApi, indexed }: Workspace, input: Input): Promise<void> {
  const target = { java: 8 + (input.length % 18), kotlin: "1.9", gradle: "7.6" };
  filesApi.overview();
  filesApi.findClasses("a", 10);
  largest(indexed);
  await origins(indexed);
  await buildSettings(indexed);
  for (const row of some((await assess(indexed, target, true))?.rows ?? [], 4, input)) advise(indexed, row, target);
  await filesApi.report(target, "markdown");
}

export async function openArchive(input: Input): Promise<void> {
  const workspace = await scanned(file("a.jar", input));
  const { filesApi, loadClass } = workspace;
  await askOverview(workspace, input);
  for (const { to } of some(leavesOf(filesApi, null), 4, input)) {
    const located = to && (await (to.page === "class" ? filesApi.locateClass(to) : filesApi.locateEntry(to)));
    if (located)
      await mayRefuse<unknown>(() => (to.page === "class" ? loadClass(located.id) : filesApi.entryContent(located.id)));
  }
}

async function askComparison(indexed: Indexed, input: Input): Promise<void> {
  const choice = input.length % 2 === 0 ? { old: "old", new: "new" } : { old: "new", new: "old" };
  for (const { id } of (await compareFiles(indexed, choice))?.changes?.rows ?? []) {
    const members = (await mayRefuse(() => compareClass(indexed, choice, id))) ?? [];
    for (const member of some(members, 4, input)) await compareMethod(indexed, choice, id, member.id);
  }
}

async function askAboutClasses({ filesApi, indexed, loadClass }: Workspace, input: Input): Promise<void> {
  const searcher = new Searcher(indexed, () => ({
    run: async (task) => runRegexTask(task),
    terminate: () => undefined,
  }));
  const text = ["e", "1", "a.", "(L"][input.length % 4] ?? "";
  await searcher.search({ text, matchCase: false, regex: text === "a." }, SEARCH_KINDS, 50);
  findUsages(indexed, { page: "usages", string: "a" }, 50);
  for (const { id, to, source } of filesApi.listClasses({ limit: 20 }).rows) {
    const context = await mayRefuse(() => loadClass(id));
    if (!context || source !== "new") continue;
    const { fields, methods } = context.classFile;
    const members = [
      ...some(fields, 1, input).map(({ name, descriptor }) => ({ field: `${name}:${descriptor}` })),
      ...some(methods, 3, input).map(({ name, descriptor }) => ({ method: name + descriptor })),
    ];
    for (const member of [{}, ...members])
      await mayRefuse(() => findUsages(indexed, { page: "usages", class: to.name, ...member }, 50));
    // The views have a target of their own, but only here do they meet a mapping.
    if (context.names || input.length % 16 === 0) await askViews(context, input);
  }
}

/** The input is a sound zip of the folders `old` and `new`, and perhaps a `mapping.txt`. */
export async function openVersions(input: Input): Promise<void> {
  const entries = Object.entries(unzipSync(input));
  const sides = ["old", "new"].map((side) => {
    const own = entries.filter(([path]) => path.startsWith(`${side}/`));
    return folder(side, Object.fromEntries(own.map(([path, bytes]) => [path.slice(side.length + 1), bytes.slice()])));
  });
  const mappings = entries.filter(([path]) => path === "mapping.txt").map(([path, bytes]) => file(path, bytes.slice()));
  const workspace = await scanned(...sides, ...mappings);
  await askOverview(workspace, input);
  await askComparison(workspace.indexed, input);
  await askAboutClasses(workspace, input);
  await workspace.filesApi.exportClasses(input.length % 2 === 0 ? "javap" : "kotlin", () => undefined);
  workspace.filesApi.close(1);
}

const FAMILIES = ["compare/old.jar", "obfuscated/shop.jar", "samples/newer-api.jar", "samples/removed-api.jar"].map(
  (jar) => [...classesIn(jar)],
);
const OTHER_ENTRIES = [
  ["META-INF/MANIFEST.MF", MANIFESTS],
  ["META-INF/maven/a/b/pom.properties", PROPERTIES],
  ["gradle/wrapper/gradle-wrapper.properties", PROPERTIES],
  ["gradle/gradle-daemon-jvm.properties", PROPERTIES],
  ["gradle.properties", PROPERTIES],
] as const;
const FOLDERS = ["META-INF/versions/11/", "BOOT-INF/classes/", "a/"];

/** A few classes, and beside them the same with changes. */
export function mutateVersions(random: Random): Uint8Array {
  const entries: Record<string, Uint8Array> = {};
  const family = random.pick(FAMILIES);
  const first = random.below(family.length);
  const lone = pickSmall(random, CLASSES);
  const classes = random.oneIn(2)
    ? family.slice(first, first + 3)
    : [[`${parseClass(lone).name}.class`, lone] as const];
  for (const [path, bytes] of classes) {
    entries[`old/${path}`] = bytes;
    const place = random.oneIn(8) ? mutateText(random, random.pick(FOLDERS), FOLDERS).slice(0, 1000) : "";
    entries[`new/${place}${path}`] = mutateClass(random, bytes);
  }
  if (random.oneIn(6)) entries["new/K.class"] = mutateKotlinClass(random);
  for (const [path, texts] of OTHER_ENTRIES)
    if (random.oneIn(6)) entries[`new/${path}`] = mutateTextFile(random, texts);
  if (family === FAMILIES[1] && random.oneIn(2)) entries["mapping.txt"] = mutateTextFile(random, MAPPINGS);
  return zip(entries, 0);
}
