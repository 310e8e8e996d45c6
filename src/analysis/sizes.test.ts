import { expect, test } from "vitest";
import { methodSize } from "./sizes.ts";

test.each([
  [35, "tiny", "small"],
  [325, "small", "large"],
  [8000, "large", "huge"],
  [65_535, "near-limit", "over-limit"],
])("the limit of %i bytes is passed by one byte more", (limit, within, past) => {
  expect([methodSize(limit).kind, methodSize(limit + 1).kind]).toEqual([within, past]);
});
