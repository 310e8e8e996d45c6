import { expose, wrap } from "comlink";
import { expect, test } from "vitest";
import { allowPieces, inPieces } from "./pieces.ts";

const numbers = (length) => Array.from({ length }, (_, at) => ({ at }));

async function sent(reply) {
  allowPieces();
  const { port1, port2 } = new MessageChannel();
  const sizes = [];
  port2.addEventListener("message", ({ data }) => sizes.push(JSON.stringify(data).length));
  expose(() => inPieces(reply), port1);
  const received = await wrap(port2)();
  port1.close();
  return { received, firstMessage: sizes[0] };
}

test.each([
  ["a list", numbers(4001)],
  ["two lists in an object", { name: "a", body: { rows: numbers(6000), gutter: { jumps: numbers(2500) }, few: [1] } }],
])("%s arrives whole, though not in the reply's own message", async (_, reply) => {
  const { received, firstMessage } = await sent(reply);
  expect(received).toEqual(reply);
  expect(firstMessage).toBeLessThan(500);
});

test.each([[undefined], [null], [new Map([["a", 1]])], [{ rows: numbers(3), bytes: new Uint8Array(5000) }]])(
  "a reply without a long list is left as it is",
  (reply) => expect(inPieces(reply)).toBe(reply),
);
