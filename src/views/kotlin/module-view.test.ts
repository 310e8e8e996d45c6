import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { fixture } from "../../classfile/test-support.ts";
import { plainText } from "../rich.ts";
import { targetsOf } from "../test-support.ts";
import { kotlinModuleView } from "./module-view.ts";
import { type Links, NO_LINKS } from "./names.ts";

const BYTES = unzipSync(fixture("classes/kotlin.jar"))["META-INF/demo.kotlin_module"] ?? new Uint8Array();
const LINKS: Links = { addressOf: (name) => ({ page: "class", name }) };

it("lists the fixture's source files, with links to parts and their facade", () => {
  const { facts, rows } = kotlinModuleView(BYTES, LINKS);
  expect(facts[0]).toBe("Kotlin module, language level 2.4");
  expect(rows.map(({ name }) => plainText(name)).toSorted()).toEqual([
    "FunctionsKt",
    "Text__LettersKt",
    "Text__WordsKt",
  ]);
  const part = rows.find(({ name }) => plainText(name) === "Text__WordsKt");
  expect(targetsOf(part?.notes ?? [])).toEqual([{ page: "class", name: "demo/kotlin/Text", view: "kotlin" }]);
});

it("says why a cut file shows nothing", () => {
  expect(kotlinModuleView(BYTES.slice(0, 6), NO_LINKS)).toEqual({
    facts: [],
    rows: [],
    notes: [expect.stringContaining("ends after 6 bytes")],
  });
});
