import { type DetailsLine, plainText, type Span } from "../rich.ts";
import type { Label } from "./labels.ts";
import type { KotlinOrigin } from "./origin.ts";

export function labelSpan({ text, explanation }: Label): Span {
  return { text, tone: "annotation", title: explanation };
}

export function originLines({ label, declaration, continuation }: KotlinOrigin): DetailsLine[] {
  const where = declaration?.owner === undefined ? [] : [` in ${declaration.owner}`];
  return [
    declaration && { label: "Kotlin", value: [{ text: plainText(declaration.text), to: declaration.to }, ...where] },
    label && { label: "Made as", value: [labelSpan(label)] },
    continuation && { label: "Continuation", value: [continuation] },
  ].filter((line) => line !== undefined);
}
