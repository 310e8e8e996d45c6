import type { Lifetime } from "../../compat/jdk-api.ts";
import type { IndexedClass } from "../../index/indexed-class.ts";
import { memberText } from "../../search/places.ts";

/** Something that classes refer to and that may deserve a finding. `name` is as in `Finding.subject`. */
export type Subject = { readonly name: string } & (
  | {
      readonly kind: "api";
      readonly life: Lifetime;
      /** Its package left the JDK and lives on as a library, as JAXB does. */
      readonly hasLibrary: boolean;
    }
  | {
      readonly kind: "internal";
      readonly access: "open" | "closed" | "gone";
      readonly module: string | undefined;
      /** For one that is gone, where the release is known. */
      readonly goneIn?: number;
    }
  /** In a package of the JDK, but in no release of the history. */
  | { readonly kind: "unknown"; readonly isMember: boolean }
  | { readonly kind: "absent" }
  | { readonly kind: "lacking"; readonly owner: IndexedClass; readonly available: readonly string[] }
  | { readonly kind: "mismatch"; readonly owner: IndexedClass | undefined; readonly isStatic: boolean }
);

/** All that one class does with one subject. */
export interface Use {
  readonly user: IndexedClass;
  readonly subject: Subject;
  /** Instructions in order, then the mentions that are not instructions. */
  readonly sites: number[];
}

export function packageOf(className: string): string {
  return className.slice(0, Math.max(0, className.lastIndexOf("/")));
}

export function dotted(name: string): string {
  return name.replaceAll("/", ".");
}

/** `java.nio.ByteBuffer.flip(): ByteBuffer`, or a class's name with dots. */
export function subjectText({ name }: Subject): string {
  const [, owner, member = "", descriptor = ""] = /^([^.]*)\.([^:]*):(.*)$/s.exec(name) ?? [];
  if (owner === undefined) return dotted(name);
  const text = memberText(member, descriptor).map((span) => (typeof span === "string" ? span : span.text));
  return `${dotted(owner)}.${text.join("")}`;
}
