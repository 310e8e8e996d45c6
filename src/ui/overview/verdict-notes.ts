/** The sentences beneath the verdict. */
import { javaLabel } from "../../compat/releases.ts";
import { visible } from "../../views/visible.ts";
import type { Overview, SourceSummary, Verdict } from "../../workspace/protocol.ts";
import { classCount, countOf } from "../shared/format.ts";
import { fileName } from "./file-name.ts";

/** The one file with classes that holds all the others, as a Spring Boot jar does. */
function applicationOf(holders: readonly SourceSummary[]): SourceSummary | undefined {
  const [first, ...others] = holders;
  return first && others.length > 0 && others.every(({ path }) => path.startsWith(`${first.path}!/`))
    ? first
    : undefined;
}

function nextNote(rest: readonly SourceSummary[]): string {
  const major = rest.reduce((highest, { requiredMajor }) => Math.max(highest, requiredMajor ?? 0), 0);
  const [first, second] = rest.filter(({ requiredMajor }) => requiredMajor === major);
  if (!first) return "";
  const java = `Java ${javaLabel(major)}`;
  return second
    ? `The other files need ${java} or older.`
    : `Of the other files, ${fileName(first.path)} needs the most: ${java}.`;
}

/** Whether replacing the blamed files would help: what the application's own classes need, and the other files. */
function restNote({ verdict, sources }: Overview): string {
  const holders = sources.filter(({ requiredMajor }) => requiredMajor !== null);
  const application = applicationOf(holders);
  const next = nextNote(holders.filter((one) => one !== application && one.requiredMajor !== verdict?.major));
  if (!application?.requiredMajor) return next;
  return `The classes of ${fileName(application.path)} itself need Java ${javaLabel(application.requiredMajor)}. ${next}`.trim();
}

export function previewNote({ major, previewMajors }: Verdict): string | undefined {
  const [first] = previewMajors;
  if (first === undefined) return undefined;
  const releases = previewMajors.map((preview) => `Java ${javaLabel(preview)}`).join(" and ");
  return previewMajors.length === 1 && first === major
    ? `Some classes use preview features: they load on exactly ${releases}, and only with --enable-preview.`
    : `No one Java loads all of this: some classes use preview features of ${releases} and load on exactly that release, while others need Java ${javaLabel(major)}.`;
}

function exemptNotes({ exempt, sources, majors, verdict }: Overview): string[] {
  const unflagged = sources.filter((source) => source.versionedReleases.length > 0 && !source.multiRelease);
  const notes: string[] = [];
  const hasNewer = Object.keys(majors).some((major) => Number(major) > (verdict?.major ?? 0));
  if (hasNewer && exempt.moduleInfo > 0) {
    notes.push(
      "module-info.class is not counted: the class path ignores it. On the module path its own version applies.",
    );
  }
  if (hasNewer && exempt.versioned > 0) {
    notes.push(
      `Not counted: ${classCount(exempt.versioned)} under META-INF/versions, which an older Java never reads.`,
    );
  }
  if (unflagged[0]) {
    const where = unflagged.length === 1 ? visible(unflagged[0].path) : countOf(unflagged.length, "archive");
    notes.push(`The versioned classes in ${where} never load: the manifest does not say Multi-Release: true.`);
  }
  return notes;
}

export function notesOf(overview: Overview): string[] {
  if (!overview.final) return ["The answer comes once the version of every class is read."];
  if (overview.classCount === 0) return ["To see which Java a project needs, build it and drop its jars or classes."];
  return [restNote(overview), ...exemptNotes(overview)].filter((note) => note !== "");
}
