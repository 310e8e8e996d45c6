import { expect, test } from "vitest";
import { downloadName } from "./download-name.ts";

test.each(["Cart$Companion.class", "b-1.0_x.jar", "größe.txt", "हिन्दी.txt", "console.log", "__proto__"])(
  "%s stays as it is",
  (name) => expect(downloadName(name)).toBe(name),
);

test.each([
  ["../..\\up.txt", "__.._up.txt"],
  [".bashrc", "_bashrc"],
  ["-rf", "_rf"],
  ["CON", "_CON"],
  ["lpt1.class", "_lpt1.class"],
  ["run.bat.", "run.bat_"],
  ["a\u202etxt.exe", "a_txt.exe"],
  ["a.txt\u3164\u3164.exe", "a.txt_.exe"],
  ["a\0\n\ud800:*b", "a_b"],
  ["", "_"],
])("%j becomes %s", (name, expected) => expect(downloadName(name)).toBe(expected));

test.each(["a", "é", "𝒜"])("a long name of %s fits a file system and keeps its extension", (letter) => {
  const name = downloadName(`${letter.repeat(5000)}.class`);
  expect(Buffer.byteLength(name)).toBeLessThanOrEqual(220);
  expect(name).toMatch(/^[\p{L}_]+\.class$/u);
});
