import type { ReactNode } from "react";
import { isKnownMajor, javaLabel, versionNote } from "../../compat/releases.ts";
import { visible } from "../../views/visible.ts";
import type { Overview, Verdict } from "../../workspace/protocol.ts";
import { classCount, countOf } from "../shared/format.ts";
import { useScan } from "../workspace/state.ts";
import { Culprits } from "./Culprits.tsx";
import { fileName } from "./file-name.ts";

/** "1 class in b-1.0.jar" */
function blame({ classCount: count, sources }: Verdict): string {
  const names = sources.map(({ path }) => fileName(path));
  return `${classCount(count)} in ${names.length > 2 ? countOf(names.length, "file") : names.join(" and ")}`;
}

function previewNote({ major, previewMajors }: Verdict): string | undefined {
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

/** Whether replacing the blamed files would help: what the application's own classes need, and the other files. */
function restNote({ verdict, sources }: Overview): string | undefined {
  if (!verdict) return undefined;
  const holders = sources.filter(({ requiredMajor }) => requiredMajor !== null);
  const outer = holders.filter(({ path }) => !path.includes("!/"));
  const application =
    outer.length === 1 && holders.some(({ path }) => path.startsWith(`${outer[0]?.path}!/`)) ? outer[0] : undefined;
  const rest = holders.filter((one) => one !== application && one.requiredMajor !== verdict.major);
  const next = rest.toSorted((a, b) => (b.requiredMajor ?? 0) - (a.requiredMajor ?? 0))[0];
  const own = application?.requiredMajor;
  const sentences = [
    application && own && `The classes of ${fileName(application.path)} itself need Java ${javaLabel(own)}.`,
    next?.requiredMajor &&
      `Of the other files, ${fileName(next.path)} needs the most: Java ${javaLabel(next.requiredMajor)}.`,
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

function notesOf(overview: Overview): string[] {
  if (!overview.final) return ["The answer comes once the version of every class is read."];
  if (overview.classCount === 0) return ["To see which Java a project needs, build it and drop its jars or classes."];
  return [restNote(overview), ...exemptNotes(overview)].filter((note) => note !== undefined);
}

function Headline({ overview }: { readonly overview: Overview }): ReactNode {
  const { phase } = useScan();
  const { verdict, final } = overview;
  const pending = phase === "cancelled" ? "the scan was cancelled" : "still scanning";
  if (!verdict && !final)
    return (
      <h1 className="pending">
        No answer yet<span>: {pending}</span>
      </h1>
    );
  if (!verdict)
    return <h1>{overview.classCount === 0 ? "No classes in these files" : "No class here sets a minimum Java"}</h1>;
  const java = `Java ${javaLabel(verdict.major)}`;
  if (!final)
    return (
      <h1 className="pending">
        At least {java}
        <span>: {pending}</span>
      </h1>
    );
  return (
    <h1>
      Needs {java}
      <span>: {blame(verdict)}</span>
    </h1>
  );
}

/** The answer, the classes that set it, and what it leaves out. */
export function VerdictSection({ overview }: { readonly overview: Overview }): ReactNode {
  const { verdict } = overview;
  const warnings = verdict ? [previewNote(verdict), !isKnownMajor(verdict.major) && versionNote(verdict.major, 0)] : [];
  return (
    <section className="verdict">
      <Headline overview={overview} />
      {verdict && overview.final && <Culprits verdict={verdict} />}
      {warnings.map(
        (warning) =>
          warning && (
            <p key={warning} className="tone-warning">
              {warning}
            </p>
          ),
      )}
      {notesOf(overview).map((note) => (
        <p key={note} className="tone-muted">
          {note}
        </p>
      ))}
    </section>
  );
}
