import type { BootstrapMethod, ExceptionHandler, InnerClass, MethodParameter } from "../model/attributes.ts";
import type { CharacterRange, LineNumber, LocalVariable } from "../model/code-tables.ts";
import type { Shape } from "./fields.ts";
import { note, reference, type Meaning } from "./node.ts";

export const HANDLER: Shape<ExceptionHandler> = {
  meaning: ({ catchTypeIndex }) => (catchTypeIndex === 0 ? note("any") : reference(catchTypeIndex)),
  fields(f, handler) {
    f.pc("start_pc", handler.startPc);
    f.u2("end_pc", handler.endPc);
    f.pc("handler_pc", handler.handlerPc);
    f.index("catch_type", handler.catchTypeIndex);
  },
};

export const INNER_CLASS: Shape<InnerClass> = {
  meaning: ({ innerClassIndex }) => reference(innerClassIndex),
  fields(f, inner) {
    f.index("inner_class_info_index", inner.innerClassIndex);
    f.index("outer_class_info_index", inner.outerClassIndex);
    f.index("inner_name_index", inner.innerNameIndex);
    f.flags("inner_class_access_flags", inner.accessFlags, "innerClass");
  },
};

export const LINE: Shape<LineNumber> = {
  meaning: ({ startPc, line }) => note(`line ${line} from pc ${startPc}`),
  fields(f, { startPc, line }) {
    f.pc("start_pc", startPc);
    f.u2("line_number", line);
  },
};

export function localVariable(typeField: string): Shape<LocalVariable> {
  return {
    meaning: ({ nameIndex }) => reference(nameIndex),
    fields(f, variable) {
      f.pc("start_pc", variable.startPc);
      f.u2("length", variable.length);
      f.index("name_index", variable.nameIndex);
      f.index(typeField, variable.typeIndex);
      f.u2("index", variable.slot);
    },
  };
}

export const BOOTSTRAP_METHOD: Shape<BootstrapMethod> = {
  meaning: ({ methodHandleIndex }) => reference(methodHandleIndex),
  fields(f, method) {
    f.index("bootstrap_method_ref", method.methodHandleIndex);
    f.indices("num_bootstrap_arguments", "bootstrap_arguments", method.arguments);
  },
};

export const PARAMETER: Shape<MethodParameter> = {
  meaning: ({ nameIndex }) => reference(nameIndex),
  fields(f, { nameIndex, accessFlags }) {
    f.index("name_index", nameIndex);
    f.flags("access_flags", accessFlags, "parameter");
  },
};

function lineAndColumn(position: number): Meaning {
  return note(`line ${position >>> 10}, column ${position & 0x3ff}`);
}

export const CHARACTER_RANGE: Shape<CharacterRange> = {
  fields(f, range) {
    f.pc("start_pc", range.startPc);
    f.u2("end_pc", range.endPc);
    f.u4("character_range_start", range.characterStart, lineAndColumn(range.characterStart));
    f.u4("character_range_end", range.characterEnd, lineAndColumn(range.characterEnd));
    f.u2("flags", range.flags, { kind: "bits" });
  },
};
