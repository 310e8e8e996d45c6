import { readRange, type Bytes } from "../archive/bytes.ts";
import { decodeText } from "../archive/text.ts";

/** Small enough that the worker's other questions wait only a few milliseconds for one. */
const CHUNK_BYTES = 2 ** 18;
/** No name is longer than 65,535 bytes, so what is cut was no valid line. */
const LONGEST_LINE = 2 ** 18;

/** Both tools write UTF-8, and only a byte order mark or the zeros of UTF-16 say otherwise. */
function decoderFor(head: Bytes): InstanceType<typeof TextDecoder> {
  const encoding = decodeText(head.subarray(0, 64), true)?.encoding;
  return new TextDecoder(encoding?.startsWith("UTF-16") ? encoding : "UTF-8");
}

/** Gives each line, reading a piece at a time so that the thread stays free in between. */
export async function forEachLine(file: Blob, visit: (line: string) => void): Promise<void> {
  let decoder: ReturnType<typeof decoderFor> | undefined;
  let rest = "";
  for (let at = 0; at < file.size; at += CHUNK_BYTES) {
    const bytes = await readRange(file, at, Math.min(at + CHUNK_BYTES, file.size));
    const isLast = at + CHUNK_BYTES >= file.size;
    decoder ??= decoderFor(bytes);
    // A final CR may be half of a CRLF, so it waits for the next piece.
    const lines = (rest + decoder.decode(bytes, { stream: !isLast })).split(/\r\n|\n|\r(?!$)/);
    rest = (lines.pop() ?? "").slice(-LONGEST_LINE);
    for (const line of lines) visit(line);
  }
  visit(rest);
}
