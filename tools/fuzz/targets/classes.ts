/** What reads one class. */
import { basicBlocks, controlFlow } from "../../../src/analysis/blocks.ts";
import { analyseFlow } from "../../../src/analysis/frames/flow.ts";
import { decodeInstructions, findAttribute, parseClass, poolUses } from "../../../src/classfile/index.ts";
import { Layout } from "../../../src/classfile/layout.ts";
import { classStructure } from "../../../src/classfile/structure/class-structure.ts";
import { structureFault } from "../../../src/classfile/structure/verify.ts";
import { summariseLayout } from "../../../src/classfile/summary.ts";
import { ClassIndex } from "../../../src/index/class-index.ts";
import { SegmentBuilder } from "../../../src/index/segment-builder.ts";
import { javapText, type JavapOptions } from "../../../src/javap/index.ts";
import { declarationsJson } from "../../../src/kotlin/index.ts";
import { excerptOf } from "../../../src/sharing/excerpt.ts";
import { check } from "../oracle.ts";
import type { Input } from "../protocol.ts";
import { some } from "./some.ts";

const builder = new SegmentBuilder();

export function decodeClass(input: Input): void {
  const file = parseClass(input);
  poolUses(file);
  check(file.end <= input.length, "a class ends inside its file");
  check(summariseLayout(new Layout(input)).name === file.name, "the scan and the decoder read one name");
  const excerpt = excerptOf(file, { members: some(file.methods, 1, input) });
  check(!excerpt || file.fault !== undefined || !parseClass(excerpt).fault, "the excerpt of a sound class is sound");
}

export function indexClass(input: Input): void {
  builder.add(0, new Layout(input));
  const index = new ClassIndex();
  index.add(0, [0], builder.finish());
  check(index.classes.length < 2, "a class is indexed once");
}

export function javapOptions({ length }: Input): JavapOptions {
  const bit = (at: number): boolean => (length >> at) % 2 === 0;
  const visibility = length % 7 === 0 ? "protected" : "private";
  return { verbose: length % 3 > 0, code: bit(0), lines: bit(1), descriptors: bit(2), constants: bit(3), visibility };
}

export function writeJavap(input: Input): void {
  const text = javapText(parseClass(input), javapOptions(input), {
    path: "A.class",
    lastModified: undefined,
    sha256: "",
  });
  check(text.endsWith("\n"), "the text ends with a whole line");
}

export function coverBytes(input: Input): void {
  const fault = structureFault(classStructure(parseClass(input)), input, true);
  check(fault === undefined, `the structure covers each byte once (${fault})`);
}

export function followFlow(input: Input): void {
  const file = parseClass(input);
  for (const method of file.methods) {
    const code = findAttribute(method.attributes, "Code");
    if (!code) continue;
    const { instructions } = decodeInstructions(code);
    const blocks = basicBlocks(instructions, code.exceptionTable);
    if (blocks.length > 0) controlFlow(blocks, code.exceptionTable);
    const flow = analyseFlow(file, method);
    if (flow.kind !== "flow") continue;
    for (const { pc } of some(instructions, 4, input)) {
      check(!flow.stepAt(pc) || !flow.unreachable.has(pc), "an unreachable instruction has no frame");
    }
  }
}

export function decodeKotlin(input: Input): void {
  JSON.stringify(declarationsJson(parseClass(input)));
  indexClass(input);
}
