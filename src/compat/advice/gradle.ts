/** What to do when Gradle, the Android Gradle Plugin and the Java that they run on do not suit each other. */
import type { RunTarget } from "../../links/address.ts";
import { agpMinimums } from "../android.ts";
import type { Advice, FindingFacts, Snippet } from "../finding.ts";
import { javaRangeOf, lowestGradleFor, parseGradle } from "../gradle.ts";
import { isBelow, parseVersion, type Version } from "../version.ts";
import { asWay, gradleCommand } from "./snippet.ts";
import { gradleStep, toolchainSnippets, wrapperSnippets } from "./targets.ts";

const FIRST_WITH_CRITERIA = "8.8";

function daemonSnippets(java: number, gradle: Version | undefined): Snippet[] {
  const way = `Run Gradle on Java ${java}`;
  if (gradle && isBelow(gradle, FIRST_WITH_CRITERIA))
    return asWay(way, gradleCommand("Name that JDK, in gradle.properties", `org.gradle.java.home=PATH_TO_JDK_${java}`));
  const title = `Record it in the project${gradle ? "" : `, with Gradle ${FIRST_WITH_CRITERIA} or later`}`;
  return asWay(way, gradleCommand(title, `./gradlew updateDaemonJvm --jvm-version=${java}`));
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
  const upgrade = needed && chosen && isBelow(chosen, needed) ? needed : undefined;
  // Where the plugin does not force a newer Gradle, the chosen one can stay, on the newest Java that it runs on.
  const canStay = chosen && !(android && isBelow(chosen, android.gradle));
  const daemon = canStay ? Math.min(java, range?.highest ?? java) : java;
  const built = Math.max(target.java ?? java, 8);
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
      ...(upgrade ? asWay("Move to a newer Gradle", wrapperSnippets(upgrade)) : []),
      ...daemonSnippets(daemon, canStay ? chosen : parseGradle(upgrade)),
      ...asWay(`Compile and test with Java ${built}`, toolchainSnippets(built, target)),
    ],
  };
}
