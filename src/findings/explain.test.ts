import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { plainText } from "../views/rich.ts";
import { file, jar, scanned } from "../workspace/test-support.ts";
import type { OpenInput } from "../workspace/protocol.ts";
import { explainError } from "./explain.ts";

async function culprits(text: string, ...inputs: OpenInput[]): Promise<Record<string, string[]>> {
  const { errors } = await explainError((await scanned(...inputs)).indexed, text);
  return Object.fromEntries(
    errors.flatMap((error) => error.culprits).map(({ heading, lines }) => [heading, lines.map(plainText)]),
  );
}

test("a class that is too new leads to itself and to the archives of its version", async () => {
  const inputs = [file("old.jar", jar(["a/Old"], 52)), file("new.jar", jar(["b/A", "b/B"], 65))];
  expect(await culprits("UnsupportedClassVersionError: b/B : Unsupported major.minor version 65.0", ...inputs)).toEqual(
    {
      "Named in the error": ["b.B in new.jar (Java 21)"],
      "Classes built for Java 21": ["new.jar: 2 classes, such as b.A"],
    },
  );
});

test("the archives that would fail next are named too", async () => {
  const inputs = [61, 63, 65].map((major) => file(`${major}.jar`, jar([`p${major}/A`], major)));
  const text =
    "p65/A has been compiled by a more recent version of the Java Runtime (class file version 65.0), this version of the Java Runtime only recognizes class file versions up to 61.0";
  expect(await culprits(`java.lang.UnsupportedClassVersionError: ${text}`, ...inputs)).toMatchObject({
    "Also too new for Java 17": ["63.jar: 1 class, p63.A"],
  });
});

test("a missing method leads to its call and to the descriptor that exists", async () => {
  const war = file("app.war", Uint8Array.from(readFileSync("fixtures/samples/wrong-dependency.war")));
  expect(await culprits("NoSuchMethodError: demo.Lib.size()J", war)).toEqual({
    "Called from": [expect.stringMatching(/at pc \d+ in app.war$/)],
    "What exists under that name": [expect.stringMatching(/lib-2.0.jar · size\(\)I$/)],
  });
});

test("a missing JDK method dates from its final release, not its preview (JEP 444)", async () => {
  const { errors } = await explainError(
    (await scanned()).indexed,
    "java.lang.NoSuchMethodError: 'boolean java.lang.Thread.isVirtual()'",
  );
  expect(errors[0]?.headline).toContain("needs Java 21");
});
