/** The formats that are text: their seeds, and what reads them. */
import { lineMap } from "../../../src/analysis/smap.ts";
import { isMultiRelease, mainAttributes } from "../../../src/archive/manifest.ts";
import { parseProperties } from "../../../src/archive/properties.ts";
import { decodeText } from "../../../src/archive/text.ts";
import { findAttribute, parseClass } from "../../../src/classfile/index.ts";
import { fixture } from "../../../src/classfile/test-support.ts";
import { MESSAGES } from "../../../src/compat/errors/test-messages.ts";
import { explainError } from "../../../src/findings/explain.ts";
import { formatFragment, parseFragment } from "../../../src/links/fragment.ts";
import { fragmentIn } from "../../../src/links/pasted.ts";
import { parseMapping } from "../../../src/mapping/parse.ts";
import { file, scanned } from "../../../src/workspace/test-support.ts";
import { check } from "../oracle.ts";
import type { Input } from "../protocol.ts";
import { CLASSES, entriesIn, textOf } from "../seeds.ts";

export const MANIFESTS = [
  ...entriesIn(["samples/multi-release.jar", "samples/shop.jar"], /MANIFEST/).map(textOf),
  "Manifest-Version: 1.0\r\nAutomatic-Module-Name: org.exam\r\n ple.shop\r\nBuild-Jdk-Spec: 17\r\nBundle-SymbolicName: org.example.shop;singleton:=true\r\nImplementation-Version: 1.2\r\n\r\nName: shop/\r\nSealed: true\r\n",
];

export function readManifest(input: Input): void {
  mainAttributes(input);
  isMultiRelease(input);
}

export const PROPERTIES = [
  textOf(fixture("src/sample/resources/META-INF/maven/org.example/library/pom.properties")),
  "# Gradle\norg.gradle.java.home=C\\:\\\\Program Files\\\\jdk-17\norg.gradle.jvmargs = -Xmx2g \\\n  -Dname=\\u00e9\n",
  "distributionUrl=https\\://example.org/gradle-8.10.2-bin.zip\r\n! JVM\r\ntoolchainVersion:21\r\n",
];

export function readProperties(input: Input): void {
  parseProperties(input);
  decodeText(input, input.length % 2 === 0);
}

export const SMAPS = CLASSES.flatMap(
  (bytes) => findAttribute(parseClass(bytes).attributes, "SourceDebugExtension")?.text ?? [],
);

export function readSmap(input: Input): void {
  const map = lineMap(textOf(input), "A.kt");
  for (let line = 0; line < 0x10000; line += 1 + (line >> 2))
    check(Number.isFinite(map(line).line), "a line maps to a number");
}

export const MAPPINGS = [
  textOf(fixture("obfuscated/mapping.txt")),
  'shop.Cart -> a.a:\n# {"id":"sourceFile"}\n    1:4:int shop.Sum.of(int[],long):7:10 -> a\n    1:4:void pay():3 -> a\n      # {"id":"com.android.tools.r8.residualsignature","signature":"(I)V"}\n',
];

export async function readMapping(input: Input): Promise<void> {
  const { mapping } = await parseMapping(new Blob([input]));
  for (const [, raw = ""] of textOf(input).matchAll(/-> ([\w.]{1,40}):/g)) {
    const owner = raw.replaceAll(".", "/");
    mapping.declared(owner, "a", `(L${owner};)V`);
  }
}

const LINKS: Readonly<Record<string, string>> = JSON.parse(textOf(fixture("links-format-1.json")));
export const FRAGMENTS = [
  ...Object.values(LINKS).map((link) => link.slice(0, 200)),
  "#/?major=61&source=app.jar%21%2Fb.jar&java=17&kotlin=2.0&gradle=8.5&agp=8.2",
  "#/search?q=%C3%A9&kinds=class.method&case=1&regex=1",
  "#/usages?class=shop.Cart&field=items%3AI&v=1",
  "#/compare?old=a.jar&oldEntry=3&new=b.jar&class=a.B&row=class",
  "#/entry/META-INF%2FMANIFEST.MF?in=a.jar&entry=3.17",
  `See <https://example.org/#/class/a.B?view=hex&byte=12&code=${"1Ab".repeat(8)}\n${"Cd2".repeat(15)}\nEf3>.`,
];

export function readFragment(input: Input): void {
  const text = textOf(input);
  const parsed = parseFragment(fragmentIn(text) ?? text);
  if (!parsed.ok) return;
  const written = formatFragment(parsed.address);
  const again = parseFragment(written);
  check(!again.ok || formatFragment(again.address) === written, "an address reads back as it was written");
}

export const LOGS = [
  ...MESSAGES.map(([message]) => message),
  "12:00:01 [main] ERROR java.lang.NoSuchMethodError: 'void shop.Cart.add(int)'\n\tat app//shop.Cart.checkout(Shop.kt:10)\n\tat shop.Cart.<init>(Unknown Source)",
];
const shop = await scanned(file("shop.jar", fixture("samples/shop.jar").slice()));

export function readLog(input: Input): Promise<unknown> {
  return explainError(shop.indexed, textOf(input));
}
