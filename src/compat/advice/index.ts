import type { RunTarget } from "../../links/address.ts";
import type { Advice, FindingKind } from "../finding.ts";
import type { About } from "./about.ts";
import { addSnippets, excludeSnippets, findSnippets, pinSnippets, replacementsFor } from "./dependencies.ts";
import { flagSnippets, multiReleaseSnippets } from "./flags.ts";
import { toolchainAdvice } from "./gradle.ts";
import { kotlinAdvice } from "./kotlin.ts";
import { command, plainName } from "./snippet.ts";
import { releaseSnippets, toolchainSnippets } from "./targets.ts";
import { lowerJava, tooNewAdvice } from "./too-new.ts";

function removed({ subject, maven, facts: { release } }: About, target: RunTarget): Advice {
  const libraries = replacementsFor(subject);
  if (libraries.length === 0) {
    return {
      steps: [
        "Move to a release of the library that no longer uses it. If the code is yours, the last Javadoc that has the API names its successor.",
        `Until then, stay on a Java before ${release ?? "the one that removed it"}.`,
      ],
      snippets: [...pinSnippets(maven), ...toolchainSnippets(lowerJava(release, target), target)],
    };
  }
  const rename = subject?.startsWith("jdk")
    ? "Its packages start with org.openjdk.nashorn, so imports must change."
    : "Keep to this major version: later ones may rename the packages from javax to jakarta.";
  return { steps: ["The JDK no longer has it, so add it as a library.", rename], snippets: addSnippets(libraries) };
}

function internal({ maven, facts: { addExports } }: About): Advice {
  const steps = [
    "Move to a public API, or to a release of the library that has. Any Java may change or drop an internal one.",
  ];
  const list = command("List the uses, with known replacements", "jdeps --jdk-internals app.jar");
  if (addExports === undefined) return { steps, snippets: [list, ...pinSnippets(maven)] };
  const flag = `--add-exports=${plainName(addExports, "MODULE/PACKAGE")}=ALL-UNNAMED`;
  return {
    steps: [
      ...steps,
      "Until then, export the package. The compiler takes this option only without --release. Reflection on private members needs --add-opens in its place.",
    ],
    snippets: [...flagSnippets("Export the package", flag), list],
  };
}

/** What to do about a finding or a pasted error. Steps hold no text from a file, and snippets only plain names. */
export function adviceFor(kind: FindingKind, about: About, target: RunTarget): Advice {
  const { subject, facts, maven } = about;
  const { release } = facts;
  switch (kind) {
    case "class-too-new":
      return tooNewAdvice(about, target);
    case "newer-api":
      return tooNewAdvice(
        about,
        target,
        " with --release: -source and -target alone link against the compiler's own, newer JDK",
      );
    case "preview":
      return {
        steps: [
          `Run on exactly ${release ? `Java ${release}` : "the Java that compiled it"}, with --enable-preview. A newer Java refuses the class too.`,
          "To run anywhere else, compile it again there, or without the preview features.",
        ],
        snippets: [
          ...flagSnippets("Enable preview features", "--enable-preview", `--release ${release ?? "VERSION"} `),
          ...(release ? toolchainSnippets(release, target) : []),
        ],
      };
    case "multi-release-variant":
      return {
        steps: [
          "Nothing needs fixing. Java loads the copy in the highest META-INF/versions folder that is not above its own release.",
          "Test on each Java that gets another copy, and keep Multi-Release: true if you merge this jar into another.",
        ],
        snippets: [
          command(
            "Run with the base classes, to compare",
            "java -Djdk.util.jar.enableMultiRelease=false -cp app.jar Main",
          ),
          ...multiReleaseSnippets(),
        ],
      };
    case "versioned-never-loads":
      return {
        steps: [
          "Put Multi-Release: true in the manifest's main section, with a line break after it. Merging jars often loses it.",
          "Name each folder under META-INF/versions with a plain number from 9 up.",
        ],
        snippets: multiReleaseSnippets(),
      };
    case "versioned-too-new":
      return {
        steps: [
          "Compile the classes of META-INF/versions/N with --release N, or move them to the folder of the Java that they need.",
          "If it is a library, try another release of it.",
        ],
        snippets: [command("Check the jar", "jar --validate --file app.jar"), ...pinSnippets(maven)],
      };
    case "mixed-targets":
      return {
        steps: [
          "Give the Java and Kotlin compilers the same target. A toolchain sets both at once.",
          "In a jar that merges several libraries, different targets are normal.",
        ],
        snippets: [
          ...releaseSnippets(target.java ?? release ?? 17),
          ...toolchainSnippets(Math.max(target.java ?? release ?? 17, 8), target),
        ],
      };
    case "removed-api":
      return removed(about, target);
    case "deprecated-for-removal":
      return {
        steps: [
          "It is still there, but a later Java will drop it. Move to the successor that its Javadoc names, or to a newer release of the library.",
        ],
        snippets: [command("List the uses", "jdeprscan --for-removal app.jar"), ...pinSnippets(maven)],
      };
    case "internal-api":
      return internal(about);
    case "missing-member":
      return {
        steps: [
          "The caller was compiled against another release of this class. Find out which release is used, and what brings it in.",
          "Choose a release that has the member, or compile the caller again against this one.",
        ],
        snippets: [...findSnippets(subject), ...pinSnippets()],
      };
    case "missing-class": {
      const libraries = replacementsFor(facts.classes?.[0] ?? subject);
      return {
        steps: [
          "Add the library that holds it, and check that it is not compileOnly, provided or excluded.",
          "If a server supplies it, or the code that uses it never runs, nothing needs fixing.",
        ],
        snippets: [
          ...addSnippets(libraries.length > 0 ? libraries : ["GROUP:ARTIFACT:VERSION"]),
          ...findSnippets(subject),
        ],
      };
    }
    case "duplicate-class":
      return {
        steps: [
          facts.identical
            ? "The copies are the same, so a JVM runs either. Android's build refuses duplicates all the same."
            : "Only one copy loads, and the order of the class path decides which.",
          "Find out what brings each copy in, and leave one out.",
        ],
        snippets: [...findSnippets(subject), ...excludeSnippets()],
      };
    case "split-package":
      return {
        steps: [
          "On the class path this works, unless the package is sealed or the jars have different signers.",
          "On the module path a package belongs to one module. Leave one jar out, rename the package, or keep both jars on the class path.",
        ],
        snippets: [...findSnippets(subject), ...excludeSnippets()],
      };
    case "javax-jakarta":
      return {
        steps: [
          "Jakarta EE 9 renamed the javax packages to jakarta, and neither stands in for the other.",
          "Choose the side that your server or framework uses (jakarta from Tomcat 10 and Spring Boot 3), and a release of each library for that side.",
        ],
        snippets: [...findSnippets(subject), ...pinSnippets(), ...excludeSnippets()],
      };
    case "kotlin-metadata":
      return kotlinAdvice(about, target);
    case "toolchain":
      return toolchainAdvice(facts, target);
  }
}
