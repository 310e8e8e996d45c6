import { expect, test } from "vitest";
import { classBytes, file, scanned, zip } from "../workspace/test-support.ts";

test("the Markdown report gives the answer, the target and each finding, with a file's names as inert text", async () => {
  const name = "`|<img src=x>@me\n# ";
  const { filesApi } = await scanned(file(`${name}.jar`, zip({ "A.class": classBytes("A", 65) })));
  const markdown = await (await filesApi.report({ java: 17 }, "markdown")).text();
  expect(markdown).toContain("**Needs Java 21.**\n\nTarget: Java `17`.");
  expect(markdown).toMatch(/^\| error \| class-too-new \| `.*` \| `A\.class` \|/m);
  expect(markdown.replace(/`[^`|\n]*`/g, "")).not.toMatch(/[`<@]/);
});
