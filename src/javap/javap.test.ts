import { describe, expect, it } from "vitest";
import { parseClass } from "../classfile/index.ts";
import { classIn, classWithAttribute, fixture } from "../classfile/test-support.ts";
import { javapText, type JavapOptions } from "./index.ts";
import { sampleText } from "./test-sample.ts";

interface Reference {
  readonly entry: string;
  readonly switches: string;
  readonly lines: readonly string[];
}

const ODD_JAR = "javap/odd.jar";
const references: Reference[] = JSON.parse(new TextDecoder().decode(fixture("javap/expected.json")));

describe("javapText", () => {
  it.each(references)("prints $entry as javap $switches does", ({ entry, switches, lines }) => {
    expect(sampleText(classIn(ODD_JAR, entry), switches).split("\n")).toEqual(lines);
  });

  it.each([undefined, new Date(Number.NaN)])("gives the size alone when the date is %s", (lastModified) => {
    const off = { code: false, lines: false, descriptors: false, constants: false };
    const options: JavapOptions = { ...off, verbose: true, visibility: "private" };
    const bytes = classIn(ODD_JAR, "Flags.class");
    const text = javapText(parseClass(bytes), options, { path: "a/B.class", lastModified, sha256: "ab" });
    expect(text.split("\n", 3)).toEqual([
      "Classfile a/B.class",
      `  Size ${bytes.length} bytes`,
      "  SHA-256 checksum ab",
    ]);
  });

  it("puts an error line in place of a broken attribute", () => {
    const text = sampleText(classWithAttribute("SourceFile", [0]), "-v");
    expect(text).toContain("public class A\n");
    expect(text).toMatch(/\n}\nError: .*SourceFile.*\(offset 0x\w+\)\n$/);
  });

  it("ends in an error line wherever the class is cut short", () => {
    const bytes = classIn(ODD_JAR, "Operands.class");
    for (let length = 0; length < bytes.length; length++) {
      expect(sampleText(bytes.subarray(0, length), "-v -p")).toMatch(/\nError: .*\n$/);
    }
  });
});
