/** What the launcher and the page agree on. */

export const TOKEN_PARAMETER = "launch";

/** `launched/` lists the inputs as JSON, and `launched/N` is the parcel of one. Both need the token. */
export const LAUNCHED_PATH = "launched/";

export interface LaunchedInput {
  readonly kind: "file" | "folder";
  readonly name: string;
}

/**
 * A parcel is the files' bytes back to back, this index as JSON, and the index's length (big-endian). The index comes
 * last so that it tells what was really sent, even while a build rewrites the folder.
 */
export interface ParcelIndex {
  readonly files: readonly ParcelFile[];
  readonly unreadable: readonly string[];
}

export interface ParcelFile {
  readonly path: string;
  readonly start: number;
  readonly end: number;
  readonly lastModified: number;
}

export const INDEX_LENGTH_BYTES = 4;
