import { describe, expect, test } from "vitest";
import { explain } from "./explain.ts";
import type { Explanation } from "./explanation.ts";
import { readLog } from "./read-log.ts";
import { MESSAGES } from "./test-messages.ts";

const explained = (text: string): Promise<Explanation[]> =>
  Promise.all(readLog(text).errors.map(({ diagnosis }) => explain(diagnosis)));
const wrap = (text: string, width: number): string => text.replace(new RegExp(`(.{1,${width}})(?: |$)`, "gm"), "$1\n");
const prefixed = (prefix: string) => (text: string) => wrap(text, 60).replace(/^/gm, prefix);
const messageFor = (part: string): string => MESSAGES.find(([message]) => message.includes(part))?.[0] ?? "";

describe.each(
  Object.entries<(text: string) => string>({
    "as printed": (text) => text,
    twice: (text) => `${text}\nCaused by: ${text}`,
    "wrapped at spaces, with CRLF": (text) => wrap(text, 30).replaceAll("\n", "\r\n  "),
    "cut by a terminal": (text) => text.replace(/.{80}/g, "$&\n"),
    "from Maven in CI": prefixed("2026-01-02T03:04:05.1234567Z [\u001b[1;31mERROR\u001b[m] "),
    "from Logcat": prefixed("01-02 03:04:05.678  123  456 E AndroidRuntime: "),
    "in UTF-16, read as bytes": (text) => text.split("").join("\0"),
    "from Docker": prefixed("#12 3.456 > "),
    "with smart quotes": (text) =>
      text
        .replace(/'([^']*)'/g, "‘$1’")
        .replace(/"([^"]*)"/g, "“$1”")
        .replaceAll(" ", "\u00a0"),
  }),
)("a message %s", (_, change) => {
  test.each(MESSAGES)("%s", async (message, headline) => {
    expect((await explained(change(message))).map((one) => one.headline)).toEqual([expect.stringContaining(headline)]);
  });
});

const kinds = (text: string): string[] => readLog(text).errors.map(({ diagnosis }) => diagnosis.kind);

test.each(MESSAGES)("case does not matter in %s", (message) => {
  expect(kinds(message.toUpperCase())).toEqual(kinds(message));
});

test("a Gradle that cannot read the JDK is told to move up", async () => {
  const [one] = await explained(messageFor("_BuildScript_"));
  expect(one?.advice.steps[0]).toContain("9.1.0");
});

test("the expected version of Kotlin is not its limit", async () => {
  const [one] = await explained(messageFor("expected version is 2.2.0"));
  expect(one?.why).toContain("reads up to language level 2.3");
});

test("a method in source form gets its descriptor", () => {
  expect(readLog(messageFor("String[], int")).errors[0]?.diagnosis).toMatchObject({
    member: { descriptor: "([Ljava/lang/String;I)J" },
  });
});

test("several errors come in the order of the log, however long it is", () => {
  const noise = "INFO java.lang.Error: has been compiled at a.b( [ '\n".repeat(40_000);
  const log = [messageFor("Minimum supported"), messageFor("com/x/Foo")].join(`\n${noise}`);
  expect(readLog(log).errors.map(({ diagnosis }) => diagnosis.kind)).toEqual(["gradle-minimum", "class-too-new"]);
});

test("other exceptions are not explained, but their frames are read", () => {
  const log = readLog(
    "java.lang.IllegalArgumentException: 25\n\tat app//a.B$1.c(B.kt:12)\n\tat java.base/java.lang.Object.wait(Native Method)",
  );
  expect(log.errors).toEqual([]);
  expect(log.frames).toEqual([
    { className: "a/B$1", method: "c", file: "B.kt", line: 12 },
    { className: "java/lang/Object", method: "wait" },
  ]);
});
