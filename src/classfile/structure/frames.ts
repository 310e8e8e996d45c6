import type { StackMapFrame, VerificationType } from "../model/frames.ts";
import type { Shape } from "./fields.ts";
import { note, place, reference } from "./node.ts";

const ITEMS = {
  top: [0, "ITEM_Top"],
  int: [1, "ITEM_Integer"],
  float: [2, "ITEM_Float"],
  double: [3, "ITEM_Double"],
  long: [4, "ITEM_Long"],
  null: [5, "ITEM_Null"],
  uninitializedThis: [6, "ITEM_UninitializedThis"],
  object: [7, "ITEM_Object"],
  uninitialized: [8, "ITEM_Uninitialized"],
} as const;

const FRAME_NAMES = {
  same: "same_frame",
  sameLocals1StackItem: "same_locals_1_stack_item_frame",
  sameLocals1StackItemExtended: "same_locals_1_stack_item_frame_extended",
  chop: "chop_frame",
  sameExtended: "same_frame_extended",
  append: "append_frame",
  full: "full_frame",
} as const;

const TYPE: Shape<VerificationType> = {
  meaning: (type) => (type.kind === "object" ? reference(type.classIndex) : note(type.kind)),
  fields(f, type) {
    f.u1("tag", ITEMS[type.kind][0], note(ITEMS[type.kind][1]));
    if (type.kind === "object") f.index("cpool_index", type.classIndex);
    if (type.kind === "uninitialized") f.pc("offset", type.pc);
  },
};

/** JVMS 4.7.4 */
export const FRAME: Shape<StackMapFrame> = {
  meaning: ({ kind, pc }) => note(`${FRAME_NAMES[kind]} at pc ${pc}`),
  fields(f, { kind, frameType, offsetDelta, pc, locals, stack }) {
    f.u1("frame_type", frameType, note(FRAME_NAMES[kind]));
    if (kind !== "same" && kind !== "sameLocals1StackItem") f.u2("offset_delta", offsetDelta, place(pc));
    if (kind === "full") f.u2("number_of_locals", locals.length);
    f.table("locals", locals, TYPE);
    if (kind === "full") f.u2("number_of_stack_items", stack.length);
    f.table("stack", stack, TYPE);
  },
};
