import { plainText, type Span, type Target } from "../views/rich.ts";
import { visible } from "../views/visible.ts";
import type { Coloured, Range, SourceLine } from "./protocol.ts";

export interface Linked extends Range {
  readonly to: Target;
}

const TAB = 4;

/** Gives the range that covers an offset, and where that answer ends. Offsets must not decrease. */
function cursor<Item extends Range>(items: readonly Item[]): (offset: number) => [Item | undefined, number] {
  let at = 0;
  return (offset) => {
    while ((items[at]?.end ?? Infinity) <= offset) at++;
    const item = items[at];
    return item && item.start <= offset ? [item, item.end] : [undefined, item?.start ?? Infinity];
  };
}

/** Cuts text into lines of spans, with hidden characters made visible and tabs expanded. */
export function cutLines(text: string, colours: readonly Coloured[], links: readonly Linked[]): SourceLine[] {
  const colourAt = cursor(colours);
  const linkAt = cursor(links.toSorted((a, b) => a.start - b.start));
  let offset = 0;
  return text
    .replace(/\n$/, "")
    .split("\n")
    .map((line, at) => {
      const spans: (string | Span)[] = [];
      for (const end = offset + line.length; offset < end;) {
        const [[coloured, colourEnd], [link, linkEnd]] = [colourAt(offset), linkAt(offset)];
        const stop = Math.min(end, colourEnd, linkEnd);
        const part = visible(text.slice(offset, stop).replaceAll("\t", " ".repeat(TAB)));
        spans.push(coloured || link ? { text: part, tone: coloured?.tone, to: link?.to } : part);
        offset = stop;
      }
      offset++;
      return { number: at + 1, text: plainText(spans), spans };
    });
}

/** Where each line starts. */
export function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
}
