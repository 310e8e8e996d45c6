import { methodSize } from "../../analysis/sizes.ts";
import { findAttribute, parseMethodDescriptor, type Member } from "../../classfile/index.ts";
import type { ClassContext } from "../class-context.ts";
import { methodKey } from "../format/members.ts";
import { descriptorText, qualified, typeListText } from "../format/types.ts";
import { memberLabel } from "../kotlin/origin.ts";
import { plainText } from "../rich.ts";
import { visible } from "../visible.ts";
import type { MethodRow } from "./rows.ts";
import { shownMember } from "../format/names.ts";

/** Ways to write what follows a method's name, shortest first. */
function spellings(context: ClassContext, { descriptor }: Member): string[] {
  const whole = descriptorText(context, descriptor);
  const parameters = parseMethodDescriptor(descriptor)?.parameters;
  const short = parameters ? ["(", ...typeListText(context, parameters), ")"] : whole;
  return [short, whole, qualified(whole)].map(plainText);
}

/** About how many characters the list has room for. */
const FITS = 24;

function sharedStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}

/** Cuts only between parameters, or before the closing parenthesis. */
function withoutStart(parameters: string, start: string): string {
  const cut = Math.max(start.lastIndexOf(", ") + 2, start.lastIndexOf(")"));
  return cut > 2 ? `(…${parameters.slice(cut)}` : parameters;
}

/** The methods in file order, each spelled just fully enough to tell it from its overloads. */
export function methodList(context: ClassContext): MethodRow[] {
  const methods = context.classFile.methods.map((method) => ({ method, texts: spellings(context, method) }));
  const counts = new Map<string, number>();
  for (const { method, texts } of methods) {
    for (const text of new Set(["", ...texts])) {
      counts.set(shownMember(context, method) + text, (counts.get(shownMember(context, method) + text) ?? 0) + 1);
    }
  }
  const spelled = methods.map(({ method, texts }) => ({
    method,
    parameters:
      texts.find((text) => counts.get(shownMember(context, method) + text) === 1) ?? visible(method.descriptor),
  }));
  const starts = new Map<string, string>();
  for (const { method, parameters } of spelled)
    starts.set(method.name, sharedStart(starts.get(method.name) ?? parameters, parameters));
  return spelled.map(({ method, parameters }) => {
    const overloaded = counts.get(shownMember(context, method)) !== 1;
    const codeLength = findAttribute(method.attributes, "Code")?.code.length;
    const shorten = overloaded && method.name.length + parameters.length > FITS;
    return {
      key: methodKey(method),
      name: visible(shownMember(context, method)),
      parameters,
      distinct: shorten ? withoutStart(parameters, starts.get(method.name) ?? "") : parameters,
      overloaded,
      label: memberLabel(context.classFile, method),
      hasCode: codeLength !== undefined,
      size: codeLength === undefined ? undefined : methodSize(codeLength),
    };
  });
}
