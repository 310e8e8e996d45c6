import { hasBit, type KotlinHeader, type KotlinMetadata, METADATA_KIND, VISIBILITIES } from "../../kotlin/index.ts";
import type { Details, DetailsLine, Rich } from "../rich.ts";
import { quoted, visible } from "../visible.ts";
import { jvmClassSpan, type Links, muted } from "./names.ts";

/** An element of `@kotlin.Metadata` and what its value means. */
export interface HeaderElement {
  readonly name: string;
  readonly value: Rich;
  readonly meaning: string;
}

const KINDS: ReadonlyMap<number, readonly [name: string, explanation: string]> = new Map([
  [METADATA_KIND.class, ["class", "A class, interface or object declared in Kotlin."]],
  [METADATA_KIND.file, ["file facade", "The top-level declarations of one source file."]],
  [METADATA_KIND.synthetic, ["synthetic class", "A class that the compiler made, such as a lambda or a when table."]],
  [
    METADATA_KIND.facade,
    ["multi-file facade", "The public face of several source files. Its parts hold the declarations."],
  ],
  [METADATA_KIND.part, ["multi-file part", "The top-level declarations of one source file of a multi-file class."]],
]);

/** By bit. */
const FLAGS = [
  ["parts inherit", "the parts of this multi-file class inherit from one another"],
  ["pre-release", "pre-release: release compilers refuse this class"],
  ["script", "a compiled script"],
  ["strict", "strict: a compiler older than mv refuses this class"],
  ["IR backend", "compiled by the JVM IR backend"],
  ["stable ABI", "the ABI is stable"],
  ["K2", "compiled by the K2 frontend"],
  ["public ABI", "used by an inline function, so part of the public ABI"],
] as const;
const VISIBILITY_SHIFT = 8;
const FIRST_UNKNOWN_BIT = 11;
const LONGEST_STRING = 200;

function setFlags({ xi, k }: KotlinHeader): { bits: string; name: string; explanation: string }[] {
  const flags = FLAGS.flatMap(([name, explanation], bit) =>
    hasBit(xi, bit) ? { bits: `bit ${bit}`, name, explanation } : [],
  );
  const code = (xi >>> VISIBILITY_SHIFT) & 7;
  const visibility = (k === METADATA_KIND.synthetic && VISIBILITIES[code]) || "unknown";
  const unknown = Array.from({ length: 32 - FIRST_UNKNOWN_BIT }, (_, at) => FIRST_UNKNOWN_BIT + at).filter((bit) =>
    hasBit(xi, bit),
  );
  return [
    ...flags,
    // Zero means both "internal" and "not written", so it says nothing.
    ...(code === 0
      ? []
      : [{ bits: "bits 8–10", name: visibility, explanation: `visibility of a synthetic class: ${visibility}` }]),
    ...unknown.map((bit) => ({ bits: `bit ${bit}`, name: `bit ${bit}`, explanation: "unknown" })),
  ];
}

export function versionMeaning([major, minor = 0]: readonly number[] = []): string {
  if (major === undefined) return "no version";
  return major === 1 && minor === 1 ? "language level 1.3 or lower" : `language level ${major}.${minor}`;
}

function version(numbers: readonly number[] = []): Rich {
  return [numbers.length > 0 ? { text: numbers.join("."), tone: "number" } : muted("empty")];
}

export function headerElements(links: Links, header: KotlinHeader): HeaderElement[] {
  const { k, mv, xi, xs, pn, bv } = header;
  const flags = setFlags(header).map(({ name }) => name);
  const elements: (HeaderElement | false)[] = [
    { name: "k", value: [{ text: String(k), tone: "number" }], meaning: KINDS.get(k)?.[0] ?? "unknown kind" },
    { name: "mv", value: version(mv), meaning: versionMeaning(mv) },
    { name: "xi", value: [{ text: String(xi), tone: "number" }], meaning: flags.join(", ") || "no flags" },
    xs !== undefined && {
      name: "xs",
      value: [jvmClassSpan(links, xs)],
      meaning: k === METADATA_KIND.part ? "facade of this part" : "extra string",
    },
    pn !== undefined && { name: "pn", value: [visible(pn) || muted("root")], meaning: "package as Kotlin sees it" },
    bv !== undefined && { name: "bv", value: version(bv), meaning: "bytecode version, obsolete" },
  ];
  return elements.filter((element) => element !== false);
}

export function headerDetails(links: Links, { header, content }: KotlinMetadata): Details {
  const elements: DetailsLine[] = headerElements(links, header).map(({ name, value, meaning }) => ({
    label: name,
    value: name === "xi" ? value : [...value, muted(` ${meaning}`)],
  }));
  const characters = header.d1.reduce((sum, { length }) => sum + length, 0);
  const d1 =
    header.k === METADATA_KIND.facade
      ? "the names of the parts"
      : `${characters} characters of protobuf: the declarations`;
  const strings = header.d2.map((text, at): DetailsLine => ({
    label: String(at),
    value: [{ text: quoted(text.slice(0, LONGEST_STRING)), tone: "string" }, text.length > LONGEST_STRING ? "…" : ""],
  }));
  return {
    title: [{ text: "@kotlin.Metadata", tone: "annotation" }],
    summary: `${KINDS.get(header.k)?.[1] ?? "A kind of class that Classlens does not know."} The version follows -language-version, not the compiler's release.`,
    sections: [
      {
        lines: [
          ...elements,
          { label: "d1", value: [muted(characters === 0 ? "empty" : d1)] },
          ...("moduleName" in content ? [{ label: "Module", value: [visible(content.moduleName)] }] : []),
        ],
      },
      {
        heading: "xi: flags",
        lines: setFlags(header).map(({ bits, explanation }) => ({ label: bits, value: [explanation] })),
      },
      { heading: "d2: strings that d1 refers to", lines: strings },
    ].filter(({ lines }) => lines.length > 0),
  };
}
