import { openDB, type DBSchema, type IDBPDatabase } from "idb";
import type { FolderListing } from "./packing.ts";

const NAME = "classlens";
const VERSION = 1;
/** An open request waits for as long as another tab holds up an upgrade. */
const OPEN_TIMEOUT_MS = 3000;

export interface RecentFile {
  readonly hash: string;
  readonly name: string;
  readonly kind: "file" | "folder";
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly openedAt: number;
}

/** The stored format: see docs/storage.md. A change needs a new version and a step in `upgrade`. */
export interface Schema extends DBSchema {
  files: { key: string; value: RecentFile };
  listings: { key: string; value: FolderListing };
  chunks: { key: [hash: string, position: number]; value: ArrayBuffer };
}

type Database = IDBPDatabase<Schema>;

let connection: Promise<Database> | undefined;

async function connect(): Promise<Database> {
  const opened: Promise<Database> = openDB<Schema>(NAME, VERSION, {
    upgrade(db, oldVersion) {
      if (oldVersion >= 1) return;
      db.createObjectStore("files", { keyPath: "hash" });
      db.createObjectStore("listings");
      db.createObjectStore("chunks");
    },
    // A newer release in another tab is waiting to upgrade.
    blocking() {
      connection = undefined;
      void opened.then((db) => db.close());
    },
    terminated() {
      connection = undefined;
    },
  });
  return opened;
}

/** Rejects if storage is missing, blocked, held up by another tab or of a newer version. The next call tries again. */
export function database(): Promise<Database> {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("The browser's storage did not answer.")), OPEN_TIMEOUT_MS);
    connection ??= connect();
    connection.then(resolve, (error: unknown) => {
      connection = undefined;
      reject(error);
    });
  });
}
