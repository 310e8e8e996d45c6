import { type ClassFile, type ConstantPool, type ElementValue, findAttributes } from "../classfile/index.ts";
import type { KotlinHeader } from "./model.ts";

function intOf(pool: ConstantPool, value: ElementValue | undefined): number | undefined {
  return value?.kind === "const" ? pool.tryGet(value.valueIndex, "Integer")?.value : undefined;
}

function stringOf(pool: ConstantPool, value: ElementValue | undefined): string | undefined {
  return value?.kind === "const" ? pool.tryUtf8(value.valueIndex) : undefined;
}

/** Undefined for a class without `@kotlin.Metadata`. An element of the wrong type counts as absent. */
export function readHeader({ attributes, pool }: ClassFile): KotlinHeader | undefined {
  // Shrinkers can turn the annotation invisible, and the compiler reads it all the same.
  const annotation = [
    ...findAttributes(attributes, "RuntimeVisibleAnnotations"),
    ...findAttributes(attributes, "RuntimeInvisibleAnnotations"),
  ]
    .flatMap(({ annotations }) => annotations)
    .find(({ typeIndex }) => pool.tryUtf8(typeIndex) === "Lkotlin/Metadata;");
  if (!annotation) return undefined;

  const elements = new Map(annotation.elements.map(({ nameIndex, value }) => [pool.tryUtf8(nameIndex), value]));
  const array = (name: string): readonly ElementValue[] | undefined => {
    const value = elements.get(name);
    return value?.kind === "array" ? value.values : undefined;
  };
  const ints = (name: string): number[] | undefined => array(name)?.flatMap((value) => intOf(pool, value) ?? []);
  const strings = (name: string): string[] => array(name)?.map((value) => stringOf(pool, value) ?? "") ?? [];
  return {
    k: intOf(pool, elements.get("k")) ?? 1,
    mv: ints("mv"),
    bv: ints("bv"),
    xi: intOf(pool, elements.get("xi")) ?? 0,
    xs: stringOf(pool, elements.get("xs")) || undefined,
    pn: stringOf(pool, elements.get("pn")),
    d1: strings("d1"),
    d2: strings("d2"),
  };
}
