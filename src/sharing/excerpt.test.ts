import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { kotlinHome } from "../../tools/inputs.ts";
import { parseFragment } from "../links/fragment.ts";
import { bytecodeView } from "../views/bytecode/bytecode-view.ts";
import { methodKey } from "../views/format/members.ts";
import { poolView } from "../views/pool/pool-view.ts";
import { plainText } from "../views/rich.ts";
import { linkWithCode } from "../views/share-links.ts";
import { classesIn, contextOf } from "../views/test-support.ts";
import { unpackCode } from "./code.ts";
import { excerptOf } from "./excerpt.ts";

const FETCH_MS = 600_000;

function largestOfStdlib(count: number) {
  const entries = unzipSync(readFileSync(`${kotlinHome("2.4.20")}/lib/kotlin-stdlib.jar`));
  const classes = Object.entries(entries).flatMap(([name, bytes]) => (name.endsWith(".class") ? [bytes] : []));
  return classes.toSorted((a, b) => b.length - a.length).slice(0, count);
}

async function shown(context, key) {
  const { declaration, faults, body } = (await bytecodeView(context, key))!;
  const { rows = [], handlers = [] } = body.kind === "code" ? body : {};
  return [
    plainText(declaration),
    ...faults,
    ...rows.map((row) => `${row.line} ${row.pc} ${row.mnemonic} #${row.index} ${plainText(row.operand)}`),
    ...handlers.map((row) => plainText([...row.range, ...row.handler, ...row.caught])),
  ].join("\n");
}

async function expectSameInExcerpts(classes) {
  let methods = 0;
  for (const bytes of classes) {
    const whole = contextOf(bytes);
    for (const method of whole.classFile.methods) {
      const excerpt = contextOf(excerptOf(whole.classFile, { members: [method] })!);
      expect([excerpt.classFile.fault, excerpt.classFile.methods.length]).toEqual([undefined, 1]);
      expect(await shown(excerpt, methodKey(method))).toBe(await shown(whole, methodKey(method)));
      methods++;
    }
  }
  return methods;
}

test("an excerpt shows each method of the fixtures as the whole class does", async () => {
  const classes = ["java", "generated", "kotlin"].flatMap((jar) => [...classesIn(`classes/${jar}.jar`).values()]);
  expect(await expectSameInExcerpts(classes)).toBeGreaterThan(300);
});

test("and each method of kotlin-stdlib.jar's five largest classes", { timeout: FETCH_MS }, async () => {
  expect(await expectSameInExcerpts(largestOfStdlib(5))).toBeGreaterThan(3000);
});

test("the largest class is shared as an excerpt, with the Kotlin declaration", { timeout: FETCH_MS }, () => {
  const address = { page: "class", name: "kotlin.collections.ArraysKt___ArraysKt", method: "sum([I)I", pc: 6 } as const;
  const { url, carries } = linkWithCode(contextOf(largestOfStdlib(1)[0]!), address, "https://example.test/");
  expect([carries, url.length <= 8000]).toEqual(["member", true]);
  const parsed = parseFragment(new URL(url).hash);
  expect(parsed).toMatchObject({ address });
  const { bytes, excerpt } = unpackCode(parsed.address.code);
  expect(excerpt?.kotlin).toBe("fun IntArray.sum(): Int");
  const constants = poolView({ ...contextOf(bytes), excerpt }).rows.map(({ text }) => text);
  expect(constants).toContain("([I)I");
  expect(constants).not.toContain("");
  expect(constants).not.toContain("binarySearch");
});
