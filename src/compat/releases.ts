/** The one table of Java releases and the class-file versions that they write. */
export interface Release {
  readonly major: number;
  readonly java: string;
  /** General availability, as an ISO date (only the month for Java 7). Null until released. */
  readonly ga: string | null;
  readonly lts: boolean;
}

export const RELEASES_CHECKED_ON = "2026-12-20";

/** Oldest first. Java 1.0 and 1.1 share major 45, whose date is that of 1.0. */
export const RELEASES: readonly Release[] = [
  { major: 45, java: "1.1", ga: "1996-01-23", lts: false },
  { major: 46, java: "1.2", ga: "1998-12-04", lts: false },
  { major: 47, java: "1.3", ga: "2000-05-08", lts: false },
  { major: 48, java: "1.4", ga: "2002-02-13", lts: false },
  { major: 49, java: "5", ga: "2004-09-30", lts: false },
  { major: 50, java: "6", ga: "2006-12-12", lts: false },
  { major: 51, java: "7", ga: "2011-07", lts: false },
  { major: 52, java: "8", ga: "2014-03-18", lts: true },
  { major: 53, java: "9", ga: "2017-09-21", lts: false },
  { major: 54, java: "10", ga: "2018-03-20", lts: false },
  { major: 55, java: "11", ga: "2018-09-25", lts: true },
  { major: 56, java: "12", ga: "2019-03-19", lts: false },
  { major: 57, java: "13", ga: "2019-09-17", lts: false },
  { major: 58, java: "14", ga: "2020-03-17", lts: false },
  { major: 59, java: "15", ga: "2020-09-15", lts: false },
  { major: 60, java: "16", ga: "2021-03-16", lts: false },
  { major: 61, java: "17", ga: "2021-09-14", lts: true },
  { major: 62, java: "18", ga: "2022-03-22", lts: false },
  { major: 63, java: "19", ga: "2022-09-20", lts: false },
  { major: 64, java: "20", ga: "2023-03-21", lts: false },
  { major: 65, java: "21", ga: "2023-09-19", lts: true },
  { major: 66, java: "22", ga: "2024-03-19", lts: false },
  { major: 67, java: "23", ga: "2024-09-17", lts: false },
  { major: 68, java: "24", ga: "2025-03-18", lts: false },
  { major: 69, java: "25", ga: "2025-09-16", lts: true },
  { major: 70, java: "26", ga: "2026-03-17", lts: false },
  { major: 71, java: "27", ga: "2026-09-15", lts: false },
  { major: 72, java: "28", ga: null, lts: false },
];

const FIRST_MAJOR = 45;
const FIRST_MAJOR_WITH_PREVIEW = 56;
const PREVIEW_MINOR = 0xffff;

/** The release as a plain number, in which Java 1.4 is 4. */
export function javaNumber(major: number): number {
  return major - 44;
}

/** "1.1", "1.4", "5", "17". Past the table the formula goes on; below it, the oldest Java stands in. */
export function javaLabel(major: number): string {
  return RELEASES[Math.max(0, major - FIRST_MAJOR)]?.java ?? String(javaNumber(major));
}

export function isKnownMajor(major: number): boolean {
  return RELEASES[major - FIRST_MAJOR] !== undefined;
}

/** Before Java 12, a minor of 65535 had no meaning. */
export function isPreview(major: number, minor: number): boolean {
  return major >= FIRST_MAJOR_WITH_PREVIEW && minor === PREVIEW_MINOR;
}

/** A sentence about a version that is preview, invalid or newer than the table. */
export function versionNote(major: number, minor: number): string | undefined {
  const java = `Java ${javaLabel(major)}`;
  if (major < FIRST_MAJOR) return `Major version ${major} is invalid: no JVM loads a class below ${FIRST_MAJOR}.`;
  if (isPreview(major, minor)) {
    return `Uses preview features: it loads only on exactly ${java}, and only with --enable-preview.`;
  }
  if (major >= FIRST_MAJOR_WITH_PREVIEW && minor !== 0) {
    return `Minor version ${minor} is invalid: from Java 12 on, a JVM loads only minor 0, or 65535 for preview features.`;
  }
  if (!isKnownMajor(major)) {
    return `Major version ${major} is newer than any that Classlens knows. By the usual numbering it is ${java}.`;
  }
  return undefined;
}
