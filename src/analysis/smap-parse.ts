/** The text of a source map (JSR 45). A line that makes no sense is passed over, and spoils nothing else. */

export interface SmapFile {
  readonly name: string;
  /** For Kotlin, the internal name of the class that the code came from. */
  readonly path: string | undefined;
}

/** `input#file,repeat:output,increment` */
export interface LineRange {
  readonly input: number;
  readonly file: number;
  readonly repeat: number;
  readonly output: number;
  readonly increment: number;
}

export interface Stratum {
  readonly files: Map<number, SmapFile>;
  readonly ranges: LineRange[];
}

export interface Smap {
  readonly defaultStratum: string;
  readonly strata: ReadonlyMap<string, Stratum>;
}

const FILE = /^(\+\s*)?(\d{1,10})\s+(.+)$/;
const RANGE = /^(\d{1,10})(?:#(\d{1,10}))?(?:,(\d{1,10}))?:(\d{1,10})(?:,(\d{1,10}))?$/;

export function parseSmap(text: string): Smap | undefined {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  if (lines[0] !== "SMAP") return undefined;
  const strata = new Map<string, Stratum>();
  let stratum: Stratum | undefined;
  let section = "";
  let file = 0;
  let embedded = 0;
  // Kotlin before 1.4 closes each stratum with *E, so that does not end the map.
  for (let at = 3; at < lines.length; at++) {
    const line = lines[at] ?? "";
    if (line.startsWith("*")) {
      section = line.charAt(1);
      if (section === "O") embedded++;
      if (section === "C" && embedded > 0) embedded--;
      if (section !== "S") continue;
      stratum = { files: new Map(), ranges: [] };
      file = 0;
      if (embedded === 0) strata.set(line.slice(2).trim(), stratum);
    } else if (section === "F") {
      const [, hasPath, id, name] = FILE.exec(line) ?? [];
      const path = hasPath && !lines[at + 1]?.startsWith("*") ? lines[++at] : undefined;
      if (name) stratum?.files.set(Number(id), { name, path });
    } else if (section === "L") {
      const [, input, id = file, repeat = 1, output, increment = 1] = RANGE.exec(line.replace(/\s/g, "")) ?? [];
      if (!input) continue;
      file = Number(id);
      stratum?.ranges.push({
        input: Number(input),
        file,
        repeat: Number(repeat),
        output: Number(output),
        increment: Number(increment),
      });
    }
  }
  return { defaultStratum: lines[2] ?? "", strata };
}

/** A LineNumberTable holds 16 bits. */
const LINES = 0x10000;

/** The first range that covers each output line. No line is filled twice, however the ranges overlap. */
export function rangesByLine({ files, ranges }: Stratum): ReadonlyMap<number, LineRange> {
  const byLine = new Map<number, LineRange>();
  const skip = new Map<number, number>();
  function free(from: number): number {
    const passed: number[] = [];
    let line = from;
    for (; skip.has(line); line = skip.get(line) ?? LINES) passed.push(line);
    for (const one of passed) skip.set(one, line);
    return line;
  }
  for (const range of ranges) {
    if (!files.has(range.file)) continue;
    const end = Math.min(LINES, range.output + Math.max(1, range.repeat * range.increment));
    for (let line = free(range.output); line < end; line = free(line)) {
      byLine.set(line, range);
      skip.set(line, line + 1);
    }
  }
  return byLine;
}
