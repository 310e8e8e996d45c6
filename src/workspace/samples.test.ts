import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { file, scanned } from "./test-support.ts";

interface Expected {
  readonly why: string;
  readonly refused?: string;
  readonly minimumJava?: number;
  readonly sources?: Record<string, { readonly problems?: string[] }>;
}

const sample = (name: string) =>
  new Uint8Array(readFileSync(new URL(`../../fixtures/samples/${name}`, import.meta.url)));
const samples = Object.entries<Expected>(JSON.parse(new TextDecoder().decode(sample("expected.json"))));

test.each(samples.map(([name, expected]) => [name, expected.why, expected] as const))(
  "%s: %s",
  async (name, _, expected) => {
    const { refused, report } = await scanned(file(name, sample(name)));
    if (expected.refused) {
      expect(refused).toHaveLength(1);
      expect(refused[0]?.startsWith(name)).toBe(true);
      expect(refused[0]?.slice(name.length)).toMatch(new RegExp(expected.refused));
    }
    expect(report.minimumJava).toBe(expected.minimumJava ?? null);
    const sources = Object.entries(expected.sources ?? {});
    expect(report.sources.map(({ path }) => path)).toEqual(sources.map(([suffix]) => name + suffix));
    report.sources.forEach((source, at) => {
      const found = { ...source, problems: source.problems.map(({ entry }) => entry) };
      expect(found).toEqual({ ...found, problems: [], ...sources[at]?.[1] });
    });
  },
);

test("the report keeps its published shape", async () => {
  const { report } = await scanned(
    ...["shop.jar", "one-broken.jar", "library.aar"].map((name) => file(name, sample(name))),
  );
  const plain = { preview: false, multiRelease: false, kotlinMetadata: {}, problems: [] };
  const message = "demo/B.class: constant #1 has unknown tag 60 (offset 0x0a).";
  // Keys may be added within a format, and none of these may change.
  expect(report).toMatchObject({
    format: 1,
    minimumJava: 17,
    sources: [
      { ...plain, path: "shop.jar", majors: { 61: 7 }, minimumJava: 17, kotlinMetadata: { "2.4.0": 7 } },
      {
        ...plain,
        path: "one-broken.jar",
        majors: { 52: 3 },
        minimumJava: 8,
        problems: [{ entry: "demo/B.class", message }],
      },
      { ...plain, path: "library.aar", majors: {}, minimumJava: null },
      { ...plain, path: "library.aar!/classes.jar", majors: { 55: 1 }, minimumJava: 11 },
    ],
    findings: [{ kind: "duplicate-class", subject: "demo/A", source: expect.any(String), entry: "demo/A.class" }],
  });
});

test("two entries of one name are both listed, and each has its own address", async () => {
  const { filesApi } = await scanned(file("twice.jar", sample("same-name-twice.jar")));
  const { rows } = filesApi.listClasses({ limit: 10 });
  expect(rows.map(({ major }) => major)).toEqual([52, 55]);
  for (const row of rows)
    expect(await filesApi.locateClass(row.to)).toMatchObject({ id: row.id, copies: [{ name: row.name }] });
});

test("a damaged archive ends in a result or in one of our own messages", async () => {
  const names = fc.constantFrom(
    "zip64.jar",
    "boot-with-script.jar",
    "multi-release.jar",
    "streamed.jar",
    "library.aar",
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 0x2f, 0x80, 0xff)), { minLength: 1, maxLength: 8 });
  const property = fc.asyncProperty(names, edits, async (name, changes) => {
    const bytes = sample(name);
    for (const [at, value] of changes) bytes[at % bytes.length] = value;
    const { refused, report, filesApi } = await scanned(file(name, bytes));
    expect(JSON.stringify([refused, report])).not.toMatch(/could not be read|memory|on disk|skipped/);
    const walk = (id: string | null): void => filesApi.treeChildren(id).forEach((node) => walk(node.id));
    walk(null);
  });
  await fc.assert(property, { seed: 1, numRuns: 600 });
});
