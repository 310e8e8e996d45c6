import { expect, test } from "vitest";
import { plainText } from "../../views/rich.ts";
import { lineSpans } from "./line-spans.ts";

// The lines are in the shapes that JDK 25's javap prints.
test.each([
  ["   #12 = NameAndType        #9:#13        // applyAsInt:()V", [12, 9, 13]],
  ["   #28 = InvokeDynamic      #6:#29        // #6:get:()V", [28, 29]],
  ["  #166 = MethodHandle       6:#167        // REF_invokeStatic A.f:()V", [166, 167]],
  ["    #3 = Utf8               see #12 // and #13", [3]],
  ["         0: invokedynamic #22,  0             // InvokeDynamic #3:apply:()V", [22]],
  ["         0: ldc           #7                  // String issue #9", [7]],
  ["  0: #12(#13=s#14,#15=[I#16,e#17.#18])", [12, 13, 14, 15, 16, 17, 18]],
  ['      value="#12"', []],
  ["      #210 Hello, #1", [210]],
  ["  public static final #239= #235 of #237; // Lookup=class L of class M", [239, 235, 237]],
  ["  super_class: #0", []],
  ["Signature: #31                          // <T:Ljava/lang/Object;>", [31]],
])("only pool numbers are links in: %s", (line, indices) => {
  const spans = lineSpans(line);
  expect(spans.flatMap((span) => span.to?.index ?? [])).toEqual(indices);
  expect(plainText(spans)).toBe(line);
});
