import {
  type ClassFile,
  decodeInstructions,
  findAttribute,
  type Instruction,
  type Member,
  type MemberRef,
} from "../../classfile/index.ts";
import { methodKey } from "../format/members.ts";

/** A method or field of any class or, without `key`, the class itself. */
export interface Place {
  readonly owner: string;
  readonly key?: string;
}

export function instructionsOf(method: Member): readonly Instruction[] {
  const code = findAttribute(method.attributes, "Code");
  return code ? decodeInstructions(code).instructions : [];
}

/** The members that a method calls, reads, writes or makes a lambda of, in order. */
export function referencesOf({ pool, attributes }: ClassFile, method: Member): MemberRef[] {
  return instructionsOf(method).flatMap((instruction) => {
    if (!("index" in instruction)) return [];
    const site = pool.tryGet(instruction.index, "InvokeDynamic");
    if (!site) return pool.tryMemberRef(instruction.index) ?? [];
    const body = findAttribute(attributes, "BootstrapMethods")?.methods[site.bootstrapMethodIndex]?.arguments[1];
    return pool.tryMemberRef(pool.tryGet(body ?? 0, "MethodHandle")?.referenceIndex ?? 0) ?? [];
  });
}

export function placeOf({ kind, owner, name, descriptor }: MemberRef): Place {
  return { owner, key: kind === "Fieldref" ? `${name}:${descriptor}` : name + descriptor };
}

const firstUsers = new WeakMap<ClassFile, ReadonlyMap<string, string>>();

/** The first other method of the class that refers to the method `key`. */
export function userOf(file: ClassFile, key: string): string | undefined {
  const users =
    firstUsers.get(file) ??
    new Map(
      file.methods.toReversed().flatMap((method) =>
        referencesOf(file, method)
          .filter((ref) => ref.owner === file.name && methodKey(ref) !== methodKey(method))
          .map((ref) => [methodKey(ref), methodKey(method)] as const),
      ),
    );
  firstUsers.set(file, users);
  return users.get(key);
}

/** Where a local or anonymous class is written. */
export function enclosingPlace({ pool, attributes }: ClassFile): Place | undefined {
  const enclosing = findAttribute(attributes, "EnclosingMethod");
  const owner = enclosing && pool.tryClassName(enclosing.classIndex);
  if (!enclosing || owner === undefined) return undefined;
  const method = pool.tryNameAndType(enclosing.methodIndex);
  return { owner, key: method && methodKey(method) };
}

export function superclassOf({ pool, superClass }: ClassFile): string {
  return pool.tryClassName(superClass) ?? "";
}

export function isContinuation(file: ClassFile): boolean {
  return /^kotlin\/coroutines\/jvm\/internal\/(Restricted)?ContinuationImpl$/.test(superclassOf(file));
}

/** Whether the method only throws, as the mutators do that the compiler adds to a read-only collection. */
export function isReadOnlyStub({ pool }: ClassFile, method: Member): boolean {
  const message = instructionsOf(method)[2];
  return (
    message?.kind === "pool" && pool.tryString(message.index) === "Operation is not supported for read-only collection"
  );
}
