import { doubleToString, floatToString } from "../../classfile/index.ts";
import type { AnnotationValue, KotlinAnnotation } from "../../kotlin/index.ts";
import { joinRich, type Rich } from "../rich.ts";
import { quoted, visible } from "../visible.ts";
import { classSpan, identifier, keyword, type Links } from "./names.ts";

export function annotationText(links: Links, annotation: KotlinAnnotation): Rich {
  return [{ text: "@", tone: "annotation" }, ...callText(links, annotation)];
}

function callText(links: Links, annotation: KotlinAnnotation): Rich {
  const values = annotation.arguments.map(({ name, value }) => [`${identifier(name)} = `, ...valueText(links, value)]);
  const name = classSpan(links, annotation.className, "annotation");
  return values.length > 0 ? [name, "(", ...joinRich(values, ", "), ")"] : [name];
}

function number(text: string): Rich {
  return [{ text, tone: "number" }];
}

export function valueText(links: Links, value: AnnotationValue): Rich {
  switch (value.kind) {
    case "byte":
    case "short":
    case "int":
    case "long":
      return number(`${value.value}${value.unsigned ? "u" : ""}${value.kind === "long" ? "L" : ""}`);
    case "float":
      return number(floatToString(value.value) + (Number.isFinite(value.value) ? "f" : ""));
    case "double":
      return number(doubleToString(value.value));
    case "char":
      return [{ text: `'${visible(value.value.replace(/['\\]/, "\\$&"))}'`, tone: "string" }];
    case "string":
      return [{ text: quoted(value.value), tone: "string" }];
    case "boolean":
      return [keyword(String(value.value))];
    case "class":
      return [
        "Array<".repeat(value.arrayDimensions),
        classSpan(links, value.className),
        `${">".repeat(value.arrayDimensions)}::`,
        keyword("class"),
      ];
    case "enum":
      return [classSpan(links, value.className), `.${identifier(value.entry)}`];
    case "annotation":
      return callText(links, value.annotation);
    case "array":
      return [
        "[",
        ...joinRich(
          value.elements.map((element) => valueText(links, element)),
          ", ",
        ),
        "]",
      ];
  }
}
