import type { Attribute, AttributeKind } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { constantText } from "../format/constants.ts";
import { muted, poolLink } from "../format/spans.ts";
import { qualified } from "../format/types.ts";
import type { Details, DetailsLine, DetailsSection, Rich } from "../rich.ts";
import { visible } from "../visible.ts";
import { isKotlinMetadata } from "./annotations.ts";
import { attributeLines, attributeSections } from "./attribute-lines.ts";
import { ATTRIBUTE_PURPOSES } from "./attribute-purposes.ts";
import { groupItem, item, type Item } from "./item.ts";
import { attributeNotes } from "./notes.ts";
import { locationLine, utf8Line } from "./parts.ts";
import { attributeRowId, entryRowId } from "./row-id.ts";

/** These say one thing about the class, and stand with its name and version. */
const FACTS: ReadonlySet<AttributeKind> = new Set([
  "Signature",
  "SourceFile",
  "NestHost",
  "EnclosingMethod",
  "Deprecated",
  "Synthetic",
  "ModuleMainClass",
  "ModuleTarget",
  "ModuleResolution",
  "SourceID",
  "CompilationID",
]);

/** What an entry holds beyond its line. */
function entrySections(context: ClassContext, attribute: Attribute, at: number): DetailsSection[] {
  const component = attribute.kind === "Record" && attribute.components[at];
  if (component) {
    const lines = [
      utf8Line(context, "Name", component.nameIndex),
      utf8Line(context, "Descriptor", component.descriptorIndex),
    ];
    return [{ lines }, ...attributeSections(context, component.attributes)];
  }
  const bootstrap = attribute.kind === "BootstrapMethods" && attribute.methods[at];
  if (!bootstrap) return [];
  const line = (index: number): DetailsLine => ({ value: [poolLink(index), " ", ...constantText(context, index)] });
  const sections = [
    { heading: "Method", lines: [line(bootstrap.methodHandleIndex)] },
    { heading: "Arguments", lines: bootstrap.arguments.map(line) },
  ];
  return sections.filter(({ lines }) => lines.length > 0);
}

function entryNotes(context: ClassContext, attribute: Attribute, at: number): Rich | undefined {
  if (attribute.kind === "Record") return attributeNotes(context, attribute.components[at]?.attributes ?? []);
  const annotation = attribute.kind === "RuntimeVisibleAnnotations" && attribute.annotations[at];
  return annotation && isKotlinMetadata(context, annotation) ? [{ text: "Kotlin", to: { view: "kotlin" } }] : undefined;
}

function describe(context: ClassContext, attribute: Attribute, title: Rich, first: DetailsSection[] = []): Details {
  const lines = [utf8Line(context, "Name", attribute.nameIndex), locationLine(attribute)];
  return {
    title: qualified(title),
    summary: ATTRIBUTE_PURPOSES[attribute.kind],
    sections: [...first, { heading: "Attribute", lines }],
  };
}

/** A row for each attribute of the class that holds a single fact. */
export function factItems(context: ClassContext): Item[] {
  const { attributes } = context.classFile;
  return attributes
    .filter(({ kind }) => FACTS.has(kind))
    .map((attribute) => {
      const value = attributeLines(context, attribute).flatMap((line) => line.value);
      const id = attributeRowId(attributes, attribute);
      return item({ id, name: [muted(attribute.kind)], value }, () => describe(context, attribute, value));
    });
}

function attributeGroup(context: ClassContext, attribute: Attribute): Item[] {
  const id = attributeRowId(context.classFile.attributes, attribute);
  const name = visible(attribute.name);
  const fallback = "annotations" in attribute ? "Annotation" : "";
  const entries = attributeLines(context, attribute).map(({ label = fallback, value }, at) =>
    item({ id: entryRowId(id, at), name: [muted(label)], value, notes: entryNotes(context, attribute, at) }, () =>
      describe(context, attribute, value, entrySections(context, attribute, at)),
    ),
  );
  return [groupItem(id, name, () => describe(context, attribute, [name])), ...entries];
}

/** Faults first, then annotations; a source map can run to thousands of lines, so it comes last. */
function rank(attribute: Attribute): number {
  if (attribute.kind === "Broken") return 0;
  if ("annotations" in attribute) return 1;
  return attribute.kind === "SourceDebugExtension" ? 3 : 2;
}

/** A group of rows for each of the other attributes of the class. */
export function attributeItems(context: ClassContext): Item[] {
  return context.classFile.attributes
    .filter(({ kind }) => !FACTS.has(kind))
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((attribute) => attributeGroup(context, attribute));
}
