// Usage: npm run crosscheck [-- jar...]
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Finding, FindingKind } from "../../src/compat/finding.ts";
import { LAST_RELEASE } from "../../src/compat/jdk-api.ts";
import { checkLinkage } from "../../src/findings/linkage/index.ts";
import { file, scanned } from "../../src/workspace/test-support.ts";
import { kotlinHome } from "../inputs.ts";
import { jdeprscan, jdeps, type Subjects } from "./references.ts";

const KOTLIN_JARS = [
  "kotlin-stdlib",
  "kotlin-reflect",
  "kotlin-daemon",
  "kotlin-preloader",
  "kotlinx-coroutines-core-jvm",
];

const classOf = (subject: string): string => subject.replace(/\..*/, "");
/** jdeprscan prints no descriptor for a field. */
const withoutFieldType = (subject: string): string => subject.replace(/:[^(].*/, "");

function ours(findings: readonly Finding[], kind: FindingKind, key: (subject: string) => string): Subjects {
  return new Map(
    findings.filter((finding) => finding.kind === kind).map(({ subject, message }) => [key(subject), message]),
  );
}

function compare(tool: string, theirs: Subjects, mine: Subjects, findings: readonly Finding[]): void {
  const onlyTheirs = [...theirs].filter(([subject]) => !mine.has(subject));
  const onlyMine = [...mine].filter(([subject]) => !theirs.has(subject));
  const both = theirs.size - onlyTheirs.length;
  console.log(`  ${tool}: ${both} in both, ${onlyTheirs.length} only in ${tool}, ${onlyMine.length} only in Classlens`);
  for (const [subject, line] of onlyTheirs) {
    const near = findings.find((finding) => [subject, classOf(subject)].includes(finding.subject));
    console.log(`    - ${subject}: ${near ? `reported as ${near.kind} of ${near.subject}` : line}`);
  }
  for (const [subject, message] of onlyMine) console.log(`    + ${subject}: ${message}`);
}

const given = process.argv.slice(2);
const jars = given.length > 0 ? given : KOTLIN_JARS.map((name) => join(kotlinHome(), "lib", `${name}.jar`));
for (const jar of jars) {
  const { indexed, refused } = await scanned(file(basename(jar), new Uint8Array(readFileSync(jar))));
  if (refused.length > 0) throw new Error(refused.join("\n"));
  const findings = await checkLinkage(indexed, { java: LAST_RELEASE });
  console.log(basename(jar));
  compare("jdeprscan", jdeprscan(jar), ours(findings, "deprecated-for-removal", withoutFieldType), findings);
  compare("jdeps", jdeps(jar), ours(findings, "internal-api", classOf), findings);
}
