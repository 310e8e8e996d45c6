import { readAnnotations } from "./read-annotation.ts";
import { classNameAt, deeper, nameIn, optionalString, type Scope } from "./scope.ts";
import type { Classifier, KotlinType, TypeArgument, TypeParameter } from "./type-model.ts";
import { constantOf, type Message, required } from "./wire.ts";

/** The two fields that can hold a type: in place, or as an index into the type table. */
export type TypeField = readonly [inline: number, index: number];

const TYPE = {
  flags: 1,
  argument: 2,
  nullable: 3,
  flexibleId: 4,
  upperBound: [5, 8],
  className: 6,
  parameterId: 7,
  parameterName: 9,
  outer: [10, 11],
  aliasName: 12,
  abbreviation: [13, 14],
  annotation: 100,
  raw: 101,
} as const;
const ARGUMENT = { projection: 1, type: [2, 3] } as const;
const PARAMETER = { id: 1, name: 2, reified: 3, variance: 4, upperBound: [5, 6], annotation: 100 } as const;
const VARIANCES = ["in", "out", "invariant"] as const;
const INVARIANT = 2;
const STAR = 3;
const COST_OF_A_TYPE = 32;

export function optionalType(
  scope: Scope,
  owner: Message,
  [inline, index]: TypeField,
  depth = 0,
): KotlinType | undefined {
  const message = owner.child(inline);
  if (message) return readType(scope, message, depth, false);
  const at = owner.int(index);
  return at === undefined ? undefined : tableType(scope, at, depth);
}

export function requiredType(scope: Scope, owner: Message, field: TypeField, depth = 0): KotlinType {
  return required(optionalType(scope, owner, field, depth), "a type");
}

export function typeList(scope: Scope, owner: Message, [inline, index]: TypeField): KotlinType[] {
  const messages = owner.children(inline);
  if (messages.length > 0) return messages.map((message) => readType(scope, message, 0, false));
  return owner.ints(index).map((at) => tableType(scope, at, 0));
}

function tableType(scope: Scope, index: number, depth: number): KotlinType {
  const message = required(scope.types[index], `type #${index}`)();
  scope.budget.spend(COST_OF_A_TYPE + message.size);
  return readType(scope, message, depth, index >= scope.firstNullable);
}

function readType(scope: Scope, message: Message, outerDepth: number, nullable: boolean): KotlinType {
  const depth = deeper(outerDepth);
  const flags = message.int(TYPE.flags) ?? 0;
  const upperBound = optionalType(scope, message, TYPE.upperBound, depth);
  return {
    classifier: readClassifier(scope, message),
    arguments: message.children(TYPE.argument).map((argument) => readArgument(scope, argument, depth)),
    nullable: nullable || message.bool(TYPE.nullable),
    suspend: (flags & 1) !== 0,
    definitelyNonNull: (flags & 2) !== 0,
    raw: message.bool(TYPE.raw),
    abbreviation: optionalType(scope, message, TYPE.abbreviation, depth),
    outer: optionalType(scope, message, TYPE.outer, depth),
    flexible: upperBound && { upperBound, id: optionalString(scope, message, TYPE.flexibleId) },
    annotations: readAnnotations(scope, message, TYPE.annotation, depth),
  };
}

function readClassifier(scope: Scope, message: Message): Classifier {
  const className = message.int(TYPE.className);
  if (className !== undefined) return { kind: "class", name: classNameAt(scope, className) };
  const alias = message.int(TYPE.aliasName);
  if (alias !== undefined) return { kind: "typealias", name: classNameAt(scope, alias) };
  const id = message.int(TYPE.parameterId);
  if (id !== undefined) {
    const name = scope.typeParameters.find(({ byId }) => byId.has(id))?.byId.get(id);
    scope.budget.spend(name?.length ?? 0);
    return { kind: "parameter", id, name };
  }
  const name = required(optionalString(scope, message, TYPE.parameterName), "a type's class");
  const named = scope.typeParameters.find(({ byName }) => byName.has(name))?.byName.get(name);
  return { kind: "parameter", id: required(named, `type parameter ${name}`), name };
}

function readArgument(scope: Scope, message: Message, depth: number): TypeArgument {
  const projection = message.int(ARGUMENT.projection) ?? INVARIANT;
  if (projection === STAR) return "*";
  return {
    variance: constantOf(VARIANCES, projection, "variance"),
    type: requiredType(scope, message, ARGUMENT.type, depth),
  };
}

/** A declaration's type parameters, and the scope in which they are in sight. */
export function readTypeParameters(
  outer: Scope,
  owner: Message,
  field: number,
): { scope: Scope; typeParameters: TypeParameter[] } {
  const declared = owner.children(field).map((message) => ({
    message,
    id: required(message.int(PARAMETER.id), "a type parameter's id"),
    name: nameIn(outer, message, PARAMETER.name),
  }));
  const names = {
    byId: new Map(declared.map(({ id, name }) => [id, name])),
    byName: new Map(declared.map(({ id, name }) => [name, id])),
  };
  const scope = { ...outer, typeParameters: [names, ...outer.typeParameters] };
  const typeParameters = declared.map(({ message, id, name }) => ({
    id,
    name,
    variance: constantOf(VARIANCES, message.int(PARAMETER.variance) ?? INVARIANT, "variance"),
    reified: message.bool(PARAMETER.reified),
    upperBounds: typeList(scope, message, PARAMETER.upperBound),
    annotations: readAnnotations(scope, message, PARAMETER.annotation),
  }));
  return { scope, typeParameters };
}
