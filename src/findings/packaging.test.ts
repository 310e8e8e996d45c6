import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import type { Finding } from "../compat/finding.ts";
import type { RunTarget } from "../links/address.ts";
import type { OpenInput } from "../workspace/protocol.ts";
import { unzipSync } from "fflate";
import { classBytes, file, folder, jar, scanned, zip } from "../workspace/test-support.ts";
import { checkPackaging } from "./packaging.ts";

const read = (name: string): Uint8Array<ArrayBuffer> => Uint8Array.from(readFileSync(`fixtures/samples/${name}`));
const sample = (name: string): OpenInput => file(name, read(name));
const MULTI_RELEASE = { "META-INF/MANIFEST.MF": "Multi-Release: true\n" };

async function check(target: RunTarget, ...inputs: OpenInput[]): Promise<readonly Finding[]> {
  return checkPackaging((await scanned(...inputs)).indexed, target);
}

async function brief(target: RunTarget, ...inputs: OpenInput[]): Promise<string[]> {
  return (await check(target, ...inputs)).map(({ severity, kind, facts }) =>
    [severity, kind, ...Object.values(facts)].join(" "),
  );
}

const mixed = (major: number): OpenInput =>
  file("a.jar", zip({ ...unzipSync(read("shop.jar")), "shop/J.class": classBytes("shop/J", major) }));

const pair = (...extra: string[]): OpenInput[] =>
  ["A", "B"].map((name) => file(`${name}.jar`, jar([`p/${name}`, ...extra], 53)));

const moduleJar = (flags: number): OpenInput => {
  const head = [3, 1, 9, 9999, flags].flatMap((value) => [0, 0, value >> 8, value & 255]);
  return file("a.jar", zip({ "META-INF/a.kotlin_module": Uint8Array.from(head), "A.class": classBytes("A") }));
};

describe("class versions", () => {
  it.each([
    ["one-stray.jar", 11, ["error class-too-new 17"]],
    ["one-stray.jar", 17, []],
    ["one-stray.jar", undefined, []],
    ["shop.jar", 11, ["error class-too-new 17 7"]],
    ["module-info.jar", 8, []],
    ["preview.class", 25, ["warning preview 25"]],
    ["preview.class", 26, ["error preview 25"]],
    ["multi-release.jar", 8, ["note multi-release-variant 2"]],
    ["multi-release.jar", 16, ["note multi-release-variant 11"]],
    ["multi-release.jar", 21, ["note multi-release-variant 17"]],
    ["multi-release-unflagged.jar", 21, ["warning versioned-never-loads 2"]],
  ])("judges %s on Java %s", async (name, java, expected) => {
    expect(await brief({ java }, sample(name))).toEqual(expected);
  });

  it("fails a variant that is too new for its folder only on a Java that picks it", async () => {
    const input = file(
      "a.jar",
      zip({ ...MULTI_RELEASE, "A.class": classBytes("A"), "META-INF/versions/11/A.class": classBytes("A", 61) }),
    );
    expect(await brief({ java: 11 }, input)).toContain("error versioned-too-new 17");
    expect(await brief({ java: 8 }, input)).toContain("note versioned-too-new 17");
    expect(await brief({ java: 17 }, input)).toContain("note versioned-too-new 17");
  });

  it("knows that Java ignores a folder named 09", async () => {
    const input = file("a.jar", zip({ ...MULTI_RELEASE, "META-INF/versions/09/A.class": classBytes("A") }));
    expect(await brief({ java: 17 }, input)).toEqual(["warning versioned-never-loads"]);
  });

  it("notices Java and Kotlin classes with different targets", async () => {
    expect(await brief({}, mixed(65))).toEqual(["warning mixed-targets 21"]);
    expect(await brief({}, mixed(61))).toEqual([]);
  });
});

