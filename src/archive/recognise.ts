import { latin1, readRange, type Readable } from "./bytes.ts";
import { describe, isClass, UNPACK, type Description } from "./describe.ts";
import { Refusal } from "./refusal.ts";
import { findDirectory, type DirectoryPlace } from "./zip-end.ts";

export type Recognised =
  | { readonly kind: "class" }
  | { readonly kind: "archive"; readonly place: DirectoryPlace; readonly jmod: boolean }
  | { readonly kind: "other"; readonly description: Description };

/** Room for a launch script. */
const PREFIX_SIZE = 64 * 1024;
const LOCAL_HEADER = "PK\x03\x04";
const JMOD_HEADER = "JM\x01\x00";

/** Where the first entry starts, in a file that begins like a zip, a jmod or a jar with a launch script; else -1. */
function firstEntry(head: Uint8Array): number {
  const start = latin1(head.subarray(0, 4));
  if (start === LOCAL_HEADER) return 0;
  if (start === JMOD_HEADER) return JMOD_HEADER.length;
  return start.startsWith("#!") ? latin1(head).indexOf(LOCAL_HEADER) : -1;
}

/** By content alone. Refuses an archive that has lost its end. */
export async function recognise(data: Readable): Promise<Recognised> {
  const head = await readRange(data, 0, PREFIX_SIZE);
  if (isClass(head)) return { kind: "class" };
  const first = firstEntry(head);
  const description = first < 0 ? describe(head) : undefined;
  const place = await findDirectory(data);
  // A tar or RAR file may hold a jar near its end, which must not pass for the whole.
  if (description && (!place || (place.trailing && description.advice === UNPACK)))
    return { kind: "other", description };
  // In a jar that was cut short, the last end record may be that of a jar stored inside it.
  if (!place || (place.trailing && first >= 0 && place.shift > first)) {
    throw new Refusal(
      "is cut short: it starts as a zip archive, but the directory at its end is missing. Download or build it again.",
    );
  }
  return { kind: "archive", place, jmod: latin1(head.subarray(0, 4)) === JMOD_HEADER };
}
