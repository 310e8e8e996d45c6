import { createHash } from "node:crypto";
import { mkdtempSync, openAsBlob, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { afterEach, expect, test, vi } from "vitest";
import { hashFile } from "./hash.ts";
import type { FilesApi, WorkspaceState } from "./protocol.ts";
import { scanBatch } from "./scan-batch.ts";
import { classBytes, file, folder, inProcess, jar, join, reportOf, scanned, zip } from "./test-support.ts";
import { createWorkspace } from "./workspace.ts";

afterEach(() => void vi.unstubAllGlobals());

function outline(api: FilesApi, id: string | null = null, indent = ""): string[] {
  return api.treeChildren(id).flatMap((node) => {
    const line = `${indent}${node.kind} ${node.label}${node.java ? ` [${node.java}]` : ""}`;
    return [line, ...outline(api, node.id, `${indent} `)];
  });
}

/** A workspace whose scan stands still until it is released. */
function held() {
  let release: (() => void) | undefined;
  const gate = new Promise<void>((resolve) => (release = resolve));
  const scan = vi.fn((batch: Parameters<typeof scanBatch>[0]) => gate.then(() => scanBatch(batch)));
  const workspace = createWorkspace({ ...inProcess, scan: { width: 1, run: scan } });
  const states: WorkspaceState[] = [];
  workspace.filesApi.subscribe((state) => states.push(state));
  return { ...workspace, release: () => release?.(), scan, states };
}

const many = Array.from({ length: 2500 }, (_, index) => `p/C${index}`);

test("the tree compacts packages, keeps folders apart and badges archives", async () => {
  const boot = zip({
    "META-INF/maven/g/pom.xml": "",
    "BOOT-INF/lib/b.jar": jar(["q/r/B"], 61),
    "BOOT-INF/classes/com/app/Main.class": classBytes("com/app/Main"),
    "org/boot/__proto__.class": classBytes("org/boot/__proto__"),
  });
  const { filesApi } = await scanned(file("app.jar", boot));
  expect(outline(filesApi)).toEqual([
    "archive app.jar [17]",
    " package org.boot",
    "  class __proto__",
    " folder BOOT-INF",
    "  folder classes",
    "   package com.app",
    "    class Main",
    "  folder lib",
    "   archive b.jar [17]",
    "    package q.r",
    "     class B",
    " folder META-INF/maven/g",
    "  resource pom.xml",
  ]);
  const found = await filesApi.locateClass({ page: "class", name: "q.r.B" });
  const labels = found?.treePath.map(
    (id, at, path) => filesApi.treeChildren(path[at - 1] ?? null).find((node) => node.id === id)?.label,
  );
  expect(labels).toEqual(["app.jar", "BOOT-INF", "lib", "b.jar", "q.r", "B"]);
});

test("a class opens ahead of the scan, and a name that only the scan knows waits for it", async () => {
  const { filesApi, loadClass, release } = held();
  await filesApi.open([folder("classes", { "java/main/p/A.class": classBytes("p/A") })]);
  const guessed = await filesApi.locateClass({ page: "class", name: "java.main.p.A" });
  expect(guessed && (await loadClass(guessed.id)).classFile.name).toBe("p/A");
  expect(filesApi.overview().final).toBe(false);
  const waiting = filesApi.locateClass({ page: "class", name: "p.A" });
  release();
  expect((await waiting)?.id).toBe(guessed?.id);
  expect((await filesApi.locateClass({ page: "class", name: "java.main.p.A" }))?.to.name).toBe("p.A");
  expect(await filesApi.locateClass({ page: "class", name: "p.Absent" })).toBeNull();
  expect(outline(filesApi)).toEqual(["folder classes [8]", " folder java/main", "  package p", "   class A"]);
});

test("a loose class has its true name and its hash at once", async () => {
  const bytes = classBytes("p/A");
  const { onlyClass } = await createWorkspace(inProcess).filesApi.open([file("download", bytes)]);
  expect(onlyClass).toEqual({
    page: "class",
    name: "p.A",
    in: "download",
    file: createHash("sha256").update(bytes).digest("hex").slice(0, 16),
  });
});

test("hashing works without crypto.subtle", async () => {
  vi.stubGlobal("crypto", {});
  expect(await hashFile(new Blob(["abc"]))).toBe("ba7816bf8f01cfea");
});

test("an address picks its file by hash, and falls back to the name", async () => {
  const second = jar(["A"], 55);
  const { filesApi } = await scanned(file("a.jar", jar(["A"])), file("b.jar", second));
  const hash = await hashFile(new Blob([second]));
  expect((await filesApi.locateClass({ page: "class", name: "A", file: hash }))?.source).toBe("b.jar");
  expect((await filesApi.locateClass({ page: "class", name: "A", file: "0", entry: "9" }))?.source).toBe("a.jar");
});

test("the class path prefers the same source, then the same file, and base classes", async () => {
  const inner = zip({
    "META-INF/versions/11/S.class": classBytes("S", 55),
    "S.class": classBytes("S", 53),
    "U.class": classBytes("U"),
  });
  const outer = zip({ "S.class": classBytes("S", 51), "F.class": classBytes("F", 51), "in.jar": inner });
  const { filesApi, loadClass } = await scanned(file("other.jar", jar(["S", "F", "O"], 50)), file("app.jar", outer));
  const user = await filesApi.locateClass({ page: "class", name: "U" });
  const { classPath } = await loadClass(user?.id ?? "0:0");
  const majors = await Promise.all(["S", "F", "O", "Absent"].map(async (name) => (await classPath.load(name))?.major));
  expect(majors).toEqual([53, 51, 50, undefined]);
});

test("the verdict names the classes to blame and leaves out the exempt", async () => {
  const entries = {
    "A.class": classBytes("A"),
    "B.class": classBytes("B", 55),
    "module-info.class": classBytes("module-info", 69),
    "META-INF/versions/21/A.class": classBytes("A", 65),
  };
  expect((await scanned(file("a.jar", zip(entries)))).filesApi.overview()).toMatchObject({
    final: true,
    verdict: { major: 55, classCount: 1, classes: [{ name: "B" }], sources: [{ path: "a.jar", classCount: 1 }] },
    exempt: { moduleInfo: 1, versioned: 1 },
    sources: [{ versionedReleases: [21] }],
  });
});

test("a cancelled scan stands still, and the report finishes it", async () => {
  const { filesApi, release, states } = held();
  await filesApi.open([file("a.jar", jar(many))]);
  filesApi.cancelScan();
  release();
  expect(await filesApi.locateClass({ page: "class", name: "Absent" })).toBeNull();
  expect(states.at(-1)?.scan).toEqual({ phase: "cancelled", done: 0, total: 2500 });
  expect((await reportOf(filesApi)).sources[0]?.majors).toEqual({ 52: 2500 });
  await vi.waitFor(() => expect(states.at(-1)?.scan).toEqual({ phase: "done", done: 2500, total: 2500 }));
});

test("closing a file stops its scan and forgets its entries", async () => {
  const { filesApi, loadClass, release, scan } = held();
  const { opened } = await filesApi.open([file("a.jar", jar(many)), file("b.jar", jar(["B"]))]);
  const [first] = filesApi.listClasses({ limit: 1 }).rows;
  filesApi.close(opened[0] ?? 0);
  release();
  expect((await reportOf(filesApi)).sources).toMatchObject([{ path: "b.jar", majors: { 52: 1 } }]);
  expect(scan).toHaveBeenCalledTimes(2);
  await expect(loadClass(first?.id ?? "0:0")).rejects.toThrow("closed");
});

test("classes in a lost batch become problems", async () => {
  const { filesApi } = createWorkspace({
    ...inProcess,
    scan: { width: 1, run: () => Promise.reject(new Error("dead")) },
  });
  await filesApi.open([file("a.jar", jar(["A"]))]);
  expect((await reportOf(filesApi)).sources[0]?.problems[0]?.message).toMatch(/^A.class was skipped/);
});

test("a file that changes on disk gives a message that says so", async () => {
  const directory = mkdtempSync(`${tmpdir()}/classlens-`);
  writeFileSync(`${directory}/a.jar`, jar(["A"]));
  const { filesApi, loadClass } = await scanned({
    kind: "file",
    file: new File([await openAsBlob(`${directory}/a.jar`)], "a.jar"),
  });
  writeFileSync(`${directory}/a.jar`, jar(["A", "B"]));
  await expect(loadClass(filesApi.listClasses({ limit: 1 }).rows[0]?.id ?? "0:0")).rejects.toThrow(
    /^a.jar: A.class .* on disk/,
  );
  rmSync(directory, { recursive: true });
});

test.each([
  ["cart", ["shop.Cart", "shop.CartItem", "old.ShoppingCart", "cart.Total"]],
  ["NPE", ["lang.NullPointerException", "lang.Unprepared"]],
  ["shop.ci", ["shop.CartItem"]],
  ["(", []],
])("finds %s, best first", async (query, names) => {
  const all = [
    "cart/Total",
    "old/ShoppingCart",
    "shop/CartItem",
    "shop/Cart",
    "lang/Unprepared",
    "lang/NullPointerException",
  ];
  const { filesApi } = await scanned(file("a.jar", jar(all)));
  expect(filesApi.findClasses(query, 4).map(({ name }) => name)).toEqual(names);
});

test.each([
  ["UTF-8 with a mark", join("\ufeffé\r\n\tb\u202e\n"), { encoding: "UTF-8", lines: ["é", "\tb\\u202e"], cut: false }],
  ["UTF-16", Uint8Array.of(0xfe, 0xff, 0, 0xe9), { encoding: "UTF-16BE", lines: ["é"] }],
  ["Latin-1", Uint8Array.of(0x61, 0xe9), { encoding: "ISO-8859-1", lines: ["aé"] }],
  ["a long text, cut", "€".repeat(1e6), { encoding: "UTF-8", cut: true }],
  ["a binary", join("\x7fELF\0\0"), { kind: "binary", description: expect.stringContaining("ELF") }],
])("reads %s", async (_, content, expected) => {
  const { filesApi } = await scanned(file("a.jar", zip({ entry: content })));
  const found = await filesApi.locateEntry({ page: "entry", path: "entry" });
  expect(await filesApi.entryContent(found?.id ?? "0:0")).toMatchObject(expected);
});
