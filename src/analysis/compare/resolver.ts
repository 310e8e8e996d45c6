import { MAX_NESTING } from "../../classfile/fault.ts";
import { findAttribute, type BootstrapMethod, type ClassFile, type Constant } from "../../classfile/index.ts";

/** Numbers a class's constants by what they mean, so that equal numbers in two classes are equal operands. */
export class Resolver {
  readonly classFile: ClassFile;
  private readonly meanings: Map<string, number>;
  private readonly alias: string | undefined;
  private readonly known: Int32Array;
  private depth = 0;

  /** Both sides share `meanings`. With an `alias`, the class's own name reads as that. */
  constructor(classFile: ClassFile, meanings: Map<string, number>, alias?: string) {
    this.classFile = classFile;
    this.meanings = meanings;
    this.alias = alias === classFile.name ? undefined : alias;
    this.known = new Int32Array(classFile.pool.count);
  }

  /** A name, descriptor or signature as the other side would spell it. */
  renamed(text: string): string {
    const { alias, classFile } = this;
    if (alias === undefined || classFile.name === undefined) return text;
    return text === classFile.name ? alias : text.split(`L${classFile.name};`).join(`L${alias};`);
  }

  id(index: number): number {
    const known = this.known[index];
    if (known) return known;
    const entry = this.classFile.pool.at(index);
    if (!entry || this.depth > MAX_NESTING) return 0;
    // Ends a cycle of dynamic constants.
    this.known[index] = -1;
    this.depth++;
    const meaning = entry.kind === "Utf8" ? entry.value : `\0${entry.kind} ${this.content(entry)}`;
    this.depth--;
    return (this.known[index] = this.number(entry.kind === "Utf8" ? this.renamed(meaning) : meaning));
  }

  ids(indices: readonly number[]): string {
    return indices.map((index) => this.id(index)).join();
  }

  bootstrap(position: number): BootstrapMethod | undefined {
    return findAttribute(this.classFile.attributes, "BootstrapMethods")?.methods[position];
  }

  private number(meaning: string): number {
    let id = this.meanings.get(meaning);
    if (id === undefined) this.meanings.set(meaning, (id = this.meanings.size + 1));
    return id;
  }

  private content(entry: Exclude<Constant, { kind: "Utf8" }>): string | number | bigint {
    switch (entry.kind) {
      case "Integer":
      case "Long":
        return entry.value;
      case "Float":
      case "Double":
        return entry.bits;
      case "String":
        return this.classFile.pool.tryUtf8(entry.stringIndex) ?? "";
      case "Class":
      case "Module":
      case "Package":
        return this.id(entry.nameIndex);
      case "Fieldref":
      case "Methodref":
      case "InterfaceMethodref":
        return `${this.id(entry.classIndex)} ${this.id(entry.nameAndTypeIndex)}`;
      case "NameAndType":
        return `${this.id(entry.nameIndex)} ${this.id(entry.descriptorIndex)}`;
      case "MethodType":
        return this.id(entry.descriptorIndex);
      case "MethodHandle":
        return `${entry.referenceKind} ${this.id(entry.referenceIndex)}`;
      case "Dynamic":
      case "InvokeDynamic": {
        const method = this.bootstrap(entry.bootstrapMethodIndex);
        return this.ids([entry.nameAndTypeIndex, method?.methodHandleIndex ?? 0, ...(method?.arguments ?? [])]);
      }
    }
  }
}

export interface Pair<T> {
  readonly old: T;
  readonly new: T;
}

export function resolversFor(old: ClassFile, next: ClassFile): Pair<Resolver> {
  const meanings = new Map<string, number>();
  return { old: new Resolver(old, meanings, next.name), new: new Resolver(next, meanings) };
}
