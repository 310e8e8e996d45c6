import { expect, test } from "vitest";
import { fragmentIn } from "./pasted.ts";

const FRAGMENT = `#/class/shop.Cart?has=code&pc=4&code=1${"aB3".repeat(60)}`;
const LINK = `http://localhost:4173/tools/${FRAGMENT}`;

test.each([
  ["alone", LINK],
  ["in a sentence", `Look at ${LINK}. It is odd.`],
  ["in Markdown", `[this](${LINK})!`],
  ["in angle brackets", `<${LINK}>`],
  ["above a signature", `${LINK}\nThanks`],
  ["wrapped by mail", `${LINK.replace(/.{72}/g, "$&\r\n")}\r\n\r\nThanks`],
])("a link is found %s", (_, text) => {
  expect(fragmentIn(text)).toBe(FRAGMENT);
});

test("a typed address keeps its last semicolon", () => {
  expect(fragmentIn("#/class/A?method=f()Ljava/lang/String;")).toBe("#/class/A?method=f()Ljava/lang/String;");
});

test("other text is not a link", () => {
  expect(fragmentIn("https://example.test/#/home")).toBeUndefined();
});
