import type { Effect, EffectExpression, ValueParameter } from "../../kotlin/index.ts";
import { joinRich, type Rich } from "../rich.ts";
import { identifier, keyword, type Links } from "./names.ts";
import { typeText } from "./type-text.ts";

function atomText(links: Links, parameters: readonly ValueParameter[], expression: EffectExpression): Rich {
  const { parameter, constant, isInstance, negated } = expression;
  if (parameter === undefined) return constant === undefined ? [] : [keyword(constant)];
  const name = parameters[parameter - 1]?.name;
  const subject = parameter === 0 ? keyword("this") : name === undefined ? `#${parameter}` : identifier(name);
  if (isInstance) return [subject, keyword(negated ? " !is " : " is "), ...typeText(links, isInstance)];
  if (expression.nullCheck) return [subject, negated ? " != " : " == ", keyword("null")];
  return [negated ? "!" : "", subject];
}

/** An expression is its own first operand, so `a && b` is stored as `a` with `b` in `and`. */
function expressionText(links: Links, parameters: readonly ValueParameter[], expression: EffectExpression): Rich {
  const operand = (inner: EffectExpression): Rich => {
    const text = expressionText(links, parameters, inner);
    return inner.or.length > 0 ? ["(", ...text, ")"] : text;
  };
  const join = (first: Rich, rest: readonly EffectExpression[], operator: string): Rich =>
    joinRich(
      [first, ...rest.map(operand)].filter(({ length }) => length > 0),
      operator,
    );
  return join(join(atomText(links, parameters, expression), expression.and, " && "), expression.or, " || ");
}

/** A clause as it is written inside `contract { }`. */
export function effectText(links: Links, parameters: readonly ValueParameter[], effect: Effect): Rich {
  const values = effect.arguments.map((argument) => expressionText(links, parameters, argument));
  const call = [
    `${effect.kind}(`,
    ...joinRich(effect.invocation ? [...values, [effect.invocation]] : values, ", "),
    ")",
  ];
  if (!effect.condition) return call;
  const condition = ["(", ...expressionText(links, parameters, effect.condition), ")"];
  switch (effect.conditionRole) {
    case "conclusion":
      return [...call, " implies ", ...condition];
    case "premise":
      return [...condition, " implies ", ...call];
    case "holdsIn":
      return [...condition, " holdsIn ", ...joinRich(values, ", ")];
  }
}
