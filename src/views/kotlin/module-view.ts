import { type KotlinModule, type ModulePackage, type PackagePart, readKotlinModule } from "../../kotlin/index.ts";
import { counted } from "../format/numbers.ts";
import type { Rich, Span } from "../rich.ts";
import { visible } from "../visible.ts";
import { annotationText } from "./annotation-text.ts";
import { declarationText } from "./declaration-text.ts";
import { versionMeaning } from "./header-text.ts";
import { jvmClassSpan, type Links, muted, NO_LINKS, qualifiedName } from "./names.ts";

export interface ModuleRow {
  readonly at: number;
  readonly packageName: string;
  readonly kind: string;
  readonly name: Rich;
  readonly notes: Rich;
}

export interface KotlinModuleView {
  readonly facts: readonly string[];
  readonly notes: readonly string[];
  readonly rows: readonly ModuleRow[];
}

type Row = Omit<ModuleRow, "at">;

function classLink(links: Links, name: string): Span {
  const span = jvmClassSpan(links, name);
  return { ...span, text: visible(name.slice(name.lastIndexOf("/") + 1)), title: span.text };
}

function packageText(name: string): string {
  return visible(name) || "(root)";
}

function partRow(links: Links, packageName: string, { name, facade, jvmPackage }: PackagePart): Row {
  const moved = jvmPackage === undefined ? [] : [muted(`in JVM package ${packageText(jvmPackage)}`)];
  return {
    packageName,
    kind: facade === undefined ? "file facade" : "multi-file part",
    name: [classLink(links, name)],
    notes: facade === undefined ? moved : [muted("part of "), classLink(links, facade), " ", ...moved],
  };
}

function packageRows(links: Links, { name, parts }: ModulePackage): Row[] {
  return parts.map((part) => partRow(links, packageText(name), part));
}

function rowsOf(links: Links, module: KotlinModule): Row[] {
  return [
    ...module.packages.flatMap((one) => packageRows(links, one)),
    ...module.metadataPackages
      .flatMap((one) => packageRows(NO_LINKS, one))
      .map((row) => ({ ...row, kind: "metadata file" })),
    ...module.optionalAnnotationClasses.map((declared) => ({
      packageName: packageText(qualifiedName(declared.name.slice(0, Math.max(0, declared.name.lastIndexOf("/"))))),
      kind: "optional annotation",
      name: declarationText(links, declared),
      notes: [muted("has no class file on the JVM")],
    })),
    ...module.annotations.map((annotation) => ({
      packageName: "",
      kind: "module annotation",
      name: annotationText(links, annotation),
      notes: [],
    })),
  ];
}

function factsOf({ version, versionText, strict, packages }: KotlinModule): string[] {
  if (versionText === undefined) return [];
  return [
    `Kotlin module, ${versionMeaning(versionText.split(".").map(Number))}`,
    `metadata version ${version.join(".")}`,
    ...(strict ? ["strict: an older compiler refuses it"] : []),
    `${counted(packages.length, "package")} with top-level declarations`,
  ];
}

/** A `META-INF/*.kotlin_module` file. */
export function kotlinModuleView(bytes: Uint8Array, classPath: Links): KotlinModuleView {
  const module = readKotlinModule(bytes);
  return {
    facts: factsOf(module),
    notes: module.notes.map(visible),
    rows: rowsOf(classPath, module).map((row, at) => ({ ...row, at })),
  };
}
