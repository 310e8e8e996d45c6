/** Advice about Kotlin, Gradle and the Android Gradle Plugin themselves. */
import type { RunTarget } from "../../links/address.ts";
import { agpMinimums, r8For } from "../android.ts";
import type { Advice, FindingFacts, Snippet } from "../finding.ts";
import { embeddedKotlinOf, javaRangeOf, lowestGradleFor, parseGradle } from "../gradle.ts";
import { kotlinCompiler } from "../kotlin.ts";
import { isBelow, parseVersion } from "../version.ts";
import { pinSnippets } from "./dependencies.ts";
import { block, command, element, gradle, gradleCommand, maven, tag } from "./snippet.ts";
import { gradleStep, toolchainSnippets, wrapperSnippets } from "./targets.ts";

function kotlinVersionSnippets(version: string): Snippet[] {
  const title = `Move to Kotlin ${version}`;
  return [
    ...gradle(title, block("plugins", `id("org.jetbrains.kotlin.jvm") version "${version}"`)),
    maven(`${title}, in pom.xml`, element("properties", tag("kotlin.version", version))),
  ];
}

export function kotlinAdvice({ languageLevel }: FindingFacts, target: RunTarget): Advice {
  const level = parseVersion(languageLevel)?.slice(0, 2);
  const known = level && kotlinCompiler(level) ? level.join(".") : undefined;
  const shrinker = level && target.agp ? r8For(level) : undefined;
  const chosenGradle = parseGradle(target.gradle);
  const embedded = chosenGradle && embeddedKotlinOf(chosenGradle);
  const steps = [
    `Move to ${known ? `Kotlin ${known} or later` : "a newer Kotlin"}, or use an older release of the library. The release before it usually reads this too, but JetBrains does not promise that.`,
    shrinker &&
      `On Android, this level needs R8 ${shrinker.r8}, which comes with Android Gradle Plugin ${shrinker.agp}.`,
    embedded &&
      `Build scripts and buildSrc are compiled by Gradle's own Kotlin, here ${embedded}. For a library that they use, move to a newer Gradle.`,
    "If the library is yours, build it with a released compiler and a lower -language-version.",
    "As a last resort, skip the check. The compiler may then misread the library.",
  ];
  return {
    steps: steps.filter((step) => step !== undefined),
    snippets: [
      ...(known ? kotlinVersionSnippets(`${known}.0`) : []),
      ...pinSnippets(),
      command(
        "Skip the check",
        "kotlinc -Xskip-metadata-version-check -Xskip-prerelease-check -cp library.jar -d out Main.kt",
      ),
    ],
  };
}

export function toolchainAdvice({ release }: FindingFacts, target: RunTarget): Advice {
  const agp = parseVersion(target.agp);
  const android = agp && agpMinimums(agp);
  const chosen = parseGradle(target.gradle);
  const range = chosen && javaRangeOf(chosen);
  const java = Math.max(release ?? target.java ?? 17, android?.jdk ?? 8, range?.lowest ?? 8);
  const forJava = lowestGradleFor(java);
  const parsed = parseGradle(forJava);
  const needed = android && parsed && isBelow(parsed, android.gradle) ? android.gradle : forJava;
  return {
    steps: [
      gradleStep(java),
      ...(android
        ? [`This Android Gradle Plugin needs Gradle ${android.gradle} and Java ${android.jdk}, or later ones.`]
        : []),
      "Gradle takes its own Java from gradle/gradle-daemon-jvm.properties, else from org.gradle.java.home (the user home's gradle.properties beats the project's), else from JAVA_HOME. An IDE has its own setting.",
      "A toolchain chooses the Java that compiles and tests, so Gradle itself can stay on another.",
    ],
    snippets: [
      ...(needed && chosen && isBelow(chosen, needed) ? wrapperSnippets(needed) : []),
      ...gradleCommand(`Run Gradle 8.8 or later on Java ${java}`, `./gradlew updateDaemonJvm --jvm-version=${java}`),
      ...toolchainSnippets(Math.max(target.java ?? java, 8), target),
    ],
  };
}
