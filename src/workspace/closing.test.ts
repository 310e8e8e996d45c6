import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test, vi } from "vitest";
import { withClassApi } from "../../workers/class-api.ts";
import { createQueryApi } from "../../workers/query-api.ts";
import { createQuestionApi } from "../../workers/questions.ts";
import { fixture } from "../classfile/test-support.ts";
import { file, inProcess, jar, zip } from "./test-support.ts";
import { createWorkspace } from "./workspace.ts";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

/** Uses a file in every way that fills a cache, and gives weak references to what is held for it. */
async function used(workspace) {
  const api = withClassApi(
    { ...workspace.filesApi, ...createQueryApi(workspace), ...createQuestionApi(workspace) },
    workspace,
  );
  const app = file(
    "app.jar",
    zip({
      "old.jar": fixture("compare/old.jar"),
      "new.jar": fixture("compare/new.jar"),
      "shop.jar": fixture("obfuscated/shop.jar"),
      "kotlin.jar": fixture("classes/kotlin.jar"),
    }),
  );
  const { opened } = await api.open([
    app,
    file("other.jar", jar(["Other"])),
    file("mapping.txt", fixture("obfuscated/mapping.txt")),
  ]);
  await api.report();
  const { id } = await api.locateClass({ page: "class", name: "lib.Api$Code" });
  await Promise.all([api.classView(id), api.poolView(id), api.treeChildren(null), api.assess({ java: 8 }, true)]);
  const found = await api.search({ text: "a", matchCase: false, regex: false }, [], 100);
  await api.usages({ page: "usages", class: "lib.Api$Base" }, 100);
  const { changes } = await api.compareFiles({ old: "app.jar!/old.jar", new: "app.jar!/new.jar" });
  expect([found.status, changes]).toEqual(["found", expect.anything()]);
  const { catalog, index } = workspace.indexed;
  const { source } = catalog.entry(id);
  const held = {
    file: app.file,
    source,
    innerArchive: source.store.zip.data,
    decodedClass: (await workspace.loadClass(id)).classFile,
    symbols: index.symbols,
    indexRows: index.classes.find((one) => one.source === source.origin.id).rows,
  };
  return { api, fileId: opened[0], held: Object.entries(held).map(([name, value]) => [name, new WeakRef(value)]) };
}

test("closing a file frees all that was held for it, while the others stay open", async () => {
  const { api, fileId, held } = await used(createWorkspace(inProcess));
  async function alive() {
    // A reference that has been looked at holds its object until the task ends.
    await new Promise((resolve) => setImmediate(resolve));
    collect();
    return held.flatMap(([name, reference]) => (reference.deref() ? name : []));
  }
  expect(await alive()).toEqual(held.map(([name]) => name));
  await api.close(fileId);
  await vi.waitFor(async () => expect(await alive()).toEqual([]), { timeout: 20_000, interval: 300 });
  expect(await api.search({ text: "Other", matchCase: true, regex: false }, ["class"], 9)).toMatchObject({ total: 1 });
});
