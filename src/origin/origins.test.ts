import { expect, test } from "vitest";
import type { OpenInput } from "../workspace/protocol.ts";
import { classBytes, file, folder, jar, scanned, zip } from "../workspace/test-support.ts";
import { origins } from "./index.ts";
import type { Origin } from "./types.ts";

async function originOf(input: OpenInput): Promise<Origin | undefined> {
  const { indexed } = await scanned(input);
  return (await origins(indexed)).get(indexed.catalog.sources.at(-1)?.origin.id ?? -1);
}

const pom = (group: string, artifact: string): Record<string, string> => ({
  [`META-INF/maven/${group}/${artifact}/pom.properties`]: `groupId=${group}\nartifactId=${artifact}\nversion=1.0\n`,
});
const CLASS = { "org/shop/A.class": classBytes("org/shop/A") };

test("a shaded jar is the artifact that its name gives", async () => {
  const shaded = zip({ ...pom("com.lib", "app"), ...pom("org.shop", "app-core"), ...CLASS });
  expect(await originOf(file("app-core-1.0-all.jar", shaded))).toMatchObject({
    maven: { group: "org.shop", artifact: "app-core", classifier: "all" },
    bundled: [{ artifact: "app" }],
  });
});

test("a dependency's lone pom.properties does not name the jar, and its own survives a renaming", async () => {
  expect((await originOf(file("x.jar", zip({ ...pom("com.lib", "lib"), ...CLASS }))))?.maven).toBeUndefined();
  expect((await originOf(file("x.jar", zip({ ...pom("org.shop", "app"), ...CLASS }))))?.maven?.artifact).toBe("app");
});

test("in a jar that Maven built, a lone pom.properties counts only if it names most classes", async () => {
  const manifest = { "META-INF/MANIFEST.MF": "Created-By: Apache Maven 3.8.7\n" };
  const own = zip({ ...manifest, ...pom("shop-tools", "shop-io"), ...CLASS });
  expect((await originOf(file("x.jar", own)))?.maven?.artifact).toBe("shop-io");
  const classes = ["org/shop/B", "org/shop/internal/cglib/C"].map((name) => [`${name}.class`, classBytes(name)]);
  const shaded = zip({ ...manifest, ...pom("cglib", "cglib"), ...CLASS, ...Object.fromEntries(classes) });
  expect(await originOf(file("x.jar", shaded))).toMatchObject({ maven: undefined, bundled: [{ artifact: "cglib" }] });
});

test.each([
  [".gradle", `caches/modules-2/files-2.1/org.shop/a.b/1.0/${"c".repeat(39)}/a.b-1.0.jar`, "1.0"],
  [".m2", "repository/org/shop/a.b/1.0/a.b-1.0-tests.jar", "1.0"],
  ["repository", "org/shop/a.b/2-SNAPSHOT/a.b-2-20240101.120000-3.jar", "2-SNAPSHOT"],
])("the path in %s gives the coordinates", async (name, path, version) => {
  const origin = await originOf(folder(name, { [path]: jar(["A"]) }));
  expect(origin?.maven).toMatchObject({ group: "org.shop", artifact: "a.b", version });
});

test("the manifest gives the JDK and the module, and a signature needs its block", async () => {
  const manifest = "Created-By: Apache Maven 3.9\nBuild-Jdk: 11.0.2\nAutomatic-Module-Name: org.shop\n";
  const entries = { "META-INF/MANIFEST.MF": manifest, "META-INF/A.SF": "", "META-INF/A.RSA": "", "META-INF/B.SF": "" };
  expect(await originOf(file("a.jar", zip(entries)))).toMatchObject({
    jdk: { version: "11.0.2", from: "Build-Jdk" },
    module: { name: "org.shop", from: "Automatic-Module-Name" },
    signatures: ["META-INF/A.SF"],
  });
});
