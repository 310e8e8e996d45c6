/** Which setting chooses Gradle's JVM. docs/origin.md gives the order and its sources. */
import { LIMITS } from "../archive/limits.ts";
import { causeOf, Refusal } from "../archive/refusal.ts";
import type { Catalog } from "../workspace/catalog.ts";
import { readWhole } from "../workspace/store.ts";
import { layoutOf, packsGradleProperties, type Layout } from "./gradle-layout.ts";
import { javaInPath } from "./java-home.ts";
import { publicProperties } from "./secrets.ts";
import type { BuildSettings, JvmSetting } from "./types.ts";

const JAVA_HOME = "org.gradle.java.home";

interface Settings {
  readonly file: string;
  readonly values: ReadonlyMap<string, string>;
}

function readsCriteria(gradle: string): boolean {
  const [major = 0, minor = 0] = gradle.split(/\D/, 2).map(Number);
  return major > 8 || (major === 8 && minor >= 8);
}

function criteriaSetting(criteria: Settings | undefined, gradle: string | undefined): JvmSetting[] {
  const value = criteria?.values.get("toolchainVersion")?.trim();
  if (!criteria || !value) return [];
  const java = /^[1-9]\d?$/.test(value) ? Number(value) : undefined;
  const ignored = gradle && !readsCriteria(gradle) ? `Gradle reads it from 8.8 on, and this is ${gradle}` : undefined;
  return [{ key: "toolchainVersion", value, file: criteria.file, place: "daemon criteria", java, ignored }];
}

function initScripts({ files, home }: Layout, installation: string | undefined): string[] {
  const under = (root: string | undefined, pattern: RegExp): string[] =>
    root === undefined
      ? []
      : [...files.keys()].filter((path) => path.startsWith(root) && pattern.test(path.slice(root.length))).toSorted();
  const inFolder = /^init\.d\/[^/]+\.gradle(\.kts)?$/;
  const own = home === "" ? /^[^/]*init\.gradle(\.kts)?$/ : /^init\.gradle(\.kts)?$/;
  return [...under(home, own), ...under(home, inFolder), ...under(installation, inFolder)];
}

function rootName(root: string | undefined): string | undefined {
  return root === "" ? "loose files" : root?.replace(/!?\/$/, "");
}

export async function readBuildSettings(catalog: Catalog): Promise<BuildSettings | null> {
  const layout = layoutOf(catalog.files.map(({ root }) => root));
  const { files, projects, home, installations } = layout;
  const [project] = projects;
  const unkept = catalog.files
    .filter(({ sources }) => sources.some(packsGradleProperties))
    .map(({ id, root }) => ({ fileId: id, name: root.origin.label }));
  if (project === undefined && home === undefined && unkept.length === 0) return null;

  const problems: string[] = [];
  async function read(...paths: string[]): Promise<Settings | undefined> {
    const file = paths.find((path) => files.has(path)) ?? "";
    const entry = files.get(file);
    if (!entry) return undefined;
    try {
      const { bytes, damage } = await readWhole(entry.source.store, entry.index, LIMITS.textBytes, "a properties file");
      if (damage) throw new Refusal(damage);
      return { file, values: publicProperties(file, bytes) };
    } catch (error) {
      problems.push(`${file} ${causeOf(error)}`);
      return undefined;
    }
  }
  const inProject = (folder: string, name: string): Promise<Settings | undefined> =>
    read(`${project ?? ""}${folder}/${name}`, `${project ?? ""}${name}`, name);

  const wrapper = await inProject("gradle/wrapper", "gradle-wrapper.properties");
  const gradle = /^gradle-(.+)-(bin|all)\.zip$/.exec(wrapper?.values.get("distributionUrl") ?? "")?.[1];
  const installation = installations.get(gradle ?? "");
  const jvmSettings = criteriaSetting(await inProject("gradle", "gradle-daemon-jvm.properties"), gradle);
  const options = new Map<string, BuildSettings["options"][number]>();
  const places = [
    ["user home", home === project ? undefined : home],
    ["project", project],
    ["installation", installation],
  ] as const;
  for (const [place, root] of places) {
    const { file = "", values = [] } = (root === undefined ? undefined : await read(`${root}gradle.properties`)) ?? {};
    for (const [key, value] of values) {
      if (key === JAVA_HOME) jvmSettings.push({ key, value, file, place, java: javaInPath(value) });
      else if (!options.has(key)) options.set(key, { key, value, file });
    }
  }
  const java = jvmSettings.find(({ ignored }) => !ignored)?.java;
  return {
    project: rootName(project),
    otherProjects: projects.slice(1).flatMap((root) => rootName(root) ?? []),
    userHome: rootName(home),
    wrapper: wrapper && { version: gradle, file: wrapper.file },
    jvmSettings,
    options: [...options.values()],
    initScripts: initScripts(layout, installation),
    problems,
    unkept,
    preset: { ...(java !== undefined && { java }), ...(gradle !== undefined && { gradle }) },
  };
}
