/** Whether the chosen Java, Gradle, Kotlin and Android Gradle Plugin work together. */
import { agpMinimums } from "../compat/android.ts";
import type { Finding, Severity } from "../compat/finding.ts";
import { javaRangeOf, LAST_GRADLE, lowestGradleFor, parseGradle } from "../compat/gradle.ts";
import { kotlinCompiler, kotlinPlugin, type Range } from "../compat/kotlin.ts";
import { isBelow, isPastLine, parseVersion, TOOLS_CHECKED_ON, type Version } from "../compat/version.ts";
import type { RunTarget } from "../links/address.ts";

interface Tool {
  /** "Gradle 8.5". */
  readonly name: string;
  /** Undefined if the text is no version. */
  readonly version: Version | undefined;
}

function toolOf(name: string, text: string | undefined, parse: typeof parseVersion): Tool | undefined {
  const written = text?.trim().slice(0, 60);
  if (!written) return undefined;
  const version = parse(written);
  return { name: version ? `${name} ${written}` : `${name} "${written}"`, version };
}

function finding(severity: Severity, { name }: Tool, predicate: string, release?: number): Finding {
  return {
    kind: "toolchain",
    severity,
    subject: name,
    message: `${name} ${predicate}`,
    facts: release ? { release } : {},
  };
}

function unknown(tool: Tool): Finding[] {
  const why = tool.version
    ? `is outside the tables of ${TOOLS_CHECKED_ON}, so what it works with is unknown.`
    : "is not a version such as 8.5 or 2.1.20, so it was not checked.";
  return [finding("note", tool, why)];
}

function checkGradle(gradle: Tool, java: number | undefined): Finding[] {
  const range = gradle.version && javaRangeOf(gradle.version);
  if (!gradle.version || !range) return unknown(gradle);
  if (java === undefined) return [];
  if (range.lowest !== undefined && java < range.lowest) {
    const message = `needs Java ${range.lowest} or later to run. It can still build for Java ${java} from there.`;
    return [finding("error", gradle, message, range.lowest)];
  }
  if (java <= range.highest) return [];
  const needed = lowestGradleFor(java);
  // Only the newest Gradle may turn out to run on a Java that came after the table.
  const severity = needed || isBelow(gradle.version, LAST_GRADLE) ? "error" : "note";
  const remedy = needed
    ? `Java ${java} needs Gradle ${needed} or later.`
    : `Which Gradle runs on Java ${java} is unknown.`;
  return [finding(severity, gradle, `runs on Java up to ${range.highest}. ${remedy}`, java)];
}

function checkAgp(agp: Tool, gradle: Tool | undefined, java: number | undefined): Finding[] {
  const needs = agp.version && agpMinimums(agp.version);
  if (!needs) return unknown(agp);
  const found: Finding[] = [];
  if (java !== undefined && java < needs.jdk) {
    found.push(finding("error", agp, `needs Gradle to run on Java ${needs.jdk} or later, not ${java}.`, needs.jdk));
  }
  if (gradle?.version && isBelow(gradle.version, needs.gradle)) {
    found.push(finding("error", agp, `needs Gradle ${needs.gradle} or later, not ${gradle.name}.`));
  }
  return found;
}

function checkRange(kotlin: Tool, other: Tool | undefined, range: Range | undefined): Finding[] {
  if (!other?.version) return [];
  if (!range)
    return [
      finding("note", kotlin, `is outside the table of Gradle plugins, so its support for ${other.name} is unknown.`),
    ];
  const [lowest, highest] = range;
  const older = isBelow(other.version, lowest);
  if (!older && !isPastLine(other.version, highest)) return [];
  const outlook = older ? "Its plugin may refuse an older one." : "A newer one usually works, perhaps with warnings.";
  return [finding("note", kotlin, `does not fully support ${other.name}, only ${lowest} to ${highest}. ${outlook}`)];
}

function checkKotlin(kotlin: Tool, gradle: Tool | undefined, agp: Tool | undefined): Finding[] {
  if (!kotlin.version || !kotlinCompiler(kotlin.version)) return unknown(kotlin);
  const plugin = kotlinPlugin(kotlin.version);
  return [...checkRange(kotlin, gradle, plugin?.gradle), ...checkRange(kotlin, agp, plugin?.agp)];
}

export function toolchainFindings(target: RunTarget): Finding[] {
  const gradle = toolOf("Gradle", target.gradle, parseGradle);
  const agp = toolOf("Android Gradle Plugin", target.agp, parseVersion);
  const kotlin = toolOf("Kotlin", target.kotlin, parseVersion);
  return [
    ...(gradle ? checkGradle(gradle, target.java) : []),
    ...(agp ? checkAgp(agp, gradle, target.java) : []),
    ...(kotlin ? checkKotlin(kotlin, gradle, agp) : []),
  ];
}
