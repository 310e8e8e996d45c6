import type { FolderFile } from "../../workspace/protocol.ts";
import { INDEX_LENGTH_BYTES, type ParcelIndex } from "./protocol.ts";

export interface Unpacked {
  readonly files: readonly FolderFile[];
  readonly unreadable: readonly string[];
}

/** The files are views of the parcel, so nothing is copied. */
export async function unpackParcel(parcel: Blob): Promise<Unpacked> {
  const indexEnd = parcel.size - INDEX_LENGTH_BYTES;
  const indexLength = new DataView(await parcel.slice(indexEnd).arrayBuffer()).getUint32(0);
  const index: ParcelIndex = JSON.parse(await parcel.slice(indexEnd - indexLength, indexEnd).text());
  const files = index.files.map(({ path, start, end, lastModified }) => ({
    path,
    file: new File([parcel.slice(start, end)], path.slice(path.lastIndexOf("/") + 1), { lastModified }),
  }));
  return { files, unreadable: index.unreadable };
}
