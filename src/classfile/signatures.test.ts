import { expect, it } from "vitest";
import {
  javaTypeName,
  parseClassSignature,
  parseFieldDescriptor,
  parseFieldSignature,
  parseMethodDescriptor,
  parseMethodSignature,
  slotSize,
} from "./index.ts";

it("reads a method descriptor", () => {
  const method = parseMethodDescriptor("(J[[DLjava/util/Map$Entry;)V");
  expect(method?.parameters.map(javaTypeName)).toEqual(["long", "double[][]", "java.util.Map$Entry"]);
  expect(method?.parameters.map(slotSize)).toEqual([2, 1, 1]);
  expect(method?.returns).toEqual({ kind: "primitive", name: "void" });
});

it.each(["", "V", "L;", "La", "II", "[", "(", "(V)V", "()", "()II", `${"[".repeat(257)}I`])(
  "refuses bad type %#",
  (text) => {
    for (const parse of [parseFieldDescriptor, parseMethodDescriptor, parseFieldSignature, parseMethodSignature]) {
      expect(parse(text)).toBeUndefined();
    }
  },
);

it("reads bounds, wildcards and inner classes", () => {
  expect(parseClassSignature("<T::La/B;:La/C;>Lp/O<TT;>.I<*-[I>;La/D;")).toMatchObject({
    typeParameters: [{ name: "T", classBound: undefined, interfaceBounds: [{ name: "a/B" }, { name: "a/C" }] }],
    superclass: {
      name: "I",
      typeArguments: [{ kind: "any" }, { kind: "super", type: { kind: "array", element: { name: "int" } } }],
      outer: { name: "p/O", typeArguments: [{ kind: "exact", type: { kind: "variable", name: "T" } }] },
    },
    interfaces: [{ name: "a/D" }],
  });
});

it("reads what a method throws", () => {
  expect(parseMethodSignature("<E:La;>(I)V^TE;")?.throws).toEqual([{ kind: "variable", name: "E" }]);
});

it("gives up on types that nest without end", () => {
  expect(parseFieldSignature(`${"La<".repeat(9000)}La;${">;".repeat(9000)}`)).toBeUndefined();
  expect(parseFieldSignature(`La${".b".repeat(9000)};`)).toBeUndefined();
});
