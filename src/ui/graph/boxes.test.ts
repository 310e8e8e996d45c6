import { expect, test } from "vitest";
import type { GraphRow } from "../../views/graph/model.ts";
import { boxOf } from "./boxes.ts";

const rows = Array.from({ length: 1000 }, (_, pc): GraphRow => ({
  pc,
  mnemonic: "nop",
  category: "other",
  operand: [],
  title: undefined,
}));
const folds = (page?: number): unknown[] =>
  boxOf({ pc: 0, heading: "", reachable: true, rows }, page).lines.filter((line) => "hidden" in line);

test("a long block folds all but its ends and the open page", () => {
  expect(folds()).toEqual([{ pc: 6, hidden: 988 }]);
  expect(folds(1)).toEqual([
    { pc: 6, hidden: 194 },
    { pc: 400, hidden: 594 },
  ]);
});
