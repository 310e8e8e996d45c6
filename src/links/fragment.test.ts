import fc from "fast-check";
import { expect, test } from "vitest";
import { formatFragment, parseFragment } from "./fragment.ts";

const addressOf = (fragment: string) => {
  const parsed = parseFragment(fragment);
  return parsed.ok ? parsed.address : parsed.message;
};

// Format 1. These are public: never edit one, only add.
test.each([
  ["", { page: "home" }],
  ["#/", { page: "home" }],
  ["#/?major=61&source=app.jar%21%2Flib%2Fb.jar", { page: "home", major: 61, source: "app.jar!/lib/b.jar" }],
  ["#/versions", { page: "versions" }],
  ["#/class/shop.Cart", { page: "class", name: "shop.Cart" }],
  [
    "#/class/shop.Cart?view=bytecode&method=clear$shop()V&pc=4",
    { page: "class", name: "shop.Cart", view: "bytecode", method: "clear$shop()V", pc: 4 },
  ],
  [
    "#/class/shop.Cart%24Item?view=pool&index=45&file=0123456789abcdef&entry=3.17",
    { page: "class", name: "shop.Cart$Item", view: "pool", index: 45, file: "0123456789abcdef", entry: "3.17" },
  ],
  ["#/class/A?field=n%3AI&row=x", { page: "class", name: "A", field: "n:I", row: "x" }],
  ["#/class/A?view=hex&byte=10", { page: "class", name: "A", view: "hex", byte: 10 }],
  ["#/class/A?view=javap&line=3&switches=c.p", { page: "class", name: "A", view: "javap", line: 3, switches: "c.p" }],
  ["#/class/A?view=source&text=decompiled", { page: "class", name: "A", view: "source", text: "decompiled" }],
  ["#/entry/META-INF%2FMANIFEST.MF", { page: "entry", path: "META-INF/MANIFEST.MF" }],
  ["#/entry/META-INF/MANIFEST.MF?v=1", { page: "entry", path: "META-INF/MANIFEST.MF" }],
  ["#/search?q=a%20b", { page: "search", q: "a b" }],
  [
    "#/search?q=%5Ea&kinds=class.method&case=1&regex=1",
    { page: "search", q: "^a", kinds: "class.method", case: true, regex: true },
  ],
  ["#/usages?class=a.B", { page: "usages", class: "a.B" }],
  ["#/usages?class=a.B&method=size()I", { page: "usages", class: "a.B", method: "size()I" }],
  ["#/usages?class=a.B&field=n%3AI", { page: "usages", class: "a.B", field: "n:I" }],
  ["#/usages?string=", { page: "usages", string: "" }],
  ["#/compare", { page: "compare" }],
  [
    "#/compare?old=a.jar&new=b.jar&class=a.B&method=size()I",
    { page: "compare", old: "a.jar", new: "b.jar", class: "a.B", method: "size()I" },
  ],
  [
    "#/compare?old=a.jar&oldEntry=0&new=a.jar&newEntry=3&field=n%3AI",
    { page: "compare", old: "a.jar", oldEntry: 0, new: "a.jar", newEntry: 3, field: "n:I" },
  ],
])("the frozen address %s keeps its meaning", (fragment, address) => {
  expect(addressOf(fragment)).toEqual(address);
});

test("a plus sign is not a space, and a stray percent sign stays", () => {
  expect(addressOf("#/class/A?method=a+b%()V")).toMatchObject({ method: "a+b%()V" });
});

test("a later format or an unknown page gets a message", () => {
  expect(addressOf("#/class/A?v=2")).toMatch(/newer Classlens/);
  expect(addressOf("#/cla")).toMatch(/names no page/);
});

const anyUnit = fc.oneof(
  fc.integer({ min: 0, max: 0xffff }),
  fc.integer({ min: 0xd800, max: 0xdfff }),
  fc.integer({ min: 0, max: 127 }),
);
const oddName = fc.array(anyUnit, { minLength: 1 }).map((units) => String.fromCharCode(...units));

test("any class and method name comes back from a URL, in characters that chat leaves alone", () => {
  fc.assert(
    fc.property(oddName, oddName, (name, method) => {
      const address = { page: "class", name, method } as const;
      const { hash } = new URL(`https://example.test/${formatFragment(address)}`);
      expect(hash).toMatch(/^#[\w%./?&=-]*[A-Za-z0-9]$/);
      expect(addressOf(hash)).toEqual(address);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
