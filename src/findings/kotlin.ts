/** Kotlin metadata that the chosen compiler, or the R8 of the chosen Android Gradle Plugin, cannot read. */
import { agpMinimums, r8For } from "../compat/android.ts";
import type { Finding } from "../compat/finding.ts";
import { kotlinCompiler, languageLevelOf } from "../compat/kotlin.ts";
import { isBelow, isPastLine, parseVersion, type Version } from "../compat/version.ts";
import type { RunTarget } from "../links/address.ts";
import { entryId, type Source } from "../workspace/source.ts";
import { readStart } from "../workspace/store.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { groupClasses, groupFinding, theyDo, type Group } from "./versions-groups.ts";

/** A module file, or a source's classes of one metadata version. */
interface Metadata {
  readonly group: Group;
  readonly level: Version;
  readonly strict: boolean;
  readonly preRelease: boolean;
}

type Complaint = Pick<Finding, "severity" | "message">;

const MODULE_FILE = /(?:^|\/)META-INF\/[^/]*\.kotlin_module$/;
/** Enough for the version and the flags. */
const MODULE_HEAD_BYTES = 72;
const PRE_RELEASE = 2;
const STRICT = 8;

const kept = new WeakMap<Source, { readonly revision: number; readonly metadata: Promise<Metadata[]> }>();

/** One class speaks for its group's flags, since a compiler gives all its output the same. What cannot be read is let be. */
async function readMetadata({ loadClass }: Indexed, source: Source): Promise<Metadata[]> {
  const [{ readHeader }, { readKotlinModule }] = await Promise.all([
    import("../kotlin/header.ts"),
    import("../kotlin/module.ts"),
  ]);
  const found: Metadata[] = [];
  for (const [text, group] of groupClasses(source.classes, (entry) => source.kotlinVersion(entry))) {
    const version = parseVersion(text);
    if (!version) continue;
    const xi = await loadClass(entryId({ source, index: group.first })).then(
      ({ classFile }) => readHeader(classFile)?.xi ?? 0,
      () => 0,
    );
    found.push({
      group,
      level: languageLevelOf(version),
      strict: (xi & STRICT) !== 0,
      preRelease: (xi & PRE_RELEASE) !== 0,
    });
  }
  for (const [first, name] of source.names.entries()) {
    if (!name.endsWith(".kotlin_module") || !MODULE_FILE.test(name)) continue;
    const module = await readStart(source.store, first, MODULE_HEAD_BYTES).then(readKotlinModule, () => undefined);
    if (!module || module.version.length < 2) continue;
    found.push({
      group: { first, count: 1 },
      level: languageLevelOf(module.version),
      strict: module.strict,
      preRelease: false,
    });
  }
  return found;
}

function metadataOf(indexed: Indexed, source: Source): Promise<Metadata[]> {
  const known = kept.get(source);
  if (known?.revision === source.revision) return known.metadata;
  const metadata = readMetadata(indexed, source);
  kept.set(source, { revision: source.revision, metadata });
  return metadata;
}

function compilerComplaint({ level, strict, preRelease }: Metadata, written: string = ""): Complaint | undefined {
  const version = parseVersion(written);
  const compiler = version && kotlinCompiler(version);
  if (!compiler) return undefined;
  const error = (why: string): Complaint => ({ severity: "error", message: `Kotlin ${written.trim()} ${why}.` });
  if (isPastLine(level, compiler.reads)) return error(`reads language levels up to ${compiler.reads}`);
  if (strict && isPastLine(level, compiler.level))
    return error(`refuses metadata that is marked strict and newer than ${compiler.level}`);
  if (isBelow(level, "1.1")) return error("reads no metadata from before Kotlin 1.1");
  // A compiler that is itself a pre-release may take it.
  return preRelease && !written.includes("-") ? error("refuses metadata that is marked pre-release") : undefined;
}

/** Never an error: an R8 that is too old mostly warns, and only a minified build runs it. */
function r8Complaint({ level }: Metadata, written: string = ""): Complaint | undefined {
  const agp = parseVersion(written);
  if (!agp || isBelow(level, "1.3")) return undefined;
  const needs = r8For(level);
  const plugin = `Android Gradle Plugin ${written.trim()}`;
  if (needs) {
    const message = `The R8 of ${plugin} is too old: it takes R8 ${needs.r8}, from plugin ${needs.agp} on.`;
    return isBelow(agp, needs.agp) ? { severity: "warning", message } : undefined;
  }
  return agpMinimums(agp) && { severity: "note", message: `Whether the R8 of ${plugin} is new enough is unknown.` };
}

/** "a.B and 6 other classes have Kotlin metadata of language level 2.4, as does 1 module file." */
function describe(source: Source, group: Group, languageLevel: string, modules: number): string {
  const isClass = source.isClass(group.first);
  const has = isClass ? theyDo(source, group, "has", "have") : `${source.name(group.first)} has`;
  // Compilers before 1.4 write 1.1 whatever the language level.
  const level = languageLevel === "1.1" ? "1.3 or lower" : languageLevel;
  const files = `${isClass ? "" : "other "}module file`;
  const also = modules === 1 ? `, as does 1 ${files}` : `, as do ${modules} ${files}s`;
  return `${has} Kotlin metadata of language level ${level}${modules > 0 ? also : ""}.`;
}

/** One finding for each level and complaint, however many classes and module files it holds for. */
export async function kotlinFindings(indexed: Indexed, source: Source, { kotlin, agp }: RunTarget): Promise<Finding[]> {
  if (!kotlin && !agp) return [];
  const merged = new Map<string, { complaint: Complaint; languageLevel: string; group: Group; modules: number }>();
  // Classes come first, so a finding leads to a module file only if no class shares its level.
  for (const metadata of await metadataOf(indexed, source)) {
    const { group, level } = metadata;
    const languageLevel = level.join(".");
    for (const complaint of [compilerComplaint(metadata, kotlin), r8Complaint(metadata, agp)]) {
      if (!complaint) continue;
      const key = `${languageLevel} ${complaint.message}`;
      const known = merged.get(key);
      if (!known) merged.set(key, { complaint, languageLevel, group: { ...group }, modules: 0 });
      else if (source.isClass(group.first)) known.group.count += group.count;
      else known.modules++;
    }
  }
  return Array.from(merged.values(), ({ complaint, languageLevel, group, modules }) => {
    const found = groupFinding(source, group, {
      kind: "kotlin-metadata",
      severity: complaint.severity,
      message: `${complaint.message} ${describe(source, group, languageLevel, modules)}`,
      facts: { languageLevel },
    });
    return source.isClass(group.first) ? found : { ...found, subject: source.name(group.first) };
  });
}
