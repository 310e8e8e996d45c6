const COMMENT_COLUMN = 40;
const SPACES = Array.from({ length: 64 }, (_, length) => " ".repeat(length));
const LONE_SURROGATE = /\p{Surrogate}/gu;

export function spaces(count: number): string {
  return count <= 0 ? "" : (SPACES[count] ?? " ".repeat(count));
}

export function rightAligned(value: number | string, width: number): string {
  const text = `${value}`;
  return spaces(width - text.length) + text;
}

/** Unlike `trimEnd`, this leaves tabs and other white space. */
export function withoutTrailingSpaces(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 0x20) end--;
  return end === text.length ? text : text.slice(0, end);
}

/** Comments start 40 columns after the indentation, or one space after text that reaches that far. */
export function toCommentColumn(text: string): string {
  return text + spaces(Math.max(1, COMMENT_COLUMN - text.length));
}

/** Lines as javap lays them out: two spaces a level, no trailing spaces, and no indentation on a blank line. */
export class Output {
  private text = "";
  private open = "";
  private openDepth = 0;

  line(depth: number, text: string): void {
    if (this.open !== "") {
      const [start, startDepth] = [this.open, this.openDepth];
      this.open = "";
      this.line(startDepth, start + text);
    } else if (text.includes("\n")) {
      for (const part of text.split("\n")) this.line(depth, part);
    } else {
      const trimmed = withoutTrailingSpaces(text);
      this.text += trimmed === "" ? "\n" : `${spaces(depth * 2)}${trimmed}\n`;
    }
  }

  commented(depth: number, text: string, comment: string): void {
    const padded = toCommentColumn(this.open + text).slice(this.open.length);
    this.line(depth, `${padded}// ${comment}`);
  }

  /** Starts a line that whatever is written next will continue. */
  begin(depth: number, text: string): void {
    if (this.open === "") this.openDepth = depth;
    this.open += text;
  }

  /** The fast path, for whole lines that are already indented, trimmed and ended. */
  raw(lines: string): void {
    this.text += lines;
  }

  /** Errors come at the margin, ahead of a line that has been begun. */
  error(message: string): void {
    this.text += `Error: ${message}\n`;
  }

  /** Java's UTF-8 encoder writes a question mark for half a surrogate pair. A line left open is lost, as in javap. */
  finish(): string {
    return this.text.replace(LONE_SURROGATE, "?");
  }
}
