import type { Coordinates, Origin } from "./types.ts";

const REPOSITORY = /^(repository|m2repository|maven-repo|repo|maven2)$/;

/** The classifier in a file's name: empty if it has none, undefined if the name is not this artifact's. */
function classifierIn(fileName: string, { artifact, version }: Omit<Coordinates, "group">): string | undefined {
  const stem = fileName.replace(/\.\w+$/, "");
  const plain = version.endsWith("-SNAPSHOT") ? stem.replace(/-\d{8}\.\d{6}-\d+/, "-SNAPSHOT") : stem;
  const prefix = `${artifact}-${version}`;
  if (plain === prefix) return "";
  return plain.startsWith(`${prefix}-`) ? plain.slice(prefix.length + 1) : undefined;
}

function inGradleCache(folders: readonly string[], fileName: string): Origin["maven"] {
  const [group = "", artifact = "", version = "", hash = ""] = folders.slice(-4);
  // Gradle drops the leading zeros of the SHA-1.
  if (!/^[\da-f]{32,40}$/.test(hash)) return undefined;
  const classifier = classifierIn(fileName, { artifact, version });
  if (classifier === undefined && folders.at(-5) !== "files-2.1") return undefined;
  return { group, artifact, version, classifier: classifier || undefined, from: "Gradle cache" };
}

/** Without the repository's own folder in the path, nothing says where the group starts. */
function inMavenRepository(folders: readonly string[], fileName: string): Origin["maven"] {
  const [artifact = "", version = ""] = folders.slice(-2);
  const classifier = classifierIn(fileName, { artifact, version });
  const home = folders.indexOf(".m2");
  const root = folders.findIndex((folder, at) => at > home && REPOSITORY.test(folder));
  const group = folders.slice(root + 1, -2).join(".");
  if (classifier === undefined || root < 0 || group === "") return undefined;
  return { group, artifact, version, classifier: classifier || undefined, from: "Maven repository" };
}

export interface Clues {
  readonly path: string;
  readonly poms: readonly Coordinates[];
  readonly manifest: ReadonlyMap<string, string>;
  readonly classNames: () => readonly string[];
}

/** Whether most classes have a word of the artifact, or the last of the group, as a part of their package. */
function namesMost({ group, artifact }: Coordinates, classNames: readonly string[]): boolean {
  const words = new Set([...artifact.split(/[-._]/), group.split(".").at(-1)]);
  const named = classNames.filter((name) => name.split("/").some((part) => words.has(part)));
  return 2 * named.length >= classNames.length;
}

/** A shaded jar holds its dependencies' files, and one built by Gradle has none of its own. So one needs evidence. */
function ownPom({ poms, manifest, classNames }: Clues, fileName: string): Coordinates | undefined {
  const main = manifest.get("start-class") ?? manifest.get("main-class");
  const titles = ["implementation-title", "bundle-symbolicname"].map((key) => manifest.get(key)?.split(";")[0]);
  const builtByMaven = /maven/i.test(manifest.get("created-by") ?? "");
  const ownsAll = (group: string): boolean => classNames().every((name) => name.includes(group.replaceAll(".", "/")));
  const tests: ((pom: Coordinates) => boolean)[] = [
    (pom) => classifierIn(fileName, pom) !== undefined,
    ({ artifact }) => fileName.replace(/\.\w+$/, "") === artifact,
    ({ group, artifact }) => titles.includes(artifact) || titles.includes(`${group}.${artifact}`),
    ({ group }) => main?.startsWith(`${group}.`) === true,
    (pom) => poms.length === 1 && (ownsAll(pom.group) || (builtByMaven && namesMost(pom, classNames()))),
  ];
  return tests.map((test) => poms.filter(test)).find((matches) => matches.length === 1)?.[0];
}

export function coordinatesOf(clues: Clues): Pick<Origin, "maven" | "bundled"> {
  const folders = clues.path.split(/!?\//);
  const fileName = folders.pop() ?? "";
  const placed = inGradleCache(folders, fileName) ?? inMavenRepository(folders, fileName);
  const own = placed
    ? clues.poms.find(({ group, artifact }) => group === placed.group && artifact === placed.artifact)
    : ownPom(clues, fileName);
  return {
    maven: own ? { ...own, classifier: classifierIn(fileName, own) || undefined, from: "pom.properties" } : placed,
    bundled: clues.poms.filter((pom) => pom !== own),
  };
}
