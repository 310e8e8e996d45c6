import type { FilePart } from "../../archive/file-part.ts";
import { INDEX_LENGTH_BYTES, type ParcelIndex } from "./protocol.ts";

export interface Unpacked {
  readonly files: readonly { readonly path: string; readonly file: FilePart }[];
  readonly unreadable: readonly string[];
}

/** The files are views of the parcel, so nothing is copied. */
export async function unpackParcel(parcel: Blob): Promise<Unpacked> {
  const indexEnd = parcel.size - INDEX_LENGTH_BYTES;
  const indexLength = new DataView(await parcel.slice(indexEnd).arrayBuffer()).getUint32(0);
  const index: ParcelIndex = JSON.parse(await parcel.slice(indexEnd - indexLength, indexEnd).text());
  const files = index.files.map(({ path, start, end, lastModified }) => ({
    path,
    file: { whole: parcel, start, size: end - start, lastModified },
  }));
  return { files, unreadable: index.unreadable };
}
