import { adviceFor } from "../advice/index.ts";
import { gradleStep, releaseSnippets, toolchainSnippets, wrapperSnippets } from "../advice/targets.ts";
import { pinSnippets } from "../advice/dependencies.ts";
import { lowestGradleFor } from "../gradle.ts";
import { isKnownMajor, javaLabel, javaNumber, versionNote } from "../releases.ts";
import type { VersionDiagnosis } from "./diagnosis.ts";
import { fix, who, type Explanation } from "./explanation.ts";

const java = (major: number): string => `Java ${javaLabel(major)}`;
const REBUILD =
  "Update the tool that wrote or rewrote the class (an agent, obfuscator or shading step), and build again.";

function tooNew({ reader, name, major, limit, preview }: VersionDiagnosis & { kind: "class-too-new" }): Explanation {
  const target = limit === undefined ? undefined : { java: javaNumber(limit) };
  const facts = { release: major && javaNumber(major) };
  const advice = adviceFor(preview ? "preview" : "class-too-new", { facts }, target ?? {});
  if (major === undefined) {
    const why =
      "Only a very old JVM words it like this, and it names no version. Run java -version to see which one it is.";
    return { headline: "A class needs a newer Java than the one that ran it", why, advice };
  }
  const had = limit === undefined ? "an older Java" : java(limit);
  const why = [
    `Its class file has major version ${major}, which is ${java(major)}.`,
    limit === undefined
      ? "The message does not say which Java ran; java -version does."
      : `${had} reads nothing above ${limit}.`,
    preview && "It also uses preview features, so no later Java will do.",
    !isKnownMajor(major) && versionNote(major, 0),
    reader !== "jvm" && "That limit is the compiler's own, whatever --release says.",
    reader === "javac-warning" && "One version ahead is only a warning, but the class will not load on this Java.",
    name === "module-info" && "A module descriptor counts on the module path only; the class path ignores it.",
  ];
  return {
    headline: `${who(name)} needs ${java(major)}, but ${reader === "jvm" ? "ran on" : "the compiler is from"} ${had}`,
    why: why.filter(Boolean).join(" "),
    advice,
    target,
  };
}

function gradleTooOld(major: number): Explanation {
  const release = javaNumber(major);
  const lowest = lowestGradleFor(release);
  return {
    headline: `This Gradle is too old for ${java(major)}`,
    why: `Gradle could not read a class of major version ${major} while it compiled a build script. Usually that is a class of the JDK that Gradle itself runs on, so your code's target is not to blame. Less often it belongs to a plugin.`,
    advice: fix(
      [
        `Move to a newer Gradle. ${gradleStep(release)}`,
        "Or run Gradle on an older Java: set JAVA_HOME, org.gradle.java.home or the IDE's Gradle JDK. A toolchain block does not change the Java that Gradle runs on.",
      ],
      lowest ? wrapperSnippets(lowest) : [],
    ),
    target: { java: release },
  };
}

export function explainVersion(d: VersionDiagnosis): Explanation {
  switch (d.kind) {
    case "class-too-new":
      return tooNew(d);
    case "preview":
      return {
        headline: `${who(d.name)} needs ${d.limit === undefined ? `${java(d.major)} with --enable-preview` : `exactly ${java(d.major)}, but ran on ${java(d.limit)}`}`,
        why: `It uses preview features of ${java(d.major)}. Such a class loads on that one release, and only with the flag.`,
        advice: adviceFor("preview", { facts: { release: javaNumber(d.major) } }, {}),
        target: d.limit === undefined ? undefined : { java: javaNumber(d.limit) },
      };
    case "invalid-version":
      return {
        headline: `${who(d.name)} has the invalid version ${d.version}`,
        why: "Major versions start at 45, and from Java 12 on the minor must be 0 or 65535. The file is damaged, or a tool wrote it wrongly.",
        advice: fix(["If it was downloaded, fetch it again.", REBUILD]),
      };
    case "constant-too-new":
      return {
        headline: `${who(d.name)} holds a constant that is too new for its version`,
        why: `The class's major version does not allow constant tag ${d.tag}. Method handles and invokedynamic need Java 7, and dynamic constants Java 11. A tool added such code, or lowered the version without rewriting it.`,
        advice: fix([REBUILD]),
      };
    case "no-frames":
      return {
        headline: "A method lacks the stack map frames that the JVM requires",
        why: "From Java 7's class files on, every branch target needs a frame. Compilers write them; old bytecode tools lose them.",
        advice: fix([REBUILD, "If you generate the class with ASM, use ClassWriter.COMPUTE_FRAMES."]),
      };
    case "jsr":
      return {
        headline: "A method uses jsr or ret, which its class version forbids",
        why: "These instructions are allowed up to Java 6's class files. A tool raised the version of an old class without replacing them.",
        advice: fix([REBUILD, "With ASM, JSRInlinerAdapter removes them."]),
      };
    case "gradle-too-old":
      return gradleTooOld(d.major);
    case "library-too-old":
      return {
        headline: `A tool that reads bytecode is too old for ${java(d.major)}`,
        why: `This comes from the ASM library, not from the JVM. It met a class of major version ${d.major}, from a dependency, your code or the running JDK. Gradle, Groovy, JaCoCo, Spring and many plugins each carry a copy; the stack trace shows whose it is.`,
        advice: fix(
          [
            "Move to a newer release of that tool, or run and compile on an older Java.",
            `If the tool is Gradle, it is too old, not too new. ${gradleStep(javaNumber(d.major))}`,
          ],
          pinSnippets(),
        ),
      };
    case "unknown-release":
      return d.java < 8
        ? {
            headline: `This compiler no longer compiles for Java ${d.java}`,
            why: "Newer JDKs drop the oldest targets.",
            advice: fix(["Compile for Java 8 or later, or use an older JDK."], releaseSnippets(8)),
          }
        : {
            headline: `The build asks for Java ${d.java}, but the compiler is from an older JDK`,
            why: "javac compiles for its own release and earlier ones only. The JDK that runs the build may not be the one that you expect.",
            advice: fix(
              [`Build with JDK ${d.java} or later, or lower the release.`, gradleStep(d.java)],
              toolchainSnippets(d.java, {}),
            ),
          };
    case "source-too-old":
      return {
        headline: `This compiler no longer compiles for Java ${d.java}`,
        why: `The oldest that it takes is Java ${d.lowest}. An old Maven compiler plugin asks for such a level when none is set.`,
        advice: fix([`Compile for Java ${d.lowest} or later, or use an older JDK.`], releaseSnippets(d.lowest)),
      };
    case "target-below-source":
      return {
        headline: `Java ${d.java} source cannot be compiled for an older Java`,
        why: "The target is set lower than the source level.",
        advice: fix(["Set both at once with the release option."], releaseSnippets(d.java)),
      };
    case "preview-syntax":
      return {
        headline: `The source uses a preview feature${d.feature ? `: ${d.feature}` : ""}`,
        why: "This JDK compiles it only with --enable-preview, and the classes then run on that one release. In a later JDK the feature may be final.",
        advice: adviceFor("preview", { facts: {} }, {}),
      };
    case "preview-release":
      return {
        headline: `Preview features of Java ${d.java} need JDK ${d.java} itself`,
        why: "A compiler takes --enable-preview only together with its own release.",
        advice: fix(
          [`Build with JDK ${d.java}, set the release to the JDK's own, or drop the flag.`],
          toolchainSnippets(d.java, {}),
        ),
      };
  }
}
