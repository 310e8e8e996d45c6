const VENDORS =
  "java|jdk|jre|openjdk|jbr|jbrsdk|temurin|corretto|zulu|liberica|semeru|sapmachine|ms|microsoft|adoptopenjdk";
const NAMED = new RegExp(`(?:^|[-_])(?:${VENDORS})[-_@]?(?:1\\.)?(\\d{1,2})(?![\\da-tv-z])`, "i");
/** As Gradle names a JDK that it downloaded. */
const PROVISIONED = /^\w+-(\d{1,2})-(?:amd64|aarch64|x86_64|x86)-/;
/** As SDKMAN, asdf and mise do, in a folder called `java`. */
const BARE = /^(?:1\.)?(\d{1,2})(?:[.-]|$)/;

/** The release that a JDK's path names, if it names exactly one. */
export function javaInPath(path: string): number | undefined {
  const folders = path.trim().split(/[\\/]+/);
  const releases = new Set(
    folders.flatMap((folder, at) => {
      const found = PROVISIONED.exec(folder) ?? NAMED.exec(folder) ?? (folders[at - 1] === "java" && BARE.exec(folder));
      return found ? [Number(found[1])] : [];
    }),
  );
  const [only = 0] = releases;
  return releases.size === 1 && only >= 5 ? only : undefined;
}
