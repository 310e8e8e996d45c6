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
      "internal-api",
      "missing-class",
      "missing-member",
      "duplicate-class",
      "removed-api",
      "kotlin-metadata",
      "toolchain",
    ];
    const about = { subject: name, facts: { addExports: name, languageLevel: name, classes: [name] } };
    for (const kind of kinds)
      expect(JSON.stringify(adviceFor(kind, about, { gradle: name, kotlin: name, agp: name }))).not.toContain("EVIL");
  },
);
