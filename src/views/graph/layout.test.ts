import { expect, test } from "vitest";
import { layOut } from "./layout.ts";

test("an edge from a block to itself starts and ends at its side, and enters no block", () => {
  const size = { width: 200, height: 44 };
  const links = [
    [1, 1],
    [0, 1],
    [0, 2],
  ] as const;
  const { nodes, edges } = layOut({
    nodes: [0, 1, 2].map((id) => ({ id, ...size })),
    edges: links.map(([from, to]) => ({ from, to, width: 30, height: 16, weight: 1 })),
  });
  const points = edges[0]?.points ?? [];
  const side = (nodes[1]?.x ?? NaN) + size.width;
  expect([points[0]?.x, points.at(-1)?.x]).toEqual([side, side]);
  const inside = points.filter(({ x, y }) =>
    nodes.some((node) => x > node.x && x < node.x + size.width && y > node.y && y < node.y + size.height),
  );
  expect(inside).toEqual([]);
});
