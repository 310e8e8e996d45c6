import { findAttribute, parseMethodDescriptor, type Member } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { methodKey } from "../format/members.ts";
import { descriptorText, qualified, typeListText } from "../format/types.ts";
import { memberLabel } from "../kotlin/origin.ts";
import { plainText } from "../rich.ts";
import { visible } from "../visible.ts";
import type { MethodRow } from "./rows.ts";

/** Ways to write what follows a method's name, shortest first. */
function spellings(context: ClassContext, { descriptor }: Member): string[] {
  const whole = descriptorText(context, descriptor);
  const parameters = parseMethodDescriptor(descriptor)?.parameters;
  const short = parameters ? ["(", ...typeListText(context, parameters), ")"] : whole;
  return [short, whole, qualified(whole)].map(plainText);
}

/** The methods in file order, each spelled just fully enough to tell it from its overloads. */
export function methodList(context: ClassContext): MethodRow[] {
  const methods = context.classFile.methods.map((method) => ({ method, texts: spellings(context, method) }));
  const counts = new Map<string, number>();
  for (const { method, texts } of methods) {
    for (const text of new Set(["", ...texts])) {
      counts.set(method.name + text, (counts.get(method.name + text) ?? 0) + 1);
    }
  }
  return methods.map(({ method, texts }) => ({
    key: methodKey(method),
    name: visible(method.name),
    parameters: texts.find((text) => counts.get(method.name + text) === 1) ?? visible(method.descriptor),
    overloaded: counts.get(method.name) !== 1,
    label: memberLabel(context.classFile, method),
    hasCode: findAttribute(method.attributes, "Code") !== undefined,
  }));
}
