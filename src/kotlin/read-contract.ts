import { optionalType } from "./read-type.ts";
import { deeper, type Scope } from "./scope.ts";
import type { Effect, EffectExpression } from "./type-model.ts";
import { constantOf, type Message } from "./wire.ts";

const CONTRACT = { effect: 1 } as const;
const EFFECT = { kind: 1, argument: 2, condition: 3, invocation: 4, conditionRole: 5 } as const;
const EXPRESSION = { flags: 1, parameter: 2, constant: 3, isInstance: [4, 5], and: 6, or: 7 } as const;
const KINDS = ["returns", "callsInPlace", "returnsNotNull", "returnsResultOf"] as const;
const INVOCATIONS = ["AT_MOST_ONCE", "EXACTLY_ONCE", "AT_LEAST_ONCE"] as const;
const ROLES = ["conclusion", "premise", "holdsIn"] as const;
const CONSTANTS = ["true", "false", "null"] as const;

export function readContract(scope: Scope, owner: Message, field: number): Effect[] | undefined {
  const contract = owner.child(field);
  return (
    contract && scope.notes.each("Contract clause", contract, CONTRACT.effect, (effect) => readEffect(scope, effect))
  );
}

function readEffect(scope: Scope, message: Message): Effect {
  const condition = message.child(EFFECT.condition);
  return {
    kind: constantOf(KINDS, message.int(EFFECT.kind) ?? 0, "effect"),
    arguments: message.children(EFFECT.argument).map((argument) => readExpression(scope, argument, 0)),
    invocation: INVOCATIONS[message.int(EFFECT.invocation) ?? -1],
    condition: condition && readExpression(scope, condition, 0),
    conditionRole: constantOf(ROLES, message.int(EFFECT.conditionRole) ?? 0, "kind of condition"),
  };
}

function readExpression(scope: Scope, message: Message, depth: number): EffectExpression {
  const flags = message.int(EXPRESSION.flags) ?? 0;
  const operands = (field: number): EffectExpression[] =>
    message.children(field).map((operand) => readExpression(scope, operand, deeper(depth)));
  return {
    negated: (flags & 1) !== 0,
    nullCheck: (flags & 2) !== 0,
    parameter: message.int(EXPRESSION.parameter),
    constant: CONSTANTS[message.int(EXPRESSION.constant) ?? -1],
    isInstance: optionalType(scope, message, EXPRESSION.isInstance, depth),
    and: operands(EXPRESSION.and),
    or: operands(EXPRESSION.or),
  };
}