describe("duplicates", () => {
  it("finds none in the samples, but for the jar with one name twice", async () => {
    const blamed: string[] = [];
    for (const name of Object.keys(JSON.parse(readFileSync("fixtures/samples/expected.json", "utf8")))) {
      if ((await check({}, sample(name))).some(({ kind }) => kind === "duplicate-class")) blamed.push(name);
    }
    expect(blamed).toEqual(["same-name-twice.jar"]);
  });

  it("tells identical copies from different ones, in jars and loose", async () => {
    const first = file("a.jar", jar(["p/A", "p/package-info", "module-info"]));
    expect(await brief({}, first, file("b.jar", jar(["p/A", "p/B", "p/package-info", "module-info"])))).toEqual([
      "note duplicate-class true",
    ]);
    expect(await brief({}, first, file("A.class", classBytes("p/A")))).toEqual(["note duplicate-class true"]);
    expect(await brief({}, first, file("A.class", classBytes("p/A", 55)))).toEqual(["warning duplicate-class false"]);
  });

  it("lets a build folder hold a class once for each variant", async () => {
    expect(
      await brief(
        {},
        folder("build", { "debug/p/A.class": classBytes("p/A"), "release/p/A.class": classBytes("p/A") }),
      ),
    ).toEqual([]);
  });

  it("warns of a split package only between modules", async () => {
    expect(await brief({}, ...pair())).toEqual(["note split-package 2"]);
    expect(await brief({}, ...pair("module-info"))).toEqual(["warning split-package 2"]);
  });
});

describe("Kotlin metadata", () => {
  it.each([
    [{ kotlin: "2.2.21" }, ["error kotlin-metadata 2.4 7"]],
    [{ kotlin: "2.3" }, []],
    [{ agp: "8.13" }, ["warning kotlin-metadata 2.4 7"]],
    [{ agp: "9.2" }, []],
  ])("judges level 2.4 for %j", async (target, expected) => {
    expect(await brief(target, sample("shop.jar"))).toEqual(expected);
  });

  it("counts a level once, with the module file that shares it", async () => {
    const [only] = await check({ kotlin: "2.2.21" }, sample("shop.jar"));
    expect(only?.message).toMatch(/6 other classes have .* level 2\.4, as does 1 module file/);
  });

  it("reads 1.9.9999 as level 2.0, and honours a module's strict flag", async () => {
    expect(await brief({ kotlin: "1.9.25" }, moduleJar(0))).toEqual([]);
    expect(await brief({ kotlin: "1.9.25" }, moduleJar(1))).toEqual(["error kotlin-metadata 2.0"]);
  });

  it.each([
    [48 | 2, "2.4.20", "pre-release"],
    [48 | 8, "2.3.0", "strict"],
  ])("honours a class's xi of %i", async (xi, kotlin, word) => {
    const bytes = Buffer.from(unzipSync(read("shop.jar"))["shop/Result.class"] ?? []);
    bytes[bytes.indexOf("xi\x03\0\0\0\x30") + 6] = xi;
    const found = await check({ kotlin }, file("Result.class", Uint8Array.from(bytes)));
    expect(found.map(({ message }) => message)).toEqual([expect.stringContaining(word)]);
  });
});

describe("the chosen tools", () => {
  it.each([
    [{ java: 21, gradle: "8.5" }, []],
    [{ java: 21, gradle: "8.4" }, ["error toolchain 21"]],
    [{ java: 23, gradle: "8.9" }, ["error toolchain 23"]],
    [{ java: 11, gradle: "8.14.3" }, []],
    [{ java: 11, gradle: "9.0.0-rc-1" }, ["error toolchain 17"]],
    [{ java: 28, gradle: "9.9.0" }, ["note toolchain 28"]],
    [{ java: 11, agp: "8.0" }, ["error toolchain 17"]],
    [{ gradle: "8.10", agp: "8.8.1" }, ["error toolchain"]],
    [{ gradle: "8.10.2", agp: "8.8.1" }, []],
    [{ gradle: "8.14.3", kotlin: "2.2.0" }, []],
    [{ gradle: "9.1.0", kotlin: "2.2.0" }, ["note toolchain"]],
    [{ java: 17, gradle: "latest" }, ["note toolchain"]],
  ])("judges %j", async (target, expected) => {
    expect(await brief(target)).toEqual(expected);
  });

  it("says unknown past the tables", async () => {
    const found = await check({ java: 17, gradle: "10.0", kotlin: "3.0", agp: "10.0" });
    expect(found.map(({ message }) => message.includes("unknown"))).toEqual([true, true, true]);
  });
});
