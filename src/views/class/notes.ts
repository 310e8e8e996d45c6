import type { Attribute } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { muted, problem } from "../format/spans.ts";
import { joinRich, type Rich } from "../rich.ts";
import { visible } from "../visible.ts";
import { annotationName } from "./annotations.ts";
import { withNested } from "./attribute-lines.ts";

function notesOf(context: ClassContext, attribute: Attribute): Rich[] {
  switch (attribute.kind) {
    case "RuntimeVisibleAnnotations":
    case "RuntimeInvisibleAnnotations":
      return attribute.annotations.map((annotation) => annotationName(context, annotation));
    case "RuntimeVisibleParameterAnnotations":
    case "RuntimeInvisibleParameterAnnotations":
      return attribute.parameters.flatMap(({ annotations }, at) =>
        annotations.map((annotation) => [...annotationName(context, annotation), muted(` (parameter ${at})`)]),
      );
    case "RuntimeVisibleTypeAnnotations":
    case "RuntimeInvisibleTypeAnnotations":
      return attribute.annotations.map(({ annotation }) => [...annotationName(context, annotation), muted(" (type)")]);
    case "Deprecated":
      return [[{ text: "deprecated", tone: "warning" }]];
    case "Unknown":
      return [[muted(`${visible(attribute.name)} attribute`)]];
    default:
      return [];
  }
}

/** What in a member's attributes should be noticed without selecting it, faults first. */
export function attributeNotes(context: ClassContext, attributes: readonly Attribute[]): Rich {
  const all = withNested(attributes);
  const faults = all.flatMap((attribute): Rich[] =>
    attribute.kind === "Broken"
      ? [[{ ...problem(`broken ${visible(attribute.name)}`), title: visible(attribute.fault.message) }]]
      : [],
  );
  return joinRich([...faults, ...all.flatMap((attribute) => notesOf(context, attribute))], " ");
}
