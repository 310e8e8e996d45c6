import { adviceFor } from "../compat/advice/index.ts";
import type { Advice, Finding } from "../compat/finding.ts";
import { javaNumber } from "../compat/releases.ts";
import type { RunTarget } from "../links/address.ts";
import { readOrigin } from "../origin/archive-origin.ts";
import { requiredMajor } from "../workspace/overview.ts";
import type { Indexed } from "../workspace/workspace.ts";

/** Advice for a row, fitted to the archive that it is about and to all else that is open. */
export async function advise(
  { catalog }: Indexed,
  { kind, subject, facts, sourceId }: Pick<Finding, "kind" | "subject" | "facts"> & { readonly sourceId?: number },
  target: RunTarget,
): Promise<Advice> {
  const source = sourceId === undefined ? undefined : catalog.source(sourceId);
  const major = requiredMajor(catalog.sources);
  const maven = source?.origin.kind === "archive" ? (await readOrigin(source)).maven : undefined;
  // A shaded jar may have only a dependency's coordinates, and a snippet must not pin the wrong library.
  const named = maven && source?.origin.path.includes(maven.artifact) ? maven : undefined;
  const isPacked = source?.origin.parent !== undefined;
  // A build's own output has a pom.properties too, so only the place that it lies in says that it is a library.
  const isLibrary = isPacked || (maven !== undefined && maven.from !== "pom.properties");
  const owner = source && (isLibrary ? "library" : maven ? undefined : "user");
  return adviceFor(
    kind,
    { subject, facts, owner, maven: named, allNeed: major === null ? undefined : javaNumber(major) },
    target,
  );
}
