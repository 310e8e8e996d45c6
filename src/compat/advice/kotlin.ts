/** What to do about Kotlin metadata that a compiler or R8 cannot read. */
import type { RunTarget } from "../../links/address.ts";
import { r8For } from "../android.ts";
import type { Advice, Snippet } from "../finding.ts";
import { embeddedKotlinOf, parseGradle } from "../gradle.ts";
import { kotlinCompiler } from "../kotlin.ts";
import { parseVersion } from "../version.ts";
import type { About } from "./about.ts";
import { pinSnippets } from "./dependencies.ts";
import { asWay, block, command, element, gradle, maven, tag } from "./snippet.ts";

const SKIP_FLAGS = ["-Xskip-metadata-version-check", "-Xskip-prerelease-check"];

function upgradeSnippets(version: string): Snippet[] {
  const title = `Move to Kotlin ${version}`;
  return asWay("Move to a newer Kotlin", [
    ...gradle(title, block("plugins", `id("org.jetbrains.kotlin.jvm") version "${version}"`)),
    maven(`${title}, in pom.xml`, element("properties", tag("kotlin.version", version))),
  ]);
}

function skipSnippets(): Snippet[] {
  const title = "Skip the check";
  const options = block("compilerOptions", ...SKIP_FLAGS.map((flag) => `freeCompilerArgs.add("${flag}")`));
  return asWay(title, [
    ...gradle(title, block("kotlin", options)),
    maven(
      `${title}, in the <configuration> of kotlin-maven-plugin`,
      element("args", ...SKIP_FLAGS.map((flag) => tag("arg", flag))),
    ),
    command(title, `kotlinc ${SKIP_FLAGS.join(" ")} -cp library.jar -d out Main.kt`),
  ]);
}

export function kotlinAdvice({ facts: { languageLevel }, maven: library }: About, target: RunTarget): Advice {
  const level = parseVersion(languageLevel)?.slice(0, 2);
  const known = level && kotlinCompiler(level) ? level.join(".") : undefined;
  const shrinker = level && target.agp ? r8For(level) : undefined;
  const chosenGradle = parseGradle(target.gradle);
  const embedded = chosenGradle && embeddedKotlinOf(chosenGradle);
  const steps = [
    `Move to ${known ? `Kotlin ${known} or later` : "a newer Kotlin"}. A compiler usually reads one level above its own, but JetBrains does not promise that.`,
    shrinker &&
      `On Android, this level needs R8 ${shrinker.r8}, which comes with Android Gradle Plugin ${shrinker.agp}.`,
    embedded &&
      `Build scripts and buildSrc are compiled by Gradle's own Kotlin, here ${embedded}. For a library that they use, move to a newer Gradle.`,
    "Or use an older release of the library. If it is yours, build it with a released compiler and a lower -language-version.",
    "As a last resort, skip the check. The compiler may then misread the library.",
  ];
  return {
    steps: steps.filter((step) => step !== undefined),
    snippets: [
      ...(known ? upgradeSnippets(`${known}.0`) : []),
      ...asWay("Use an older release of the library", pinSnippets(library)),
      ...skipSnippets(),
    ],
  };
}
