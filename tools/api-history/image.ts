/** The packages that `ct.sym` leaves out, from the JDK's runtime image. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LAST_RELEASE, splitName } from "../../src/compat/jdk-api-format.ts";
import { jdkHome, jdkTool } from "../jdk.ts";

const JDK_8_LIST = "jdk.jdeps/com/sun/tools/jdeps/resources/jdk8_internals.txt";

/** One platform's image lacks the others' packages, which is no sign that they have left the JDK. */
const PLATFORM_PACKAGES =
  /^(apple|com\/apple|sun\/(lwawt|awt\/X11|java2d\/(d3d|x11|xr)|security\/mscapi))(\/|$)|\/(windows|gtk)(\/|$)/;

/** JavaFX came with some builds of Java 8 and lives on as a library. */
const JAVAFX_PACKAGES =
  /^(javafx|com\/sun\/(javafx|glass|prism|scenario|webkit|openpisces|pisces|media\/jfxmedia(impl)?))(\/|$)/;

function jimage(...options: string[]): string {
  const image = join(jdkHome(LAST_RELEASE), "lib/modules");
  return execFileSync(jdkTool(LAST_RELEASE, "jimage"), [...options, image], { encoding: "utf8", maxBuffer: 1 << 26 });
}

/** The module of each package that has a class. */
export function imagePackages(): Map<string, string> {
  const packages = new Map<string, string>();
  let module = "";
  for (const line of jimage("list").split(/\r?\n/)) {
    if (line.startsWith("Module: ")) module = line.slice("Module: ".length);
    else if (/\/.*\.class$/.test(line)) packages.set(splitName(line.trim())[0], module);
  }
  return packages;
}

/** The internal packages that JDK 8 had on every platform, by the list that `jdeps` keeps. */
export function jdk8Internals(): string[] {
  const scratch = mkdtempSync(join(tmpdir(), "classlens-api-"));
  try {
    jimage("extract", "--dir", scratch, "--include", `/${JDK_8_LIST}`);
    return readFileSync(join(scratch, JDK_8_LIST), "utf8")
      .split(/\r?\n/)
      .filter((line) => /^\w/.test(line))
      .map((line) => line.trim().replaceAll(".", "/"))
      .filter((name) => !PLATFORM_PACKAGES.test(name) && !JAVAFX_PACKAGES.test(name));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
