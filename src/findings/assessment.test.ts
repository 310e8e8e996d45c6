import { expect, test } from "vitest";
import { classBytes, file, jar, scanned, zip } from "../workspace/test-support.ts";
import { advise, assess } from "./assessment.ts";

const POM = { "META-INF/maven/cglib/cglib/pom.properties": "groupId=cglib\nartifactId=cglib\nversion=3.2\n" };

test("errors are listed before an earlier archive's warnings, and the newest class first", async () => {
  const { indexed } = await scanned(
    file("a.jar", zip({ "A.class": classBytes("A", 63), "META-INF/versions/11/A.class": classBytes("A") })),
    file("b.jar", jar(["B"], 65)),
  );
  const { rows = [] } = (await assess(indexed, { java: 17 }, false)) ?? {};
  expect(rows.map(({ severity, source }) => `${severity} ${source}`)).toEqual([
    "error b.jar",
    "error a.jar",
    "warning a.jar",
  ]);
});

test.each([
  ["cglib-3.2.jar", "cglib:cglib:VERSION"],
  ["guice.jar", "GROUP:ARTIFACT:VERSION"],
])("the fix for a packed %s pins %s", async (name, pinned) => {
  const library = zip({ ...POM, "META-INF/MANIFEST.MF": "Created-By: Apache Maven\n", "B.class": classBytes("B", 65) });
  const { indexed } = await scanned(file("app.jar", zip({ [`BOOT-INF/lib/${name}`]: library })));
  const [row] = (await assess(indexed, { java: 17 }, false))?.rows ?? [];
  expect(row && (await advise(indexed, row, { java: 17 })).snippets[0]?.code).toContain(pinned);
});
