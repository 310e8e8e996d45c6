import type { Value } from "../../analysis/frames/values.ts";
import type { ClassContext } from "../class-context.ts";
import { keyword, muted } from "../format/spans.ts";
import { classText } from "../format/types.ts";
import { joinRich, type Rich } from "../rich.ts";

export function valueText(context: ClassContext, value: Value): Rich {
  switch (value.kind) {
    case "int":
    case "float":
    case "long":
    case "double":
    case "null":
      return [keyword(value.kind)];
    case "reference":
      if (value.names.length === 0) return ["one of many classes"];
      return joinRich(
        value.names.map((name) => classText(context, name)),
        " or ",
      );
    case "uninitialized":
      return [
        "uninitialized ",
        ...classText(context, value.name),
        " from ",
        { text: String(value.pc), to: { pc: value.pc } },
      ];
    case "uninitializedThis":
      return ["uninitialized ", keyword("this")];
    case "returnAddress":
      return value.pc === undefined
        ? ["return address"]
        : ["return address ", { text: String(value.pc), to: { pc: value.pc } }];
    case "half":
      return [muted(`second half of a ${value.of}`)];
    case "unset":
      return [muted("unset")];
    case "unusable":
      return [{ ...muted("unusable"), title: "Not of one kind on every path here, or partly overwritten" }];
    case "unknown":
      return [{ ...muted("unknown"), title: "Follows from a problem in the code" }];
  }
}
