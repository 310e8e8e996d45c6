/** Our model as the text that KotlinReference.java writes. */
import type { ClassFile } from "../../src/classfile/index.ts";
import {
  declarationsJson,
  type DeclarationJson,
  type KotlinModule,
  readKotlinMetadata,
} from "../../src/kotlin/index.ts";

type Node = Readonly<Record<string, unknown>>;

/** How the library says that no version is enough. */
const NO_VERSION = [256, 256, 256];

function bitsOf(value: number): string {
  return Number.isNaN(value) ? "NaN" : String(new BigInt64Array(Float64Array.of(value).buffer)[0]);
}

/** Changes of form, less three facts that the library does not expose. */
function inLibraryTerms(node: Node): Node {
  if (node.kind === "parameter") return { ...node, name: undefined };
  if ("conditionRole" in node) return { ...node, conditionRole: undefined };
  if ("explicit" in node) return { ...node, contract: undefined };
  if ("level" in node) return { ...node, version: node.version ?? NO_VERSION };
  if (typeof node.value === "number") return { ...node, value: bitsOf(node.value) };
  return node.kind === "boolean" ? { ...node, value: String(node.value) } : node;
}

function saysNothing(value: unknown): boolean {
  return value === undefined || value === null || value === false || (Array.isArray(value) && value.length === 0);
}

function quote(text: string): string {
  return `"${text.replace(/[^ -~]|["\\]/g, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, "0")}`)}"`;
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null;
}

/** Walks every key, so a fact added to the model differs until the reference has it too. */
export function canonical(value: unknown): string {
  if (typeof value === "string" || typeof value === "bigint") return quote(String(value));
  if (value instanceof Uint8Array) return quote(Buffer.from(value).toString("hex"));
  if (Array.isArray(value)) return `[${value.map(canonical).join(",")}]`;
  if (!isNode(value)) return String(value);
  const node = inLibraryTerms(value);
  const keys = Object.keys(node).filter((key) => !saysNothing(node[key]));
  const pairs = keys.toSorted().map((key) => {
    const item = node[key];
    return `"${key}":${canonical(key === "modifiers" && Array.isArray(item) ? item.toSorted() : item)}`;
  });
  return `{${pairs.join(",")}}`;
}

function exported({ kind, name, jvmMethod, visibility, modifiers, parameters, type }: DeclarationJson): Node {
  const nullability = parameters.map((it) => ({ name: it.name, nullable: it.type.endsWith("?") }));
  return { kind, name, jvmMethod, visibility, modifiers, parameters: nullability, nullable: type.endsWith("?") };
}

export function classText(classFile: ClassFile): string {
  const metadata = readKotlinMetadata(classFile);
  if (!metadata) return "null";
  const { k, mv, bv, xi, xs, pn } = metadata.header;
  const declarations = declarationsJson(classFile)?.declarations.map(exported);
  return canonical({ k, mv, bv, xi, xs, pn, content: metadata.content, export: declarations });
}

export function moduleText({ version, packages, optionalAnnotationClasses }: KotlinModule): string {
  return canonical({
    version: version.join("."),
    packages: packages.map(({ name, parts }) => ({
      name,
      fileFacades: parts.filter(({ facade }) => facade === undefined).map((part) => part.name),
      multiFileParts: parts.flatMap((part) => (part.facade === undefined ? [] : [[part.name, part.facade]])),
    })),
    // The library skips the JVM's fields in a module file, so it says "main" whatever name is stored.
    optionalAnnotationClasses: optionalAnnotationClasses.map((it) => ({ ...it, moduleName: "main" })),
  });
}
