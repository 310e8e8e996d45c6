import { afterEach, expect, test, vi } from "vitest";
import { classBytes, folder, inProcess, jar, reportOf, scanned, zip } from "./test-support.ts";
import { createWorkspace } from "./workspace.ts";

const JARS = { "a.jar": jar(["p/A"], 52), "b.jar": jar(["p/B"], 55), "c.jar": jar(["p/C"], 61) };

afterEach(() => vi.restoreAllMocks());

/** Each look at the clock finds it two seconds on, so the folder is shown before each of its jars. */
function slowOpening(onStep) {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 2000));
  const { filesApi } = createWorkspace(inProcess);
  let step = 0;
  let inside = false;
  filesApi.subscribe((state) => {
    if (state.files.length === 0 || inside) return;
    inside = true;
    onStep(filesApi, state, step++);
    inside = false;
  });
  return { filesApi, opened: filesApi.open([folder("libs", JARS)]) };
}

test("a slow folder shows its jars before they are open, and no verdict is final until all are", async () => {
  const seen = [];
  const { filesApi, opened } = slowOpening((api, { scan }) => {
    const nodes = api.treeChildren(api.treeChildren(null)[0].id);
    const tree = nodes.map(({ label, kind, hasChildren }) => `${kind} ${label}${hasChildren ? "+" : ""}`).join(", ");
    seen.push([tree, scan.phase, api.overview().final]);
  });
  await opened;
  expect(seen.slice(0, 3)).toEqual([
    ["archive a.jar, archive b.jar, archive c.jar", "running", false],
    ["archive a.jar+, archive b.jar, archive c.jar", "running", false],
    ["archive a.jar+, archive b.jar+, archive c.jar", "running", false],
  ]);
  const report = await reportOf(filesApi);
  expect(report.minimumJava).toBe(17);
  expect(report.sources.map(({ path }) => path)).toEqual(["libs", "libs/a.jar", "libs/b.jar", "libs/c.jar"]);
});

test("a class is found in a jar that was opened after an earlier look-up", async () => {
  const { filesApi, opened } = slowOpening((api) => api.listClasses({ limit: 10 }));
  await opened;
  expect(await filesApi.locateClass({ page: "class", name: "p.C" })).toMatchObject({ source: "libs/c.jar" });
});

test("a folder that is closed while it opens stays closed", async () => {
  const { filesApi, opened } = slowOpening((api, { files }, step) => step === 1 && api.close(files[0].id));
  expect(await opened).toMatchObject({ opened: [], byInput: [undefined], refused: [] });
  expect(await reportOf(filesApi)).toMatchObject({ minimumJava: null, sources: [] });
});

test("a scan that is cancelled while the folder opens does not start", async () => {
  let phase;
  const { opened } = slowOpening((api, { scan }, step) => {
    phase = scan.phase;
    if (step === 1) api.cancelScan();
  });
  await opened;
  expect(phase).toBe("cancelled");
});

test("small jars in a folder have their versions, manifests and faults without the scan", async () => {
  const { filesApi } = createWorkspace({ ...inProcess, scan: { width: 1, run: () => new Promise(() => {}) } });
  const release = zip({
    "META-INF/MANIFEST.MF": "Multi-Release: true\n",
    "p/M.class": classBytes("p/M", 52),
    "META-INF/versions/21/p/M.class": classBytes("p/M", 65),
  });
  await filesApi.open([folder("libs", { ...JARS, "b-page.jar": "<html></html>", "empty.jar": "", "m.jar": release })]);
  const overview = filesApi.overview();
  expect(overview).toMatchObject({ final: true, verdict: { major: 61 }, majors: { 52: 2, 55: 1, 61: 1, 65: 1 } });
  expect(overview.problems.map(({ entry }) => entry)).toEqual(["b-page.jar", "empty.jar"]);
  expect(overview.sources.filter(({ multiRelease }) => multiRelease).map(({ path }) => path)).toEqual(["libs/m.jar"]);
});

test("a folder of more jars than one stream takes gives each its own classes", async () => {
  const numbers = Array.from({ length: 250 }, (_, at) => at + 100);
  const { report } = await scanned(
    folder(
      "libs",
      Object.fromEntries(numbers.map((n) => [`${n}.jar`, jar([`p/C${"x".repeat(n % 7)}${n}`], 45 + (n % 20))])),
    ),
  );
  expect(report.sources.slice(1).map(({ path, majors }) => [path, majors])).toEqual(
    numbers.map((n) => [`libs/${n}.jar`, { [45 + (n % 20)]: 1 }]),
  );
});
