import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { describe } from "./describe.ts";

test.each([
  ["HTML", "\n<!-- proxy -->\n<!DOCTYPE html>\n<title>Sign in</title>"],
  ["POM", '<?xml version="1.0"?><project><modelVersion>4.0.0</modelVersion>'],
  ["XML", "<Error><Code>AccessDenied</Code></Error>"],
  ["JSON", '{ "errors": [{ "status": 404 }] }'],
  ["Java source", "/* Licence */\npackage a.b;\nclass C {}"],
  ["Kotlin source", "package a.b\n\nclass C"],
  ["plain text", "404: Not Found"],
  ["Mach-O", "\xca\xfe\xba\xbe\0\0\0\x02"],
  ["class file", "\xca\xfe\xba\xbe\0\x03\0\x2d"],
  ["gzip", gzipSync("x").toString("latin1")],
  ["tar", `${"a".padEnd(257, "\0")}ustar\0`],
  ["7z", "7z\xbc\xaf\x27\x1c"],
  ["JDK modules image", "\xda\xda\xfe\xca\0\0\x01\0"],
  ["PDF", "%PDF-1.7"],
  ["starts with 00 01 02 03", "\0\x01\x02\x03\x04"],
])("recognises %s", (what, content) => {
  expect(describe(Buffer.from(content, "latin1")).what).toContain(what);
});
