import { pinSnippets } from "../advice/dependencies.ts";
import { adviceFor } from "../advice/index.ts";
import { gradleStep, releaseSnippets, toolchainSnippets, wrapperSnippets } from "../advice/targets.ts";
import { r8For } from "../android.ts";
import { kotlinCompiler, lowestKotlinFor } from "../kotlin.ts";
import { parseVersion } from "../version.ts";
import type { BuildDiagnosis, KotlinDiagnosis } from "./diagnosis.ts";
import { dotted, fix, who, type Explanation } from "./explanation.ts";

function metadata({ name, level, compiler, limit }: KotlinDiagnosis & { kind: "kotlin-metadata" }): Explanation {
  const own = parseVersion(compiler);
  const reads = limit ?? (own && kotlinCompiler(own)?.reads);
  const why = [
    "The metadata's version is the language level that the library was compiled at, not its compiler's release.",
    limit === undefined && "“Expected version” is your compiler's own level, not its limit.",
    reads &&
      `Kotlin ${compiler} reads up to language level ${reads}, or only its own if the metadata is marked strict.`,
    name === undefined && "A module file that is too new fails the build even if no class of its jar is used.",
  ];
  return {
    headline: `${name ? dotted(name) : "A library"} has Kotlin language level ${level}, which Kotlin ${compiler} cannot read`,
    why: why.filter(Boolean).join(" "),
    advice: adviceFor("kotlin-metadata", { facts: { languageLevel: level } }, { kotlin: compiler }),
    target: { kotlin: compiler },
  };
}

function r8Step(level: string): string[] {
  const version = parseVersion(level);
  const shrinker = version && r8For(version);
  return shrinker
    ? [`If it is R8, this level needs R8 ${shrinker.r8}, from Android Gradle Plugin ${shrinker.agp}.`]
    : [];
}

function raiseTarget(needs: number, has: number): Pick<Explanation, "advice" | "target"> {
  const steps = [`Compile your project for Java ${needs}, or use an older release of the library.`, gradleStep(needs)];
  return { advice: fix(steps, [...toolchainSnippets(needs, {}), ...releaseSnippets(needs)]), target: { java: has } };
}

export function explainBuild(d: KotlinDiagnosis | BuildDiagnosis): Explanation {
  switch (d.kind) {
    case "kotlin-metadata":
      return metadata(d);
    case "metadata-library":
      return {
        headline: `A tool reads Kotlin language levels up to ${d.limit}, but met ${d.level}`,
        why: "The Kotlin compiler is not at fault. Hilt, Room, R8 and others carry their own metadata library, and that copy is too old.",
        advice: fix(
          [
            `Update the tool that the stack trace names, or keep your code and libraries at language level ${d.limit}.`,
            ...r8Step(d.level),
          ],
          pinSnippets(),
        ),
      };
    case "kotlin-incompatible":
      return {
        headline: "The Kotlin compiler cannot read one of the libraries",
        why: "Its metadata is of a newer language level, or from a pre-release. Other lines of the log name the library and the level: paste them too.",
        advice: adviceFor("kotlin-metadata", { facts: {} }, {}),
      };
    case "r8-metadata":
      return {
        headline: "R8 is probably too old for the Kotlin in this build",
        why: "R8 comes with the Android Gradle Plugin, and reads only the language levels that it knows. The build may go on, but Kotlin reflection can then fail in the app.",
        advice: fix([
          "Move to a newer Android Gradle Plugin. Open your jars and set the plugin as the Overview's target to see which.",
        ]),
      };
    case "kotlin-pre-release":
      return {
        headline: `${who(d.name)} is marked as pre-release Kotlin`,
        why: "A pre-release compiler or an experimental -language-version sets that mark. A released compiler refuses it, whatever the language level.",
        advice: fix(
          [
            "Use a stable release of the library, or rebuild it at a stable language level.",
            "As a last resort, compile with -Xskip-prerelease-check.",
          ],
          pinSnippets(),
        ),
      };
    case "inline-target":
      return {
        headline: `An inline function needs JVM target ${d.needs}, but you compile for Java ${d.has}`,
        why: "Inlining copies the library's bytecode into your class, so your jvmTarget must be at least the library's.",
        ...raiseTarget(d.needs, d.has),
      };
    case "kotlin-unknown-target":
      return {
        headline: `This Kotlin cannot compile for Java ${d.java}`,
        why:
          d.java < 8
            ? "Current compilers write Java 8 and later."
            : "Each Kotlin knows the Javas of its time. Gradle may take the target from the JDK when none is set.",
        advice:
          d.java < 8
            ? fix(["Set the JVM target to 1.8 or later."], releaseSnippets(8))
            : fix(
                [
                  `The lowest Kotlin for Java ${d.java} is ${lowestKotlinFor(d.java) ?? "unknown"}. Move to a newer one, or set a lower JVM target.`,
                ],
                releaseSnippets(d.java > 17 ? 17 : 8),
              ),
      };
    case "kotlin-on-new-jdk":
      return {
        headline: `The Kotlin compiler is too old to run on Java ${d.java}`,
        why: "It fails on the version number of the JDK that it runs on. The JVM target has no part in it.",
        advice: fix([
          `Move to a newer Kotlin${d.java === 25 ? " (2.1.21 runs on Java 25)" : ""}, or run the build on an older Java.`,
          `If it fails on a .gradle.kts script, the compiler is Gradle's own. ${gradleStep(d.java)}`,
        ]),
      };
    case "mixed-targets":
      return {
        headline: `Java compiles for ${d.java}, but Kotlin for ${d.kotlin}`,
        why: "Both halves of a module must have one JVM target. A compiler that is given none usually takes that of the JDK. From Gradle 8 on the difference is an error.",
        advice: adviceFor("mixed-targets", { facts: { release: Math.max(d.java, d.kotlin) } }, {}),
      };
    case "dependency-target":
      return {
        headline: `${d.name ?? "A dependency"} needs Java ${d.needs}, but the build asks for Java ${d.has}`,
        why: `Gradle compares the Java that a library declares with your project's target. For a plugin, it compares it with the Java that Gradle runs on: then run Gradle on Java ${d.needs}.`,
        ...raiseTarget(d.needs, d.has),
      };
    case "build-jvm":
      return {
        headline: `${d.who} needs Java ${d.needs}, but the build ran on Java ${d.has}`,
        why: "This is about the Java that Gradle itself runs on. Your code can keep its target, and a toolchain will not mend it.",
        advice: adviceFor("toolchain", { facts: { release: d.needs } }, { java: d.has }),
        target: { java: d.has },
      };
    case "gradle-minimum":
      return {
        headline: `A plugin needs Gradle ${d.needs}, but the build ran on Gradle ${d.has}`,
        why: "Each Android Gradle Plugin has a lowest Gradle that it works with.",
        advice: fix(
          [
            `Move to Gradle ${d.needs}, or to an older plugin. If the wrapper task fails in the same way, edit distributionUrl in gradle/wrapper/gradle-wrapper.properties.`,
          ],
          wrapperSnippets(d.needs),
        ),
        target: { gradle: d.has },
      };
  }
}
