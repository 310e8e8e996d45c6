import { expect, test } from "vitest";
import { isMultiRelease, mainAttributes } from "./manifest.ts";

// The answers are those of JarFile.isMultiRelease on JDK 17 and 25.
test.each([
  ["Multi-Release: true\r\n", true],
  ["multi-release: TRUE\r", true],
  ["Multi-Release: false\nMulti-Release: true\n", true],
  ["Multi-Release: true\nMulti-Release: false\n", false],
  ["Multi-Release: true", false],
  ["Multi-Release: true \n", false],
  ["Multi-Release:  true\n", false],
  ["Multi-Release:true\n", false],
  ["Multi-Release: yes\n", false],
  ["Multi-Release: tr\n ue\n", false],
  ["A: b\n\nName: x\nMulti-Release: true\n", false],
  ["broken\nMulti-Release: true\n", false],
  ["\ufeffA: b\nMulti-Release: true\n", false],
])("%j is multi-release: %s", (manifest, expected) => {
  expect(isMultiRelease(new TextEncoder().encode(manifest))).toBe(expected);
});

test("joins a fold inside a character before decoding it", () => {
  expect(mainAttributes(Buffer.from("A: \xc3\r\n \xa9\r\n", "latin1"))?.get("a")).toBe("é");
});
