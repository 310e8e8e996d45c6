import { expect, test } from "vitest";
import { KERNEL_CODE } from "../../src/archive/kernel-code.ts";
import { compileKernel } from "./compile.ts";

test("the committed WebAssembly is what its source compiles to", async () => {
  expect(KERNEL_CODE).toBe(await compileKernel());
});
