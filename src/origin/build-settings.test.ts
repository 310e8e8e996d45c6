import { expect, test } from "vitest";
import type { OpenInput } from "../workspace/protocol.ts";
import { entryId } from "../workspace/source.ts";
import { file, folder, jar, scanned, zip } from "../workspace/test-support.ts";
import { buildSettings } from "./index.ts";
import { javaInPath } from "./java-home.ts";
import { publicText } from "./secrets.ts";
import type { BuildSettings } from "./types.ts";

const settingsOf = async (...inputs: OpenInput[]): Promise<BuildSettings | null> =>
  buildSettings((await scanned(...inputs)).indexed);
const wrapper = (version: string): string => `distributionUrl=https\\://example.org/gradle-${version}-bin.zip\n`;
const project = (version: string): Record<string, string> => ({
  "gradle/wrapper/gradle-wrapper.properties": wrapper(version),
  "gradle/gradle-daemon-jvm.properties": "toolchainVersion=21",
  "gradle.properties": "org.gradle.java.home=/opt/jdk-11\npassword=hunter2",
  "app/gradle.properties": "org.gradle.java.home=/opt/jdk-8",
});
const HOME = folder(".gradle", {
  "gradle.properties": "org.gradle.java.home=/opt/jdk-17",
  "init.d/b.gradle": "",
  "init.d/a.init.gradle.kts": "",
  "init.gradle": "",
});

test("criteria beat the user home, which beats the project", async () => {
  expect(await settingsOf(folder("shop", project("8.10")), HOME)).toMatchObject({
    jvmSettings: [{ java: 21 }, { java: 17, place: "user home" }, { java: 11, place: "project" }],
    initScripts: [".gradle/init.gradle", ".gradle/init.d/a.init.gradle.kts", ".gradle/init.d/b.gradle"],
    preset: { java: 21, gradle: "8.10" },
  });
});

test("Gradle before 8.8 passes over the criteria, also in a zip", async () => {
  expect((await settingsOf(file("shop.zip", zip(project("8.7")))))?.preset).toEqual({ java: 11, gradle: "8.7" });
});

test("loose files make one project", async () => {
  const loose = [
    file("gradle-wrapper.properties", wrapper("9.0-rc-1")),
    file("gradle.properties", "org.gradle.java.home /jdk-17"),
  ];
  expect((await settingsOf(...loose))?.preset).toEqual({ java: 17, gradle: "9.0-rc-1" });
});

test("a folder of jars has no settings", async () => {
  expect(await settingsOf(folder("lib", { "a.jar": jar(["A"]) }))).toBeNull();
});

test.each([
  ["/usr/lib/jvm/java-17-openjdk-amd64", 17],
  ["C:\\Program Files\\Java\\jdk1.8.0_292", 8],
  ["/Library/Java/JavaVirtualMachines/temurin-21.jdk/Contents/Home", 21],
  ["/u/.sdkman/candidates/java/11.0.2-tem", 11],
  ["/u/.gradle/jdks/eclipse_adoptium-21-amd64-windows.2", 21],
  ["/Applications/Android Studio 2024.app/Contents/jbr", undefined],
  ["/opt/jdk-11/jdk-17", undefined],
])("%s names Java %s", (path, java) => {
  expect(javaInPath(path)).toBe(java);
});

test.each([
  "password=hunter2",
  "# hunter2",
  "org.gradle.jvmargs=-Xmx2g -Dx=hunter2 '-Dy=a hunter2' -Dz=\"a hunter2 -javaagent:a.jar=hunter2",
  "org.gradle.jvmargs=-Xmx2g \\\npassword=hunter2",
  "org.gradle.java.home=C:\\jdk\\\npassword=hunter2",
])("%j is filtered, and only once", (text) => {
  const shown = publicText("gradle.properties", Buffer.from(text));
  expect(shown).not.toContain("hunter2");
  expect(publicText("gradle.properties", Buffer.from(shown))).toBe(shown);
});

test("an entry in an archive is shown and saved without its other keys", async () => {
  const { indexed, filesApi } = await scanned(
    file("a.jar", zip({ "x/gradle.properties": "p=hunter2\norg.gradle.jvmargs=-Xmx2g" })),
  );
  const [id = "0:0"] = indexed.catalog.sources.map((source) => entryId({ source, index: 0 }));
  for (const text of [JSON.stringify(await filesApi.entryContent(id)), await (await filesApi.entryBytes(id)).text()]) {
    expect(text).toContain("-Xmx2g");
    expect(text).not.toContain("hunter2");
  }
});
