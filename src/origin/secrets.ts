/** Gradle's files often hold passwords. This is all of them that may be shown, saved, stored or served. */
import { parseProperties, propertyLine } from "../archive/properties.ts";

const MASK = "***";
/** Copies that editors and downloads leave behind hold the same passwords. */
const GRADLE_PROPERTIES = /(^|\/)gradle( ?\(\d+\)| (- )?copy( \d+)?)?\.properties(~|\.(bak|orig|old|txt|local))?$/i;
const WRAPPER = /(^|\/)gradle-wrapper\.properties$/;
const CRITERIA = /(^|\/)gradle-daemon-jvm\.properties$/;
const SCRIPT = /(^|\/)(init|settings|build|init\.d\/[^/]+|[^/]+\.init)\.gradle(\.kts)?$/;

const JVM_KEY =
  /^(org\.gradle\.(jvmargs|java\.home|java\.installations\.(paths|fromEnv|auto-detect|auto-download))|kotlin\.daemon\.jvmargs)$/;
/** A list of what is harmless, since a password can go by any name. */
const PLAIN_OPTION =
  /^(-X(mx|ms|mn|ss)\d+[kmgt]?|-XX:[+-]\w+|-XX:\w+(Size|Percentage|Threads|Level|Millis)=[\d.]+[kmgt]?|-D(file\.encoding|user\.(language|country|variant)|java\.awt\.headless)=[\w-]*|--add-(opens|exports)|(--add-(opens|exports)=)?[\w.]+\/[\w.]+=ALL-UNNAMED|--enable-preview|-ea|-server)$/i;

export function isGradleProperties(path: string): boolean {
  return GRADLE_PROPERTIES.test(path);
}

export function isGradleFile(path: string): boolean {
  return /gradle/i.test(path) && [GRADLE_PROPERTIES, WRAPPER, CRITERIA, SCRIPT].some((pattern) => pattern.test(path));
}

function maskOption(option: string): string {
  if (PLAIN_OPTION.test(option)) return option;
  return (/^(-D[\w.-]+=|-XX:\w+=|-(javaagent|agentlib|agentpath):)/.exec(option)?.[0] ?? "") + MASK;
}

/** A quoted stretch belongs to its option, and so does the rest of the line after a quote that is never closed. */
function maskJvmArguments(line: string): string {
  return (line.match(/(?:[^\s"']+|"[^"]*"?|'[^']*'?)+/g) ?? []).map(maskOption).join(" ");
}

function publicValue(path: string, key: string, value: string): string | undefined {
  // A mirror's address may carry a password or a token. The file's name gives the version.
  if (WRAPPER.test(path))
    return key === "distributionUrl" ? (/gradle-\d[\w.+-]{0,80}\.zip/.exec(value)?.[0] ?? "") : undefined;
  if (CRITERIA.test(path)) return /^toolchain(Version|Vendor)$/.test(key) ? value : undefined;
  if (!JVM_KEY.test(key)) return undefined;
  if (key.endsWith("jvmargs")) return maskJvmArguments(value);
  // A Windows path that ends in a backslash swallows the next line, with its key and its value.
  return value.replace(/(=|(?<=\w\w):)[^]*/, `$1${MASK}`);
}

export function publicProperties(path: string, bytes: Uint8Array): ReadonlyMap<string, string> {
  return new Map(
    [...parseProperties(bytes)].flatMap(([key, value]) => {
      const shown = publicValue(path, key, value);
      return shown === undefined ? [] : [[key, shown] as const];
    }),
  );
}

/** What stands in for a Gradle file. Filtering it again changes nothing, so a stored folder keeps its hash. */
export function publicText(path: string, bytes: Uint8Array): string {
  if (SCRIPT.test(path)) return "// Classlens keeps only the name of this script.\n";
  const lines = [...publicProperties(path, bytes)].map(([key, value]) => propertyLine(key, value));
  return `# Classlens shows only the JVM settings of this file. The rest may hold passwords.\n${lines.join("")}`;
}
