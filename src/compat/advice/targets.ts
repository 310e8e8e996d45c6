/** Choosing the Java that a build uses, and the one that it writes classes for. */
import type { RunTarget } from "../../links/address.ts";
import type { Snippet } from "../finding.ts";
import { javaRangeOf, lowestGradleFor, lowestGradleForToolchain, parseGradle } from "../gradle.ts";
import { isBelow } from "../version.ts";
import { block, command, element, gradle, gradleCommand, maven, tag } from "./snippet.ts";

const FIRST_WITH_FOOJAY = "7.6";

/** Which Gradle this Java takes, and what that means for the chosen one. */
export function gradleStep(java: number, target: RunTarget = {}): string {
  const runs = lowestGradleFor(java);
  const toolchain = lowestGradleForToolchain(java);
  if (!runs || !toolchain) return `Which Gradle runs on Java ${java} is unknown.`;
  const chosen = parseGradle(target.gradle);
  const range = chosen && javaRangeOf(chosen);
  if (chosen && range) {
    const yours = `Gradle ${chosen.join(".").replace(/^(\d+\.\d+)\.0$/, "$1")}`;
    if (java < (range.lowest ?? 0))
      return `${yours} itself needs Java ${range.lowest}, and can use Java ${java} as a toolchain.`;
    if (java <= range.highest) return `${yours} runs on Java ${java}.`;
    const meanwhile = isBelow(chosen, toolchain) ? "" : " It can already use it as a toolchain.";
    return `${yours} does not run on Java ${java}: that takes Gradle ${runs}.${meanwhile}`;
  }
  if (java < 17)
    return `Gradle runs on Java ${java} from ${runs} to 8.14. Gradle 9 itself needs Java 17, and can use this one as a toolchain.`;
  const earlier = toolchain === runs ? "" : ` As a toolchain it works from ${toolchain}.`;
  return `The lowest Gradle that runs on Java ${java} is ${runs}.${earlier}`;
}

export function wrapperSnippets(version: string): Snippet[] {
  return gradleCommand(
    `Move to Gradle ${version}, while on a Java that the old one runs on`,
    `./gradlew wrapper --gradle-version ${version}`,
  );
}

/** Starts with a move to a newer Gradle if the chosen one cannot use that Java as a toolchain. */
export function toolchainSnippets(java: number, target: RunTarget): Snippet[] {
  const chosen = parseGradle(target.gradle);
  const lowest = lowestGradleForToolchain(java);
  const upgrade = chosen && lowest && isBelow(chosen, lowest) ? lowestGradleFor(Math.max(java, 15)) : undefined;
  const used = parseGradle(upgrade) ?? chosen;
  // 1.0.0 needs Gradle to run on Java 17, and its predecessor fails on Gradle 9.
  const resolver = (target.java ?? 17) < 17 && (!used || isBelow(used, "9.0")) ? "0.10.0" : "1.0.0";
  const plugin = block("plugins", `id("org.gradle.toolchains.foojay-resolver-convention") version "${resolver}"`);
  const download = `Let Gradle ${used ? "" : `${FIRST_WITH_FOOJAY} or later `}download that JDK`;
  return [
    ...(upgrade ? wrapperSnippets(upgrade) : []),
    ...gradle(
      `Build and run with Java ${java}`,
      block("java", block("toolchain", `languageVersion.set(JavaLanguageVersion.of(${java}))`)),
    ),
    ...(used && isBelow(used, FIRST_WITH_FOOJAY) ? [] : gradle(download, plugin, plugin, "settings.gradle")),
    maven("See which Java runs Maven (JAVA_HOME chooses it)", "mvn -version"),
    command("See which Java runs", "java -version"),
  ];
}

/** The init script touches no Kotlin type, since the Kotlin plugin is not on its class path. */
function initScripts(java: number): Snippet[] {
  const toolchain = `toolchain.languageVersion.set(JavaLanguageVersion.of(${java}))`;
  const script = (extension: string): string =>
    block("allprojects", block('plugins.withId("java")', `${extension}.${toolchain}`));
  return gradle(
    `Or use an installed JDK ${java} for every project that sets no toolchain`,
    script("extensions.getByType<JavaPluginExtension>()"),
    script("extensions.getByType(JavaPluginExtension)"),
    "~/.gradle/init.d/java-target.init.gradle",
  );
}

/** Java 8 is the lowest that current compilers write. */
export function releaseSnippets(wanted: number): Snippet[] {
  const java = Math.max(wanted, 8);
  const jvmTarget = java === 8 ? "1.8" : String(java);
  const constant = jvmTarget.replace(".", "_");
  const release = `options.release.set(${java})`;
  const kotlinTarget = `jvmTarget.set(org.jetbrains.kotlin.gradle.dsl.JvmTarget.JVM_${constant})`;
  const compatibility = ["source", "target"].map((side) => `${side}Compatibility = JavaVersion.VERSION_${constant}`);
  return [
    ...gradle(
      `Compile Java for Java ${java}`,
      block("tasks.withType<JavaCompile>().configureEach", release),
      block("tasks.withType(JavaCompile).configureEach", release),
    ),
    ...gradle(
      `Compile Kotlin for Java ${java}`,
      block("kotlin", block("compilerOptions", kotlinTarget, `freeCompilerArgs.add("-Xjdk-release=${jvmTarget}")`)),
    ),
    ...gradle(
      "On Android, in place of those two",
      `${block("android", block("compileOptions", ...compatibility))}\n${block("kotlin", block("compilerOptions", kotlinTarget))}`,
    ),
    ...initScripts(java),
    maven(
      `Compile for Java ${java}, in pom.xml`,
      element("properties", tag("maven.compiler.release", java), tag("kotlin.compiler.jvmTarget", jvmTarget)),
    ),
    command(`Compile Java for Java ${java}`, `javac --release ${java} -d out Main.java`),
    command(
      `Compile Kotlin for Java ${java}`,
      `kotlinc -jvm-target ${jvmTarget} -Xjdk-release=${jvmTarget} -d out Main.kt`,
    ),
  ];
}
