import { resolve } from "node:path";
import { analyseFlow } from "../../src/analysis/frames/flow.ts";
import { UNSET, valueOf, type Frame, type Value } from "../../src/analysis/frames/values.ts";
import {
  Acc,
  findAttribute,
  parseClass,
  type ClassFile,
  type Member,
  type VerificationType,
} from "../../src/classfile/index.ts";
import { tallyFaults, type Check, type Remark } from "./check.ts";

type Hierarchy = ReadonlyMap<string, { readonly parent: string | undefined; readonly isInterface: boolean }>;

/** Assembled to try javap's printing: its code is not meant to run. */
const ODDITIES = resolve(import.meta.dirname, "../../fixtures/javap/odd.jar");

/** HotSpot's type checker refuses these frames too. The classes load because version 50 may fall back on inference. */
const WRONG_FRAMES = {
  corpora: ["kotlin-reflect.jar 1.1.51", "kotlin-reflect.jar 1.2.71"],
  fault: /is \{"kind":"uninitialized.*, stored \{"kind":"reference"/,
};

const OBJECT = "java/lang/Object";

/** JVMS 4.10.1.2. Where the answer lies in a class outside the corpus, it is yes. */
function isAssignable(from: string, to: string, hierarchy: Hierarchy): boolean {
  if (from === to || to === OBJECT) return true;
  if (to.startsWith("[")) {
    if (!from.startsWith("[")) return false;
    const [a, b] = [valueOf(from.slice(1)), valueOf(to.slice(1))];
    return a.kind === "reference" && b.kind === "reference" && fits(a, b, hierarchy);
  }
  if (from.startsWith("[")) return to === "java/lang/Cloneable" || to === "java/io/Serializable";
  if (hierarchy.get(to)?.isInterface ?? true) return true;
  const seen = new Set<string>();
  for (
    let at: string | undefined = from;
    at !== undefined && at !== OBJECT && !seen.has(at);
    at = hierarchy.get(at)?.parent
  ) {
    if (at === to || !hierarchy.has(at)) return true;
    seen.add(at);
  }
  return false;
}

function fits(computed: Value, stored: Value, hierarchy: Hierarchy): boolean {
  if (stored.kind === "unset") return true;
  if (stored.kind === "uninitialized") return computed.kind === "uninitialized" && computed.pc === stored.pc;
  if (stored.kind !== "reference") return computed.kind === stored.kind;
  if (computed.kind !== "reference") return computed.kind === "null";
  return computed.names.every((from) => stored.names.every((to) => isAssignable(from, to, hierarchy)));
}

function storedValue({ pool }: ClassFile, type: VerificationType): Value {
  if (type.kind === "object") return { kind: "reference", names: [pool.className(type.classIndex)] };
  if (type.kind === "uninitialized") return { kind: "uninitialized", pc: type.pc, name: "" };
  return type.kind === "top" ? UNSET : { kind: type.kind };
}

function inSlots(values: readonly Value[]): Value[] {
  return values.flatMap((value): Value[] =>
    value.kind === "long" || value.kind === "double" ? [value, { kind: "half", of: value.kind }] : [value],
  );
}

function frameFault(computed: Frame, stored: Frame, hierarchy: Hierarchy): string | undefined {
  if (computed.stack.length !== stored.stack.length)
    return `stack height ${computed.stack.length}, stored ${stored.stack.length}`;
  for (const part of ["stack", "locals"] as const) {
    for (const [slot, wanted] of stored[part].entries()) {
      const found = computed[part][slot] ?? UNSET;
      if (!fits(found, wanted, hierarchy))
        return `${part}[${slot}] is ${JSON.stringify(found)}, stored ${JSON.stringify(wanted)}`;
    }
  }
  return undefined;
}

function methodFault(file: ClassFile, method: Member, hierarchy: Hierarchy): string | undefined {
  const code = findAttribute(method.attributes, "Code");
  if (!code) return undefined;
  const flow = analyseFlow(file, method);
  if (flow.kind !== "flow") return flow.kind;
  const [problem] = flow.problems;
  if (problem) return `at ${problem[0]}: ${problem[1]}`;
  let locals = flow.initial.locals.filter(({ kind }) => kind !== "half");
  for (const frame of findAttribute(code.attributes, "StackMapTable")?.frames ?? []) {
    const listed = frame.locals.map((type) => storedValue(file, type));
    if (frame.kind === "chop") locals = locals.slice(0, frame.frameType - 251);
    else locals = frame.kind === "full" ? listed : locals.concat(listed);
    // Compilers leave dead code behind, which needs a frame too.
    if (flow.unreachable.has(frame.pc)) continue;
    const computed = flow.stepAt(frame.pc)?.before;
    const stack = inSlots(frame.stack.map((type) => storedValue(file, type)));
    const fault = computed ? frameFault(computed, { stack, locals: inSlots(locals) }, hierarchy) : "no frame";
    if (fault) return `at ${frame.pc}: ${fault}`;
  }
  return undefined;
}

/** Frames computed without the StackMapTable are assignable to those in it, and no problem is reported. */
export const checkFrames: Check = async (corpus) => {
  if (resolve(corpus.path) === ODDITIES) return { same: 0, different: [], referenceFailed: [] };
  const hierarchy: Hierarchy = new Map(
    corpus.samples.map(({ bytes }) => {
      const { name = "", pool, superClass, accessFlags } = parseClass(bytes);
      return [name, { parent: pool.tryClassName(superClass), isInterface: (accessFlags & Acc.INTERFACE) !== 0 }];
    }),
  );
  const { same, different } = tallyFaults(corpus, (bytes) => {
    const file = parseClass(bytes);
    for (const method of file.methods) {
      const fault = methodFault(file, method, hierarchy);
      if (fault) return `${method.name}${method.descriptor} ${fault}`;
    }
    return undefined;
  });
  const excused = ({ detail }: Remark): boolean =>
    WRONG_FRAMES.corpora.includes(corpus.name) && WRONG_FRAMES.fault.test(detail);
  const referenceFailed = different
    .filter(excused)
    .map(({ entry }) => ({ entry, detail: "a stored frame calls an uninitialized object initialized" }));
  return { same, different: different.filter((remark) => !excused(remark)), referenceFailed };
};
