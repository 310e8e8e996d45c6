// Usage: npx tsx tools/api-history/verify.ts RELEASE
// Checks the history against an installed JDK: every API class and member of its java.base must exist in that release.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Acc, parseClass } from "../../src/classfile/index.ts";
import { hasRelease, LAST_RELEASE, loadJdkApi, type Lifetime } from "../../src/compat/jdk-api.ts";
import { jdkHome, jdkTool } from "../jdk.ts";

const release = Number(process.argv[2] ?? LAST_RELEASE);
const api = await loadJdkApi();
const missing: string[] = [];
let checked = 0;

function check(subject: string, lifetime: Lifetime | undefined): void {
  checked++;
  if (!lifetime || !hasRelease(lifetime.releases, release)) missing.push(subject);
}

const scratch = mkdtempSync(join(tmpdir(), "classlens-verify-"));
try {
  const options = ["--dir", scratch, "--include", "regex:/java.base/javax?/.*class"];
  execFileSync(jdkTool(release, "jimage"), ["extract", ...options, join(jdkHome(release), "lib/modules")]);
  for (const path of readdirSync(scratch, { recursive: true, encoding: "utf8" })) {
    if (!path.endsWith(".class")) continue;
    const { name = path, accessFlags, fields, methods } = parseClass(readFileSync(join(scratch, path)));
    const known = api.classNamed(name);
    // A public class may be nested in a hidden one, so only those at the top level are sure to be API.
    if (!(accessFlags & Acc.PUBLIC) || (name.includes("$") && !known)) continue;
    check(name, known);
    for (const member of [...fields, ...methods]) {
      if (!(member.accessFlags & (Acc.PUBLIC | Acc.PROTECTED))) continue;
      check(`${name}.${member.name}:${member.descriptor}`, known?.member(member.name, member.descriptor));
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
console.log(
  [...missing, `${checked - missing.length} of ${checked} classes and members are in Java ${release}'s history.`].join(
    "\n",
  ),
);
if (missing.length > 0 || checked === 0) process.exitCode = 1;
