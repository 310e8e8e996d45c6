import fc from "fast-check";
import { expect, it } from "vitest";
import { layOutGutter, MAX_ARROW_LANES } from "./gutter.ts";

it("puts an inner jump nearer to the instructions than the one around it", () => {
  const { arrows } = layOutGutter(
    10,
    [
      { from: 0, to: 9 },
      { from: 2, to: 4 },
      { from: 5, to: 7 },
    ],
    [],
  );
  expect(arrows.map(({ lane }) => lane)).toEqual([1, 0, 0]);
});

it("never lets two arrows share a row of a lane, nor takes more lanes than the cap", () => {
  const row = fc.nat(59);
  fc.assert(
    fc.property(fc.array(fc.record({ from: row, to: row }), { maxLength: 60, size: "max" }), (edges) => {
      const { jumps, arrows, arrowLanes } = layOutGutter(60, edges, []);
      expect(arrowLanes.length).toBeLessThanOrEqual(MAX_ARROW_LANES);
      for (const lane of arrowLanes) {
        lane.forEach(({ first }, at) => expect(first).toBeGreaterThan(lane[at - 1]?.last ?? -1));
      }
      for (const { from, to, arrow } of jumps) {
        expect(arrows[arrow]?.first).toBeLessThanOrEqual(Math.min(from, to));
        expect(arrows[arrow]?.last).toBeGreaterThanOrEqual(Math.max(from, to));
      }
    }),
    { seed: 1, numRuns: 50 },
  );
});
