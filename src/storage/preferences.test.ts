import { afterEach, expect, test, vi } from "vitest";
import { readPreferences, writePreferences } from "./preferences.ts";

function storageHolding(text: string) {
  const items = new Map([["classlens.preferences", text]]);
  vi.stubGlobal("localStorage", { getItem: (key: string) => items.get(key), setItem: items.set.bind(items) });
  return items;
}

afterEach(() => vi.unstubAllGlobals());

test("the frozen format 1 opens whole", () => {
  storageHolding('{"format":1,"theme":"dark","panes":{"file-tree-left":22.5}}');
  expect(readPreferences()).toMatchObject({ theme: "dark", panes: { "file-tree-left": 22.5 } });
});

test("damaged preferences give the defaults", () => {
  storageHolding('{"theme":');
  expect(readPreferences()).toMatchObject({ theme: "system", panes: {} });
});

test("a write keeps what a newer release stored", () => {
  const items = storageHolding('{"format":2,"font":"serif"}');
  writePreferences({ theme: "light" });
  expect(JSON.parse(items.get("classlens.preferences")!)).toEqual({ format: 2, font: "serif", theme: "light" });
});

test("a choice holds while storage is blocked", () => {
  writePreferences({ theme: "dark" });
  expect(readPreferences().theme).toBe("dark");
});
