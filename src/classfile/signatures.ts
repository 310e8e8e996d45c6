import { PRIMITIVES, VOID } from "./descriptors.ts";
import { ClassFormatError, MAX_NESTING } from "./fault.ts";
import type {
  ClassSignature,
  ClassTypeSignature,
  MethodSignature,
  TypeArgument,
  TypeParameter,
  TypeSignature,
} from "./model/types.ts";

const IDENTIFIER = /[^.;[/<>:]+/y;
const QUALIFIED_NAME = /[^.;[<>:]+/y;
// One instance serves, as it never leaves this module.
const MALFORMED = new ClassFormatError("malformed signature", 0);

/** The grammar of JVMS 4.7.9.1. */
class SignatureParser {
  private readonly text: string;
  private at = 0;

  constructor(text: string) {
    this.text = text;
  }

  get done(): boolean {
    return this.at === this.text.length;
  }

  classSignature(): ClassSignature {
    const typeParameters = this.typeParameters();
    const superclass = this.classType(0);
    const interfaces: ClassTypeSignature[] = [];
    while (!this.done) interfaces.push(this.classType(0));
    return { typeParameters, superclass, interfaces };
  }

  methodSignature(): MethodSignature {
    const typeParameters = this.typeParameters();
    const parameters: TypeSignature[] = [];
    const throws: TypeSignature[] = [];
    this.expect("(");
    while (!this.take(")")) parameters.push(this.type(0));
    const returns = this.take("V") ? VOID : this.type(0);
    while (this.take("^")) throws.push(this.type(0));
    return { typeParameters, parameters, returns, throws };
  }

  /** Takes a primitive even where the grammar wants a reference, since scalac writes those. */
  type(depth: number): TypeSignature {
    if (depth > MAX_NESTING) throw MALFORMED;
    const primitive = PRIMITIVES.get(this.text.charAt(this.at));
    if (primitive) {
      this.at++;
      return primitive;
    }
    if (this.take("[")) return { kind: "array", element: this.type(depth + 1) };
    if (!this.take("T")) return this.classType(depth);
    const name = this.match(IDENTIFIER);
    this.expect(";");
    return { kind: "variable", name };
  }

  private classType(depth: number): ClassTypeSignature {
    this.expect("L");
    let type: ClassTypeSignature | undefined;
    do {
      if (depth > MAX_NESTING) throw MALFORMED;
      const name = this.match(QUALIFIED_NAME);
      type = { kind: "class", name, typeArguments: this.bracketed(() => this.typeArgument(depth + 1)), outer: type };
      depth++;
    } while (this.take("."));
    this.expect(";");
    return type;
  }

  private typeArgument(depth: number): TypeArgument {
    if (this.take("*")) return { kind: "any" };
    const kind = this.take("+") ? "extends" : this.take("-") ? "super" : "exact";
    return { kind, type: this.type(depth) };
  }

  private typeParameters(): TypeParameter[] {
    return this.bracketed(() => {
      const name = this.match(IDENTIFIER);
      this.expect(":");
      const classBound = /[LT[]/.test(this.text.charAt(this.at)) ? this.type(0) : undefined;
      const interfaceBounds: TypeSignature[] = [];
      while (this.take(":")) interfaceBounds.push(this.type(0));
      return { name, classBound, interfaceBounds };
    });
  }

  /** Nothing, or one item or more between angle brackets. */
  private bracketed<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    if (this.take("<")) {
      do items.push(item());
      while (!this.take(">"));
    }
    return items;
  }

  private match(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    if (!pattern.test(this.text)) throw MALFORMED;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private take(character: string): boolean {
    if (this.text[this.at] !== character) return false;
    this.at++;
    return true;
  }

  private expect(character: string): void {
    if (!this.take(character)) throw MALFORMED;
  }
}

/** The JVM does not check signatures, so a class that runs may well hold a bad one: that gives undefined. */
function parse<Result>(text: string, rule: (parser: SignatureParser) => Result): Result | undefined {
  const parser = new SignatureParser(text);
  try {
    const result = rule(parser);
    return parser.done ? result : undefined;
  } catch (error) {
    if (error === MALFORMED) return undefined;
    throw error;
  }
}

export function parseClassSignature(text: string): ClassSignature | undefined {
  return parse(text, (parser) => parser.classSignature());
}

export function parseMethodSignature(text: string): MethodSignature | undefined {
  return parse(text, (parser) => parser.methodSignature());
}

/** For fields, record components and local variables. */
export function parseFieldSignature(text: string): TypeSignature | undefined {
  return parse(text, (parser) => parser.type(0));
}
