/** Asks of one class all that the page can ask. */
import { parseClass, type ClassFile } from "../../../src/classfile/index.ts";
import { unpackCode } from "../../../src/sharing/code.ts";
import type { ClassContext } from "../../../src/views/class-context.ts";
import { VIEWS } from "../../../workers/views.ts";
import { mayRefuse } from "../oracle.ts";
import type { Input } from "../protocol.ts";
import { CLASSES, textOf } from "../seeds.ts";
import { javapOptions } from "./classes.ts";
import { some } from "./some.ts";

/** Of each kind of row, how many have their details opened. */
const ROWS = 6;
const OPEN = new Map<string | undefined, ClassFile>(CLASSES.map(parseClass).map((file) => [file.name, file]));

/** Beside all the seeds, so that a changed name can lead to another class, or back to this one. */
function contextOf(bytes: Uint8Array): ClassContext {
  const classFile = parseClass(bytes);
  const find = (name: string): ClassFile | undefined => (name === classFile.name ? classFile : OPEN.get(name));
  return {
    classFile,
    classPath: { addressOf: (name) => find(name) && { page: "class", name }, load: async (name) => find(name) },
  };
}

type Ask = (context: ClassContext, input: Input) => unknown;

async function each<Item>(items: readonly Item[], input: Input, ask: (item: Item) => unknown): Promise<void> {
  for (const item of some(items, ROWS, input)) await ask(item);
}

const methodKeys = ({ classFile }: ClassContext): string[] =>
  classFile.methods.map(({ name, descriptor }) => name + descriptor);
const offsets = ({ classFile }: ClassContext): number[] => [...classFile.bytes.keys()];

/** A new view does not compile until it is listed here. Null stands for one that its details or another view call. */
const ASKS: Readonly<Record<keyof typeof VIEWS, Ask | null>> = {
  classHeader: VIEWS.classHeader,
  classStart: VIEWS.classStart,
  classView: null,
  classDetails: (context, input) =>
    each(VIEWS.classView(context).rows, input, ({ id }) => VIEWS.classDetails(context, id)),
  poolView: null,
  poolDetails: (context, input) =>
    each(VIEWS.poolView(context).rows, input, ({ index }) => VIEWS.poolDetails(context, index)),
  methodList: VIEWS.methodList,
  bytecodeView: null,
  graphView: (context, input) => each(methodKeys(context), input, (key) => VIEWS.graphView(context, key)),
  instructionDetails: (context, input) =>
    each(methodKeys(context), input, async (key) => {
      const body = (await VIEWS.bytecodeView(context, key))?.body;
      const pcs = body?.kind === "code" ? body.rows.map(({ pc }) => pc) : [];
      for (const pc of [undefined, ...some(pcs, 3, input)]) await VIEWS.instructionDetails(context, key, pc);
    }),
  kotlinView: null,
  kotlinDetails: askKotlin,
  javapView: (context, input) => VIEWS.javapView(context, javapOptions(input)),
  hexSummary: VIEWS.hexSummary,
  byteWindow: (context) => VIEWS.byteWindow(context, 0, 4096),
  hexText: (context) => VIEWS.hexText(context, 0, 16),
  hexSelection: (context) => VIEWS.hexSelection(context, { kind: "position", position: {}, prefer: "member" }),
  structureRows(context, input) {
    const paths = some(offsets(context), ROWS, input).flatMap(
      (byte) => VIEWS.hexSelection(context, { kind: "field", byte }).selection?.path ?? [],
    );
    VIEWS.structureRows(context, [
      ...new Set(paths.flatMap(({ id }) => Array.from(id.matchAll(/\./g), ({ index }) => id.slice(0, index + 1)))),
    ]);
  },
  linkWithCode(context, input) {
    const [method] = some(methodKeys(context), 1, input);
    // Packing is the same work for any class, and costs more than all the other views.
    if (input.length % 8 === 0 || input.length > 8000)
      VIEWS.linkWithCode(context, { page: "class", name: "A", method }, "");
  },
};

async function askKotlin(context: ClassContext, input: Input): Promise<void> {
  const view = await VIEWS.kotlinView(context);
  await VIEWS.kotlinDetails(context, undefined);
  await each(view.kind === "present" ? view.rows : [], input, ({ id }) => VIEWS.kotlinDetails(context, id));
}

export async function askViews(context: ClassContext, input: Input): Promise<void> {
  for (const ask of Object.values(ASKS)) await ask?.(context, input);
}

export function showClass(input: Input): Promise<void> {
  return askViews(contextOf(input), input);
}

export async function showKotlin(input: Input): Promise<void> {
  const context = contextOf(input);
  await askKotlin(context, input);
  // Its labels come from the metadata.
  VIEWS.methodList(context);
}

export async function showLink(input: Input): Promise<void> {
  const linked = await mayRefuse(() => unpackCode(textOf(input)));
  if (!linked) return;
  const context = { ...contextOf(linked.bytes), excerpt: linked.excerpt };
  VIEWS.classHeader(context);
  VIEWS.poolView(context);
  await VIEWS.kotlinView(context);
}
