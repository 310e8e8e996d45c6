// `javac --release N` is the reference: it accepted every class in fixtures/releases/N.jar.
import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { checkLinkage } from "../findings/linkage/index.ts";
import { file, scanned, zip } from "../workspace/test-support.ts";
import type { Finding } from "./finding.ts";
import { LAST_RELEASE } from "./jdk-api.ts";

/** For each release, something that its source uses and whose Javadoc says `@since` that release. */
const ADDED: readonly (readonly [release: number, subject: string])[] = [
  [9, "java/nio/ByteBuffer.flip:"],
  [10, "java/util/List.copyOf:"],
  [11, "java/lang/String.isBlank:"],
  [12, "java/lang/String.indent:"],
  [13, "java/nio/ByteBuffer.slice:(II)"],
  [14, "java/lang/StrictMath.incrementExact:"],
  [15, "java/lang/StringBuilder.isEmpty:"],
  [16, "java/util/stream/Stream.toList:"],
  [17, "java/util/HexFormat"],
  [18, "java/lang/Math.ceilDiv:"],
  [19, "java/util/concurrent/ExecutorService.close:"],
  [20, "java/lang/Float.floatToFloat16:"],
  [21, "java/util/ArrayList.getFirst:"],
  [22, "java/io/Console.isTerminal:"],
  [23, "java/time/Instant.until:"],
  [24, "java/io/Reader.of:"],
  [25, "java/lang/Math.powExact:"],
];

/** Marks the classes with `java`'s version, as `-target` without `--release` would, so that they load there. */
async function findings(release: number, java: number): Promise<readonly Finding[]> {
  const classes = unzipSync(readFileSync(new URL(`../../fixtures/releases/${release}.jar`, import.meta.url)));
  for (const bytes of Object.values(classes)) {
    expect(bytes[7]).toBe(release + 44);
    bytes[7] = java + 44;
  }
  const { indexed } = await scanned(file(`${release}.jar`, zip(classes)));
  return checkLinkage(indexed, { java });
}

test("the newest release of the history has a fixture", () => {
  expect(ADDED.at(-1)?.[0]).toBe(LAST_RELEASE);
});

test.each([8, ...ADDED.map(([release]) => release)])(
  "classes compiled with --release %i link there",
  async (release) => {
    expect(await findings(release, release)).toEqual([]);
  },
);

test.each(ADDED)("classes that use Java %i's %s are too new for the release before", async (release, subject) => {
  const newer = (await findings(release, release - 1)).filter(({ kind }) => kind === "newer-api");
  expect(newer.map((finding) => finding.subject)).toContainEqual(expect.stringContaining(subject));
  expect(new Set(newer.map(({ facts }) => facts.release))).toEqual(new Set([release]));
});
