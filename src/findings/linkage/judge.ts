import type { Finding, FindingFacts, FindingKind, Severity } from "../../compat/finding.ts";
import { finalSince, FIRST_RELEASE, hasRelease, LAST_RELEASE } from "../../compat/jdk-api.ts";
import { ownRelease, type Loading } from "./loading.ts";
import { packageOf, subjectText, type Subject } from "./subject.ts";

/** A finding before its place and its guards are known. */
export type Verdict = Omit<Finding, "where">;

type Of<Kind extends Subject["kind"]> = Extract<Subject, { kind: Kind }>;

/** From here on, the JDK refuses class-path code the packages that it does not export (JEP 396). */
const ENCAPSULATED_IN = 16;
/** From here on, javac marks a class that uses a preview API, unless that API is reflective (JEP 12). */
const PREVIEW_MARKED_IN = 17;
const REFLECTIVE = /^(?!java\/|javax\/crypto\/)|^java\/lang\/(Class\.|reflect\/|runtime\/)/;

function verdict(
  subject: Subject,
  kind: FindingKind,
  severity: Severity,
  rest: string,
  facts: FindingFacts = {},
): Verdict {
  return { kind, severity, subject: subject.name, message: `${subjectText(subject)} ${rest}`, facts };
}

function asPreview(subject: Of<"api">, loading: Loading, java: number): Verdict | undefined {
  const { life, name } = subject;
  if (loading.isPreview || java > LAST_RELEASE || !hasRelease(life.preview, java)) return undefined;
  const own = ownRelease(loading);
  if (own >= life.since && (own < PREVIEW_MARKED_IN || REFLECTIVE.test(name))) return undefined;
  const release = finalSince(life);
  const outlook = release === undefined ? "No known release has it for good." : `It is final from Java ${release} on.`;
  const rest = `is only a preview in Java ${java}, where it may differ or need --enable-preview. ${outlook}`;
  return verdict(subject, "newer-api", "warning", rest, release === undefined ? {} : { release });
}

function newer(subject: Of<"api">, loading: Loading, java: number | undefined, floor: number): Verdict | undefined {
  const { since, releases, removedIn } = subject.life;
  const own = ownRelease(loading);
  const lowest = java ?? Math.max(own, floor);
  const preview = asPreview(subject, loading, lowest);
  if (preview) return preview;
  const release = finalSince(subject.life) ?? since;
  const say = (severity: Severity, rest: string): Verdict => verdict(subject, "newer-api", severity, rest, { release });
  // A backport leaves a gap: javax.crypto.KEM is in 17 and 21, but not between.
  if (java !== undefined && java > since && java < (removedIn ?? LAST_RELEASE) && !hasRelease(releases, java))
    return say("error", `is in some releases from Java ${since} on, but not in ${java}.`);
  if (since <= own) return undefined;
  const came = `came in Java ${release}${release === since ? "" : ` (as a preview in ${since})`}`;
  if (lowest < since) {
    const result =
      java === undefined
        ? `this class fails on Java ${lowest}, which its version allows`
        : `Java ${java} does not have it`;
    return say("error", `${came}, so ${result}.`);
  }
  if (!hasRelease(releases, lowest)) return undefined;
  const why =
    java === undefined
      ? `The application needs Java ${lowest} anyway.`
      : `It is there on Java ${Math.min(java, LAST_RELEASE)}.`;
  return say("note", `${came}, later than the Java ${own} that this class's version allows. ${why}`);
}

function removed(subject: Of<"api">, loading: Loading, java: number | undefined): Verdict | undefined {
  const { removedIn } = subject.life;
  if (removedIn === undefined || removedIn >= loading.until) return undefined;
  const say = (severity: Severity, rest: string): Verdict =>
    verdict(subject, "removed-api", severity, `was removed in Java ${removedIn}. ${rest}`, { release: removedIn });
  if (java !== undefined && java < removedIn) return say("note", `That does not affect Java ${java}.`);
  if (subject.hasLibrary && loading.from >= removedIn)
    return say("warning", "This class was built against a library that supplies it, which is not open.");
  const fails = java !== undefined || loading.from >= removedIn;
  const rest = subject.hasLibrary
    ? "From then on a library must supply it, and no open file does."
    : "From then on this use fails.";
  return say(fails ? "error" : "warning", rest);
}

