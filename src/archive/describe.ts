/** Says what a file is from its first bytes. */
import { latin1, viewOf } from "./bytes.ts";
import { decodeText } from "./text.ts";

const HEAD_SIZE = 4096;

export interface Description {
  /** A noun phrase: "an HTML page". */
  readonly what: string;
  readonly advice?: string;
}

export const UNPACK = "Unpack it first, then open what it holds.";
const COMPILE = "Compile it, then open the class files.";
const FAILED_DOWNLOAD = "The download probably failed.";
export const DEX_ADVICE = "Open the class files or jars that it was built from.";

const MACH_O: Description = { what: "a Mach-O native binary for macOS" };
export const RAR: Description = { what: "a RAR archive", advice: UNPACK };

export const MAPPING: Description = { what: "a ProGuard or R8 mapping" };

const MAGIC: readonly (readonly [magic: readonly string[], description: Description, offset?: number])[] = [
  [["PK\x03\x04", "PK\x05\x06", "JM\x01\x00"], { what: "a zip archive" }],
  [["\xca\xfe\xba\xbe", "\xca\xfe\xba\xbf", "\xcf\xfa\xed\xfe", "\xce\xfa\xed\xfe", "\xfe\xed\xfa"], MACH_O],
  [["dex\n", "cdex"], { what: "Android DEX bytecode", advice: DEX_ADVICE }],
  [["\x7fELF"], { what: "an ELF native binary" }],
  [["MZ\x90", "MZx\0", "MZP\0", "MZ\0"], { what: "a Windows program or DLL" }],
  [["\0asm"], { what: "a WebAssembly module" }],
  [["\x1f\x8b"], { what: "a gzip file", advice: UNPACK }],
  [["ustar"], { what: "a tar archive", advice: UNPACK }, 257],
  [["7z\xbc\xaf\x27\x1c"], { what: "a 7z archive", advice: UNPACK }],
  [["\xfd7zXZ"], { what: "an XZ file", advice: UNPACK }],
  [["1AY&SY"], { what: "a bzip2 file", advice: UNPACK }, 4],
  [["\x28\xb5\x2f\xfd"], { what: "a Zstandard file", advice: UNPACK }],
  [["Rar!\x1a\x07"], RAR],
  [["\xca\xfe\xd0\x0d"], { what: "a Pack200 archive", advice: "Turn it into a jar with unpack200." }],
  [
    ["\xda\xda\xfe\xca", "\xca\xfe\xda\xda"],
    { what: "a JDK modules image", advice: "Unpack it with jimage extract, then open the folder." },
  ],
  [["\xac\xed\0\x05"], { what: "a serialized Java object" }],
  [["\0\x05\x16\x07"], { what: "an AppleDouble file of macOS attributes" }],
  [["%PDF-"], { what: "a PDF document" }],
  [["\x89PNG"], { what: "a PNG image" }],
  [["\xff\xd8\xff"], { what: "a JPEG image" }],
  [["GIF87a", "GIF89a"], { what: "a GIF image" }],
  [
    ["\xef\xbf\xbd\xef\xbf\xbd"],
    { what: "binary data that was re-encoded as text", advice: "Check for resource filtering in the build." },
  ],
];

const TEXTS: readonly (readonly [RegExp, Description])[] = [
  [
    /^version https:\/\/(git-lfs|hawser)\./,
    { what: "a Git LFS pointer", advice: "Run git lfs pull to fetch the real file." },
  ],
  [/^(?=<)[^]*<(!doctype html|html|head|body)[\s>]/i, { what: "an HTML page", advice: FAILED_DOWNLOAD }],
  [/^(?=<)[^]*<project[\s>][^]*(modelVersion|POM)/, { what: "a Maven POM (XML)", advice: "Open the jar beside it." }],
  [/^<[?!a-z]/i, { what: "an XML document" }],
  [/^(\{\s*["}]|\[\s*[[\]{"\d])/, { what: "a JSON document" }],
  [/^#!/, { what: "a script" }],
  [
    /^(package|import) [\w.* ]+;|^public (final |abstract )?(class|interface|enum|record) /m,
    { what: "Java source code", advice: COMPILE },
  ],
  [
    /^(package [\w.]+\r?$|(\w+ )?fun [\w<]|(data|sealed|value) class )/m,
    { what: "Kotlin source code", advice: COMPILE },
  ],
  [/^# compiler: [RDL]8\b|^[ \t]*[^\s(:#]+[ \t]+->[ \t]+[^\s(:]+:[ \t]*$/m, MAPPING],
];

/** A Mach-O fat binary has the same magic number, and a small count of architectures where a class has its version. */
export function isClass(head: Uint8Array): boolean {
  const view = viewOf(head);
  if (head.length < 4 || view.getUint32(0) !== 0xcafebabe) return false;
  if (head.length < 8) return true;
  const architectures = view.getUint32(4);
  return architectures === 0 || architectures > 30;
}

export function describe(bytes: Uint8Array): Description {
  if (bytes.length === 0)
    return { what: "an empty file", advice: "The download or build that made it probably failed." };
  if (isClass(bytes)) return { what: "a class file" };
  const head = bytes.subarray(0, HEAD_SIZE);
  const raw = latin1(head);
  const known = MAGIC.find(([magic, , offset]) => magic.some((start) => raw.startsWith(start, offset)));
  if (known) return known[1];
  const text = decodeText(head, true)?.text.trimStart();
  if (text !== undefined) return TEXTS.find(([pattern]) => pattern.test(text))?.[1] ?? { what: "plain text" };
  const start = Array.from(head.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join(" ");
  return { what: `binary data of an unknown kind (it starts with ${start})` };
}

/** "is an HTML page, not a jar. The download probably failed." */
export function isNot({ what, advice }: Description, expected: string): string {
  return `is ${what}, not ${expected}.${advice ? ` ${advice}` : ""}`;
}

/** Undefined when the bytes start like a class. */
export function whyNotClass(bytes: Uint8Array): string | undefined {
  return isClass(bytes) ? undefined : isNot({ what: describe(bytes).what }, "a class file");
}
