/** Finds Gradle projects, user homes and installations among what is open, by names alone. */
import type { Entry, Source } from "../workspace/source.ts";
import { isGradleFile, isGradleProperties } from "./secrets.ts";

const PROJECT = /^(.*\/|)(settings\.gradle(\.kts)?|gradle\/(wrapper\/gradle-wrapper|gradle-daemon-jvm)\.properties)$/;
const BUILD = /^(.*\/|)build\.gradle(\.kts)?$/;
const PROPERTIES = /^(.*\/|)(gradle|gradle-wrapper|gradle-daemon-jvm)\.properties$/;
const HOME = /^(.*?\/)(caches\/modules-2\/|wrapper\/dists\/|jdks\/|init\.d\/|init\.gradle(\.kts)?$)/;
const NAMED_HOME = /^((?:.*\/)?\.gradle(?: \(\d+\))?\/)gradle\.properties$/;
const INSTALLATION = /^(.*\/)lib\/gradle-launcher-([^/]+)\.jar$/;

/** Roots end in a slash. Loose files have the empty root. */
export interface Layout {
  readonly files: ReadonlyMap<string, Entry>;
  /** The one opened last comes first. */
  readonly projects: readonly string[];
  readonly home?: string;
  /** Roots, by Gradle version. */
  readonly installations: ReadonlyMap<string, string>;
}

const holders = new WeakMap<Source, boolean>();

/** Such an archive cannot be filtered, so it is neither stored nor saved. */
export function packsGradleProperties(source: Source): boolean {
  const holds = holders.get(source) ?? (source.origin.kind === "archive" && source.names.some(isGradleProperties));
  holders.set(source, holds);
  return holds;
}

function rootOf({ origin, names }: Source): string {
  if (origin.kind === "archive") return `${origin.label}!/`;
  return names.length === 1 && names[0] === origin.path ? "" : `${origin.label}/`;
}

function outermost(roots: Iterable<string>): string[] {
  const all = [...new Set(roots)];
  return all.filter((root) => !all.some((other) => other !== "" && other !== root && root.startsWith(other)));
}

export function layoutOf(opened: readonly Source[]): Layout {
  const files = new Map<string, Entry>();
  const installations = new Map<string, string>();
  const homeLike = new Set<string>();
  for (const source of opened.toReversed()) {
    if (source.origin.kind !== "folder" && !/\.zip$/i.test(source.origin.path)) continue;
    const root = rootOf(source);
    source.names.forEach((name, index) => {
      if (source.isClass(index)) return;
      const path = root + name;
      if (isGradleFile(name) && !files.has(path)) files.set(path, { source, index });
      const home = (HOME.exec(path) ?? NAMED_HOME.exec(path))?.[1];
      if (home) homeLike.add(home);
      const [, installation, version] = INSTALLATION.exec(path) ?? [];
      if (installation && version) installations.set(version, installation);
    });
  }
  const rootsBy = (pattern: RegExp): string[] => [...files.keys()].flatMap((path) => pattern.exec(path)?.[1] ?? []);
  const builds = new Set([...rootsBy(PROJECT), ...rootsBy(BUILD)]);
  const installed = [...installations.values()];
  // A project may keep a script called init.gradle, or the home of its build server, in a folder of its own.
  const isHome = (root: string): boolean =>
    !builds.has(root) &&
    !installed.includes(root) &&
    ![...builds].some((build) => build !== "" && root.startsWith(build)) &&
    (/(^|\/)\.gradle\/$/.test(root) || [...files.keys()].some((path) => path.startsWith(root)));
  const homes = outermost([...homeLike].filter(isHome));
  const isOwn = (root: string): boolean => ![...homes, ...installed].some((other) => root.startsWith(other));
  const marked = outermost([...builds].filter((root) => root !== "" && isOwn(root)));
  const projects = marked.length > 0 ? marked : outermost([...builds, ...rootsBy(PROPERTIES)].filter(isOwn));
  const hasLooseHome = [...files.keys()].some((path) =>
    projects[0] ? /^([^/]*init\.gradle[^/]*|gradle\.properties)$/.test(path) : /^[^/]*init\.gradle[^/]*$/.test(path),
  );
  return { files, projects, installations, home: homes[0] ?? (hasLooseHome ? "" : undefined) };
}
