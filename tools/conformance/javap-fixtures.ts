// Usage: npx tsx tools/conformance/javap-fixtures.ts
// Writes fixtures/javap: odd.jar, and what JDK 25's javap prints for its classes.
import { zipSync } from "fflate";
import { writeFileSync } from "node:fs";
import { oddClasses } from "./javap-oddities.ts";
import { askJavap } from "./javap-reference.ts";

const FOLDER = new URL("../../fixtures/javap/", import.meta.url);
const COMMAND_LINES = ["-v -p", "-package", "-c -l -p", "-s -constants -protected", "-l -public"];

const classes = oddClasses();
writeFileSync(new URL("odd.jar", FOLDER), zipSync(Object.fromEntries(classes), { mtime: new Date(2000, 0, 1) }));

const runs = [...classes].flatMap(([entry, bytes]) => COMMAND_LINES.map((switches) => ({ entry, switches, bytes })));
const answers = await askJavap(runs, "text");
const expected = runs.map(({ entry, switches }, at) => ({ entry, switches, lines: answers[at]?.output.split("\n") }));
writeFileSync(new URL("expected.json", FOLDER), `${JSON.stringify(expected, null, 1)}\n`);
