const MIB = 2 ** 20;
const GIB = 2 ** 30;

/** Past one of these a file or entry is refused by name. docs/limits.md lists them for users. */
export const LIMITS = {
  fileBytes: 4 * GIB,
  /** Over everything that is open. */
  entries: 2_000_000,
  archiveDepth: 8,
  /** One inner archive that has to be inflated. A stored one is read in place and costs nothing. */
  innerArchiveBytes: GIB,
  /** These two hold for one opened file: without them a small file could nest its way to endless work. */
  innerArchives: 20_000,
  allInnerArchiveBytes: 4 * GIB,
  directoryBytes: 512 * MIB,
  classBytes: 64 * MIB,
  manifestBytes: 16 * MIB,
  mappingBytes: GIB,
  linkBytes: 16 * MIB,
  /** How much of one opened file's resources has its checksums compared ahead. The rest is checked when it is opened. */
  checkedBytes: GIB,
  /** A longer text entry is cut, not refused. */
  textBytes: 2 * MIB,
} as const;

/** "64 MiB", "1.5 GiB", "334 bytes". */
export function formatBytes(bytes: number): string {
  if (bytes < MIB) return `${bytes.toLocaleString("en")} ${bytes === 1 ? "byte" : "bytes"}`;
  const [unit, name] = bytes < GIB ? [MIB, "MiB"] : [GIB, "GiB"];
  return `${Number((bytes / unit).toFixed(1))} ${name}`;
}
