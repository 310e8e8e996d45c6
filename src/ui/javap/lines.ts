/** javap's text as lines that know where in the class they are. */
import type { Position } from "../../links/address.ts";
import type { JavapView } from "../../views/javap-view.ts";

export interface Line {
  readonly number: number;
  readonly text: string;
  readonly member: JavapView["members"][number] | undefined;
}

const INSTRUCTION = /^ {4,}(\d+): [a-z]/;
const CONSTANT = /^ *#(\d+) = /;

function numberIn(pattern: RegExp, text: string): number | undefined {
  const digits = pattern.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Between the braces, each line that is indented by exactly two declares the next member. */
export function linesOf({ text, members }: JavapView): Line[] {
  let inBody = false;
  let declared = 0;
  const texts = text.split("\n");
  if (texts.at(-1) === "") texts.pop();
  return texts.map((line, at) => {
    if (!line.startsWith(" ") && line !== "") inBody = line.endsWith("{");
    else if (inBody && line.charAt(2) !== " " && line.endsWith(";")) declared++;
    return { number: at + 1, text: line, member: inBody ? members[declared - 1] : undefined };
  });
}

export function positionOf({ number, text, member }: Line): Position {
  const place = member ? { ...member, pc: numberIn(INSTRUCTION, text) } : { index: numberIn(CONSTANT, text) };
  return { view: "javap", ...place, line: number };
}

/** The line that was chosen, or else the one for what another tab had selected. */
export function lineAt(lines: readonly Line[], { line, method, field, pc, index }: Position): number | undefined {
  if (line !== undefined) return line;
  const own =
    (method ?? field) === undefined
      ? []
      : lines.filter(({ member }) => member && member.method === method && member.field === field);
  const instruction = pc === undefined ? undefined : own.find(({ text }) => numberIn(INSTRUCTION, text) === pc);
  const constant = (): Line | undefined => lines.find(({ text }) => numberIn(CONSTANT, text) === index);
  return (instruction ?? own[0] ?? (index === undefined ? undefined : constant()))?.number;
}
