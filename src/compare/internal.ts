/**
 * Kotlin's `internal` is public to the JVM, but Kotlin code in other modules cannot link to it. `@PublishedApi` lifts
 * that, for the inline functions that get copied there.
 */
import type { Lookup } from "../analysis/compare/ancestry.ts";
import { findAttributes, type ClassFile, type Member } from "../classfile/index.ts";
import {
  readKotlinMetadata,
  type JvmSignature,
  type KotlinClass,
  type KotlinFile,
  type Visibility,
} from "../kotlin/index.ts";

interface Declaration extends JvmSignature {
  readonly isInternal: boolean;
}

export interface Internals {
  /** The class is internal or nested in one that is, or it holds only a file's internal declarations. */
  readonly whole: boolean;
  readonly has: (member: Member) => boolean;
}

function isPublished({ pool }: ClassFile, annotated: ClassFile | Member | undefined): boolean {
  return findAttributes(annotated?.attributes ?? [], "RuntimeInvisibleAnnotations").some(({ annotations }) =>
    annotations.some(({ typeIndex }) => pool.tryUtf8(typeIndex) === "Lkotlin/PublishedApi;"),
  );
}

/** Without the private ones, which are no API either way. */
function declarationsIn(file: ClassFile, content: KotlinClass | KotlinFile): Declaration[] {
  const methods = new Map(file.methods.map((method) => [method.name + method.descriptor, method]));
  function declared(visibility: Visibility, member: JvmSignature | undefined, annotated = member): Declaration[] {
    if (!member || visibility === "private") return [];
    const holder = annotated && methods.get(annotated.name + annotated.descriptor);
    return [{ ...member, isInternal: visibility === "internal" && !isPublished(file, holder) }];
  }
  return [
    ...[...content.functions, ...(content.kind === "class" ? content.constructors : [])].flatMap(
      ({ visibility, jvmMethod }) => declared(visibility, jvmMethod),
    ),
    ...content.properties.flatMap(({ visibility, getter, setter, jvmField, jvmAnnotationsMethod }) => [
      ...declared(visibility, jvmField, jvmAnnotationsMethod),
      ...[getter, setter].flatMap((one) => (one ? declared(one.visibility, one.jvmMethod, jvmAnnotationsMethod) : [])),
    ]),
  ];
}

/** The class's own, and those that it holds for its companion or for the parts of a multi-file facade. */
async function declarationsOf(file: ClassFile, lookup: Lookup): Promise<Declaration[]> {
  const content = readKotlinMetadata(file)?.content;
  const companion = content?.kind === "class" && content.companion ? [`${file.name}$${content.companion}`] : [];
  const others = await Promise.all((content?.kind === "facade" ? content.parts : companion).map(lookup));
  return [file, ...others].flatMap((one) => {
    const held = one === file ? content : one && readKotlinMetadata(one)?.content;
    return one && (held?.kind === "class" || held?.kind === "file") ? declarationsIn(one, held) : [];
  });
}

async function isInInternalClass(file: ClassFile, lookup: Lookup): Promise<boolean> {
  const name = file.name ?? "";
  // Its own name, then those of the classes around it.
  for (let end = name.length; end > 0; end = name.lastIndexOf("$", end - 1)) {
    const one = end === name.length ? file : await lookup(name.slice(0, end));
    const content = one && readKotlinMetadata(one)?.content;
    if (content?.kind === "class" && content.visibility === "internal" && one && !isPublished(one, one)) return true;
  }
  return false;
}

const allInternal = (declarations: readonly Declaration[]): boolean =>
  declarations.length > 0 && declarations.every(({ isInternal }) => isInternal);

export async function internalsOf(file: ClassFile, lookup: Lookup): Promise<Internals> {
  const kind = readKotlinMetadata(file)?.content.kind;
  if (kind === undefined) return { whole: false, has: () => false };
  const declarations = await declarationsOf(file, lookup);
  const whole =
    kind === "file" || kind === "facade" ? allInternal(declarations) : await isInInternalClass(file, lookup);
  return {
    whole,
    has({ name, descriptor }) {
      const named = declarations.filter((one) => one.name === name.replace(/\$default$/, ""));
      const exact = named.filter((one) => one.descriptor === descriptor);
      // The metadata does not list the overloads that default arguments bring.
      return whole || allInternal(exact.length > 0 ? exact : named);
    },
  };
}