function deprecated(subject: Of<"api">, loading: Loading, java: number | undefined): Verdict | undefined {
  const { deprecatedForRemovalSince: release, removedIn } = subject.life;
  if (release === undefined || removedIn !== undefined || release >= loading.until) return undefined;
  const isPast = (java ?? loading.from) > LAST_RELEASE;
  const rest = `is deprecated for removal since Java ${release}. Java ${LAST_RELEASE} still has it${isPast ? "; whether later releases do is unknown" : ""}.`;
  const matters = !isPast && (java === undefined || java >= release);
  return verdict(subject, "deprecated-for-removal", matters ? "warning" : "note", rest, { release });
}

function internal(subject: Of<"internal">, loading: Loading, java: number | undefined): Verdict {
  const say = (severity: Severity, rest: string, facts?: FindingFacts): Verdict =>
    verdict(subject, "internal-api", severity, `is internal to the JDK. ${rest}`, facts);
  const from = (release: number, severity: Severity): Severity => {
    if (release >= loading.until) return "note";
    if (java === undefined) return "warning";
    return java < release ? "note" : severity;
  };
  switch (subject.access) {
    case "open":
      return say("note", "It needs no flag, but may change in any release.");
    case "gone": {
      const release = subject.goneIn;
      if (release !== undefined) return say(from(release, "error"), `It is gone from Java ${release} on.`, { release });
      return say(from(FIRST_RELEASE + 1, "warning"), `Java ${LAST_RELEASE} no longer has it.`);
    }
    case "closed": {
      const addExports = `${subject.module}/${packageOf(subject.name).replaceAll("/", ".")}`;
      // Whoever built it for Java 9 or later needed the flag to compile, and has likely seen to it.
      const severity = from(ENCAPSULATED_IN, loading.from > FIRST_RELEASE ? "warning" : "error");
      const rest = `From Java ${ENCAPSULATED_IN} on it needs --add-exports ${addExports}=ALL-UNNAMED.`;
      return say(severity, rest, { addExports });
    }
  }
}

function missingMember(subject: Of<"lacking" | "mismatch">, rest: string, facts?: FindingFacts): Verdict {
  const { owner } = subject;
  const other = owner && { source: owner.source, entry: owner.entry };
  return { ...verdict(subject, "missing-member", "error", rest, facts), ...(other && { other }) };
}

function verdictsOn(
  subject: Subject,
  loading: Loading,
  java: number | undefined,
  floor: number,
): (Verdict | undefined)[] {
  switch (subject.kind) {
    case "api":
      return [
        newer(subject, loading, java, floor),
        removed(subject, loading, java),
        deprecated(subject, loading, java),
      ];
    case "internal":
      return [internal(subject, loading, java)];
    case "unknown": {
      const rest = `is not in the public API of Java ${FIRST_RELEASE} to ${LAST_RELEASE}. Whether another Java has it is unknown.`;
      return [verdict(subject, subject.isMember ? "missing-member" : "missing-class", "note", rest)];
    }
    case "lacking": {
      const { available } = subject;
      const others =
        available.length > 0
          ? `, which has that name only as ${available.slice(0, 3).join(", ")}${available.length > 3 ? " and more" : ""}`
          : "";
      return [
        missingMember(subject, `is not in the open class${others}. The caller was built against another version.`, {
          available,
        }),
      ];
    }
    case "mismatch":
      return [
        missingMember(
          subject,
          `is ${subject.isStatic ? "static, but is used as if it were not" : "not static, but is used as if it were"}. That throws IncompatibleClassChangeError.`,
        ),
      ];
    case "absent":
      // These are judged a package at a time.
      return [];
  }
}

/** What it means that a class which loads on `java` uses the subject. Its application runs on nothing below `floor`. */
export function judge(subject: Subject, loading: Loading, java: number | undefined, floor: number = 0): Verdict[] {
  const verdicts = verdictsOn(subject, loading, java, floor).filter((one) => one !== undefined);
  if (loading.from <= LAST_RELEASE || (subject.kind !== "api" && subject.kind !== "internal")) return verdicts;
  return verdicts.map((one) => ({
    ...one,
    severity: "note",
    message: one.message.endsWith("unknown.")
      ? one.message
      : `${one.message} What holds after Java ${LAST_RELEASE} is unknown.`,
  }));
}
