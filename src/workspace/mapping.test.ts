import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runRegexTask } from "../search/regex-tasks.ts";
import { Searcher } from "../search/searcher.ts";
import { findUsages } from "../search/usages.ts";
import { classView } from "../views/class/class-view.ts";
import { poolView } from "../views/pool/pool-view.ts";
import { plainText } from "../views/rich.ts";
import type { EntryId, FilesApi } from "./protocol.ts";
import { file, jar, scanned } from "./test-support.ts";

const TEXT = readFileSync("fixtures/obfuscated/mapping.txt", "utf8");
const JAR = file("shop.jar", new Uint8Array(readFileSync("fixtures/obfuscated/shop.jar")));
const MAPPING = file("any name", TEXT);

function leaves(api: FilesApi, id: string | null): string[] {
  return api
    .treeChildren(id)
    .flatMap((node) => (node.hasChildren ? leaves(api, node.id).map((leaf) => `${node.label}/${leaf}`) : node.label));
}

const idOf = (api: FilesApi, name: string): EntryId => api.findClasses(name, 1)[0]?.id ?? "0:0";

test.each([
  ["before", [MAPPING, JAR]],
  ["after", [JAR, MAPPING]],
])("a mapping opened %s its jar renames the tree, but no address", async (_, inputs) => {
  const { filesApi: api } = await scanned(...inputs);
  expect(leaves(api, null)).toContain("shop.jar/shop/pay/Receipt");
  expect(api.findClasses("GiftC", 1)).toMatchObject([{ name: "shop.cart.GiftCart", to: { name: "shop.a.b" } }]);
  api.showOriginalNames(false);
  expect(leaves(api, null)).toContain("shop.jar/shop/b/a");
  expect(api.findClasses("GiftC", 1)).toEqual([]);
});

test("the report is the same with a mapping as without", async () => {
  expect((await scanned(JAR, MAPPING)).report).toEqual((await scanned(JAR)).report);
});

test("tables name members, also those reached through a subclass", async () => {
  const { filesApi: api, loadClass, indexed } = await scanned(JAR, MAPPING);
  const pool = poolView(await loadClass(idOf(api, "Main"))).rows.map(({ text }) => text);
  expect(pool).toContain("shop.cart.GiftCart.checkout(): shop.pay.Receipt");
  expect(pool).toContain("shop.cart.GiftCart.totalCents: int");
  const rows = classView(await loadClass(idOf(api, "Cart"))).rows.map(({ value }) => plainText(value));
  expect(rows).toContain("private final List<Cart$Line> lines");
  const usages = findUsages(indexed, { page: "usages", class: "shop.a.a", method: "a(I)V" }, 9);
  expect(usages.rows.map(({ target }) => plainText(target))).toEqual(["GiftCart.applyDiscount(int): void"]);
});

test.each([false, true])("search finds original names while they are shown (regex: %s)", async (regex) => {
  const { filesApi: api, indexed } = await scanned(JAR, MAPPING);
  const searcher = new Searcher(indexed, () => ({ run: async (task) => runRegexTask(task), terminate: () => {} }));
  const search = (text: string): Promise<unknown> => searcher.search({ text, matchCase: false, regex }, [], 9);
  expect(await search("GiftCart")).toMatchObject({ total: 1 });
  const hit = { className: "shop.cart.Cart", to: { name: "shop.a.a", method: "a(I)V" } };
  expect(await search("discount")).toMatchObject({ rows: [hit] });
  api.showOriginalNames(false);
  expect(await search("discount")).toMatchObject({ total: 0 });
});

test("a bad line is named, the rest is used, and the mapping before is closed", async () => {
  const { filesApi: api } = await scanned(file("other.jar", jar(["x/Y"])));
  const first = await api.open([MAPPING]);
  const { warnings, closed } = await api.open([file("m.txt", `oops\n${TEXT}`)]);
  expect(warnings[0]).toBe("m.txt: line 1 is not a class, field or method. The rest of the mapping is used.");
  expect(closed).toEqual(first.byInput);
  expect(api.mappingStatus()).toEqual({ isShown: true, listed: 5, open: 1, matched: 0 });
});

test("a mapping without classes is refused", async () => {
  const { refused } = await scanned(file("m.txt", "# compiler: R8\n"));
  expect(refused).toEqual(["m.txt is a mapping that lists no class."]);
});
