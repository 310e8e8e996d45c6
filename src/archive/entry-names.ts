/** What an entry's name suggests. The content has the last word. */

const ARCHIVE = /\.(jar|war|ear|aar|rar|sar|jmod|zip|apk|hpi|jpi)$/i;
const VERSIONED = /(?:^|\/)META-INF\/versions\/([^/]+)\//;
const CLASS_ROOT = /^(?:.*\/)?(?:(?:BOOT|WEB)-INF\/classes|META-INF\/versions\/[^/]+)\//;
const JMOD_ROOT = "classes/";
const CLASS_SUFFIX = ".class";

/** macOS keeps the attributes of `A.class` in `._A.class`. */
function isAppleDouble(name: string): boolean {
  return name.startsWith("._", name.lastIndexOf("/") + 1);
}

export function isClassName(name: string): boolean {
  return (name.endsWith(CLASS_SUFFIX) || name.endsWith(".CLASS")) && !isAppleDouble(name);
}

export function isArchiveName(name: string): boolean {
  return ARCHIVE.test(name) && !isAppleDouble(name);
}

/** How much of a class entry's name comes before its package. */
export function classRootLength(name: string, jmod: boolean): number {
  const root = name.includes("-INF/") ? CLASS_ROOT.exec(name)?.[0] : undefined;
  return root?.length ?? (jmod && name.startsWith(JMOD_ROOT) ? JMOD_ROOT.length : 0);
}

/** The internal name that a class at this path should have. */
export function guessClassName(name: string, rootLength: number): string {
  return name.slice(rootLength, -CLASS_SUFFIX.length);
}

export function isVersioned(name: string): boolean {
  return VERSIONED.test(name);
}

/** The N of `META-INF/versions/N`, if a class loader would ever look there: it ignores `7`, `09` and `9.0`. */
export function versionedRelease(name: string): number | undefined {
  const folder = VERSIONED.exec(name)?.[1] ?? "";
  return /^([89]|[1-9]\d{1,8})$/.test(folder) ? Number(folder) : undefined;
}
