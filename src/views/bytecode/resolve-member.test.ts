// The expected declarations follow JVMS 5.4.3.2 to 5.4.3.4.
import { expect, it } from "vitest";
import { Acc, parseClass, type ClassFile } from "../../classfile/index.ts";
import { u2 } from "../../classfile/test-support.ts";
import { resolveMember } from "./resolve-member.ts";
import { contextAmong } from "./test-support.ts";

const OBJECT = "java/lang/Object";
const [FIELD_REF, METHOD_REF] = [5, 6];

interface Shape {
  readonly isInterface?: boolean;
  readonly parent?: string;
  readonly interfaces?: readonly string[];
  /** The flags of a field `m` and a method `m`, if the class declares them. */
  readonly declares?: number;
}

const utf8 = (text: string): number[] => [1, ...u2(text.length), ...new TextEncoder().encode(text)];

/** A class whose pool refers to its own `m` as a field and as a method. */
function build(name: string, { isInterface, parent = OBJECT, interfaces = [], declares }: Shape): ClassFile {
  const classes = [name, parent, ...interfaces].flatMap((text, at) => [utf8(text), [7, ...u2(8 + 2 * at)]]);
  const pool = [
    utf8("m"),
    utf8("I"),
    utf8("()V"),
    [12, 0, 1, 0, 2],
    [9, 0, 9, 0, 4],
    [10, 0, 9, 0, 7],
    [12, 0, 1, 0, 3],
  ];
  const members = (descriptor: number): number[] => (declares === undefined ? [0] : [1, declares, 1, descriptor, 0]);
  const header = [isInterface ? Acc.INTERFACE : 0, 9, 11, interfaces.length, ...interfaces.map((_, at) => 13 + 2 * at)];
  const start = [0xcafe, 0xbabe, 0, 52, pool.length + classes.length + 1].flatMap(u2);
  const rest = [...header, ...members(2), ...members(3), 0].flatMap(u2);
  return parseClass(Uint8Array.from([...start, ...pool.flat(), ...classes.flat(), ...rest]));
}

async function declarer(index: number, shapes: Readonly<Record<string, Shape>>): Promise<string | undefined> {
  const files = Object.entries(shapes).map(([name, shape]) => build(name, shape));
  const target = await resolveMember(contextAmong(files, "A"), index);
  return target && ("name" in target ? target.name : "A");
}

const DEFAULT: Shape = { isInterface: true, declares: Acc.PUBLIC };

it("seeks a field in interfaces first, and a method in superclasses first", async () => {
  const shapes = { A: { parent: "B", interfaces: ["I"] }, B: { declares: Acc.PUBLIC }, I: DEFAULT };
  expect(await declarer(FIELD_REF, shapes)).toBe("I");
  expect(await declarer(METHOD_REF, shapes)).toBe("B");
});

it("takes the most specific interface's method", async () => {
  const shapes = { A: { interfaces: ["I", "J"] }, I: DEFAULT, J: { ...DEFAULT, interfaces: ["I"] } };
  expect(await declarer(METHOD_REF, shapes)).toBe("J");
});

it("does not inherit an interface's static method", async () => {
  expect(
    await declarer(METHOD_REF, { A: { interfaces: ["I"] }, I: { ...DEFAULT, declares: Acc.STATIC } }),
  ).toBeUndefined();
});

it("does not guess at a default method when a superclass is not open", async () => {
  expect(await declarer(METHOD_REF, { A: { parent: "Closed", interfaces: ["I"] }, I: DEFAULT })).toBeUndefined();
});

it.each([FIELD_REF, METHOD_REF])("ends on a cycle of supertypes (#%i)", async (index) => {
  const shapes = { A: { parent: "B", interfaces: ["I"] }, B: { parent: "A" }, I: { interfaces: ["I"] } };
  expect(await declarer(index, shapes)).toBeUndefined();
});
