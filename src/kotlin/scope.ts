import type { ClassName } from "./type-model.ts";
import { type Message, MetadataFault, required } from "./wire.ts";

const MAX_DEPTH = 256;
const MAX_NOTES = 20;
const TABLES = { types: 30, requirements: 32 } as const;
const TABLE = { entry: 1, firstNullable: 2 } as const;

/** Collects what could not be read, so that a fault spoils one declaration and no more. */
export class Notes {
  readonly #notes: string[] = [];
  #count = 0;

  add(note: string): void {
    if (++this.#count <= MAX_NOTES) this.#notes.push(note);
  }

  attempt<T>(what: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof MetadataFault)) throw error;
      this.add(`${what} cannot be read: ${error.message}.`);
      return undefined;
    }
  }

  /** The children in `field` that can be read. */
  each<T>(what: string, parent: Message, field: number, read: (child: Message) => T): T[] {
    return parent
      .lazyChildren(field)
      .map((open, at) => this.attempt(`${what} ${at + 1}`, () => read(open())))
      .filter((value) => value !== undefined);
  }

  list(): string[] {
    const more = this.#count - MAX_NOTES;
    return more > 0 ? [...this.#notes, `${more} more parts cannot be read.`] : this.#notes;
  }
}

/** Tables let a few bytes stand for an exponentially large type, so all that is read through them is paid for. */
export class Budget {
  #left: number;

  constructor(d1Length: number) {
    this.#left = Math.min(2_000_000 + 200 * d1Length, 32_000_000);
  }

  spend(amount: number): void {
    this.#left -= amount;
    if (this.#left < 0) throw new MetadataFault("the metadata expands to far more than its own size");
  }
}

/** Classes and module files keep their strings in different kinds of table. */
export interface Names {
  get(index: number): string;
  className(index: number): ClassName;
}

/** What the indices inside a declaration refer to. */
export interface Scope {
  readonly strings: Names;
  readonly notes: Notes;
  readonly budget: Budget;
  readonly types: readonly (() => Message)[];
  /** Entries of `types` from this index on are nullable. */
  readonly firstNullable: number;
  readonly requirements: readonly (() => Message)[];
  /** The type parameters in sight, innermost declaration first. */
  readonly typeParameters: readonly TypeParameterNames[];
}

export interface TypeParameterNames {
  readonly byId: ReadonlyMap<number, string>;
  readonly byName: ReadonlyMap<string, number>;
}

/** The scope of an outermost message. A lambda has no table of requirements: there, that field is the contract. */
export function scopeOf(
  message: Message,
  shared: Pick<Scope, "strings" | "notes" | "budget">,
  isLambda = false,
): Scope {
  const { notes } = shared;
  const types = notes.attempt("The type table", () => message.child(TABLES.types));
  const requirements = isLambda
    ? undefined
    : notes.attempt("The version requirements", () => message.child(TABLES.requirements));
  return {
    ...shared,
    types: types?.lazyChildren(TABLE.entry) ?? [],
    firstNullable: types?.int(TABLE.firstNullable) ?? Infinity,
    requirements: requirements?.lazyChildren(TABLE.entry) ?? [],
    typeParameters: [],
  };
}

function paid(scope: Scope, text: string): string {
  scope.budget.spend(text.length);
  return text;
}

export function stringAt(scope: Scope, index: number): string {
  return paid(scope, scope.strings.get(index));
}

export function classNameAt(scope: Scope, index: number): ClassName {
  return paid(scope, scope.strings.className(index));
}

export function optionalString(scope: Scope, message: Message | undefined, field: number): string | undefined {
  const index = message?.int(field);
  return index === undefined ? undefined : stringAt(scope, index);
}

export function nameIn(scope: Scope, message: Message, field: number): string {
  return required(optionalString(scope, message, field), "a name");
}

export function deeper(depth: number): number {
  if (depth >= MAX_DEPTH) throw new MetadataFault(`it refers to itself, or is nested more than ${MAX_DEPTH} deep`);
  return depth + 1;
}
