import { expect, it } from "vitest";
import type { Advice, FindingKind } from "../finding.ts";
import { adviceFor } from "./index.ts";

const codeOf = ({ snippets }: Advice): string => snippets.map(({ code }) => code).join("\n");

it("gives both ways out of a class that is too new, with the lowest Gradle", () => {
  const advice = adviceFor("class-too-new", { facts: { release: 21 } }, { java: 8 });
  expect(advice.steps.join()).toContain("runs on Java 21 is 8.5");
  for (const part of ["JavaLanguageVersion.of(21)", "foojay", "release.set(8)", "JVM_1_8", "VERSION_1_8"])
    expect(codeOf(advice)).toContain(part);
});

it("does not guess the Gradle for a future Java", () => {
  expect(adviceFor("class-too-new", { facts: { release: 36 } }, {}).steps.join()).toContain("unknown");
});

it.each([
  ["javax/xml/bind/JAXBContext", "jaxb-runtime"],
  ["javax/annotation/PostConstruct", "jakarta.annotation-api"],
])("names the library that replaces %s", (subject, library) => {
  expect(codeOf(adviceFor("removed-api", { subject, facts: { release: 11 } }, {}))).toContain(library);
});

it.each(["a$(EVIL)", 'a");EVIL("', "a\nEVIL", "a`EVIL`", "a</arg><EVIL>", "-EVIL", "a EVIL", "a;EVIL"])(
  "keeps %j out of snippets",
  (name) => {
    const kinds: FindingKind[] = [
      "class-too-new",
      "internal-api",
      "missing-class",
      "missing-member",
      "duplicate-class",
      "removed-api",
      "kotlin-metadata",
      "toolchain",
    ];
    const about = {
      subject: name,
      maven: { group: name, artifact: name },
      facts: { addExports: name, languageLevel: name, classes: [name] },
    };
    for (const kind of kinds)
      expect(JSON.stringify(adviceFor(kind, about, { gradle: name, kotlin: name, agp: name }))).not.toContain("EVIL");
  },
);

it("starts with the way that suits the archive, and names the library", () => {
  const facts = { release: 21 };
  const maven = { group: "org.b", artifact: "b-core" };
  const first = (owner: "library" | "user"): string | undefined =>
    adviceFor("class-too-new", { facts, owner, maven }, { java: 17 }).snippets[0]?.code;
  expect(first("library")).toContain('force("org.b:b-core:VERSION")');
  expect(first("user")).toContain("release.set(17)");
});

it("never suggests a Java that is too old for the other open classes", () => {
  const advice = adviceFor("class-too-new", { facts: { release: 19 }, allNeed: 21 }, { java: 17 });
  expect(advice.steps[0]).toContain("Run on Java 21");
  expect(codeOf(advice)).not.toContain("of(19)");
});

// Gradle's compatibility matrix: Java 21 is a toolchain from 8.4, and runs Gradle from 8.5.
it.each([
  ["7.4", /Gradle 7\.4 does not run on Java 21: that takes Gradle 8\.5\.$/, true],
  ["8.4", /that takes Gradle 8\.5\. It can already use it as a toolchain/, false],
  ["8.10", /Gradle 8\.10 runs on Java 21/, false],
])("fits the move to Java 21 to Gradle %s", (gradle, step, upgrades) => {
  const advice = adviceFor("class-too-new", { facts: { release: 21 } }, { java: 17, gradle });
  expect(advice.steps[0]).toMatch(step);
  expect(codeOf(advice).includes("--gradle-version 8.5")).toBe(upgrades);
});

it("offers only what the chosen Gradle has", () => {
  expect(codeOf(adviceFor("class-too-new", { facts: { release: 17 } }, { gradle: "7.4" }))).not.toContain("foojay");
  const old = codeOf(adviceFor("toolchain", { facts: { release: 21 } }, { java: 21, gradle: "7.4" }));
  expect(old).toContain("org.gradle.java.home=PATH_TO_JDK_17");
  expect(old).not.toContain("updateDaemonJvm");
  const recent = codeOf(adviceFor("toolchain", { facts: { release: 25 } }, { java: 25, gradle: "8.14" }));
  expect(recent).toContain("updateDaemonJvm --jvm-version=24");
});

it("can skip Kotlin's metadata check with each build tool", () => {
  const { snippets } = adviceFor("kotlin-metadata", { facts: { languageLevel: "2.4" } }, {});
  const tools = snippets.filter(({ code }) => code.includes("-Xskip-metadata-version-check")).map(({ tool }) => tool);
  expect(tools).toEqual(["Gradle (Kotlin)", "Gradle (Groovy)", "Maven", "Command line"]);
});
