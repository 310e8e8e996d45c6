/** The `code` of an address. docs/links.md gives the format. */
import { deflateSync } from "fflate";
import { viewOf, type Bytes } from "../archive/bytes.ts";
import { crc32 } from "../archive/crc32.ts";
import { inflate } from "../archive/inflate.ts";
import { formatBytes, LIMITS } from "../archive/limits.ts";
import type { Copy } from "../links/address.ts";
import { DAMAGED_LINK, NEWER_LINK } from "../links/fragment.ts";
import { fromBase62, toBase62 } from "./base62.ts";

const FORMAT = "1";
const CRC_BYTES = 4;
const NEWLINE = 0x0a;

/** Marks a class that was cut down to fit a link. */
export interface Excerpt {
  /** The kept member's Kotlin declaration, as text: the metadata itself is left out. */
  readonly kotlin?: string;
}

export interface LinkedClass {
  readonly bytes: Uint8Array;
  readonly excerpt?: Excerpt;
  /** The file that the class came from. */
  readonly origin?: Pick<Copy, "in" | "file">;
}

/** Its message is fit for the user. */
export class LinkError extends Error {}

export function packCode({ bytes, excerpt, origin }: LinkedClass): string {
  const header = new TextEncoder().encode(`${JSON.stringify({ excerpt, in: origin?.in, file: origin?.file })}\n`);
  const content = new Uint8Array(header.length + bytes.length);
  content.set(header);
  content.set(bytes, header.length);
  const deflated = deflateSync(content, { level: 9, mem: 12 });
  const packed = new Uint8Array(deflated.length + CRC_BYTES);
  packed.set(deflated);
  viewOf(packed).setUint32(deflated.length, crc32(deflated));
  return FORMAT + toBase62(packed);
}

function fieldOf(value: unknown, key: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
}

function textOf(value: unknown, key: string): string | undefined {
  const field = fieldOf(value, key);
  return typeof field === "string" ? field : undefined;
}

function readHeader(line: Uint8Array): Omit<LinkedClass, "bytes"> {
  const header: unknown = JSON.parse(new TextDecoder().decode(line));
  const excerpt = fieldOf(header, "excerpt");
  return {
    excerpt: excerpt ? { kotlin: textOf(excerpt, "kotlin") } : undefined,
    origin: { in: textOf(header, "in"), file: textOf(header, "file") },
  };
}

function unpackContent(deflated: Bytes): LinkedClass {
  const content = inflate(deflated, LIMITS.linkBytes + 1);
  if (content.length > LIMITS.linkBytes) {
    throw new LinkError(`This link unpacks to more than ${formatBytes(LIMITS.linkBytes)}, the limit for a link.`);
  }
  const headerEnd = content.indexOf(NEWLINE);
  return { bytes: content.slice(headerEnd + 1), ...readHeader(content.subarray(0, Math.max(0, headerEnd))) };
}

/** Throws a `LinkError` rather than give bytes that the sender did not pack. */
export function unpackCode(code: string): LinkedClass {
  const packed = fromBase62(code.slice(FORMAT.length));
  if (!packed || packed.length <= CRC_BYTES) throw new LinkError(DAMAGED_LINK);
  const deflated = packed.subarray(0, -CRC_BYTES);
  if (crc32(deflated) !== viewOf(packed).getUint32(deflated.length)) throw new LinkError(DAMAGED_LINK);
  if (!code.startsWith(FORMAT)) throw new LinkError(NEWER_LINK);
  try {
    return unpackContent(deflated);
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED_LINK);
  }
}
