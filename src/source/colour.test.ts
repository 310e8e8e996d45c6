import { expect, test } from "vitest";
import { colour } from "./colour.ts";

test.each(["java", "kotlin"] as const)("a name with $ in it is one word in %s", async (language) => {
  const text = "return this$0.access$get($this$map$iv, 1);";
  const words = (await colour(text, language)).map(({ start, end, tone }) => `${tone} ${text.slice(start, end)}`);
  expect(words).toEqual(["keyword return", "member access$get", "number 1"]);
});
