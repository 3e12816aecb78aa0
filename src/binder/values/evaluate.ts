// Works out the value of a constant expression.
import type { MemberSymbol, Type } from "../../model/symbols.ts";
import type { Expression } from "../../syntax/bodies/nodes.ts";
import { bindType } from "../names/bind-type.ts";
import type { Scope } from "../sources.ts";
import { applyBinary, applyUnary, promoted } from "./arithmetic.ts";
import { resolveName } from "./resolve-name.ts";
import {
  convert,
  convertTo,
  defaultOf,
  INTEGERS,
  NULL_VALUE,
  storageKeyword,
  type Value,
  valueOfConstant,
} from "./value.ts";

export interface Evaluation {
  scope: Scope;
  /** Called for every constant that the expression names, whether or not its value is known yet. */
  onConstant?: (constant: MemberSymbol) => void;
}

const OTHER_SIZES: Readonly<Record<string, number>> = { bool: 1, float: 4, double: 8, decimal: 16 };

/** The value that an expression gives to something of `type`. */
export function evaluateAs(type: Type, expression: Expression, evaluation: Evaluation): Value | undefined {
  if (expression.kind === "default" && !expression.type) return defaultOf(type);
  const value = evaluate(expression, evaluation);
  return value && convertTo(type, value);
}

export function evaluate(expression: Expression, evaluation: Evaluation): Value | undefined {
  const { scope } = evaluation;
  switch (expression.kind) {
    case "literal":
      return valueOfConstant(expression.value, expression.keyword);
    case "null":
      return NULL_VALUE;
    case "nameof":
      return { keyword: "string", value: expression.name };
    case "name":
    case "member":
      return evaluateName(expression, evaluation);
    case "interpolated":
      return expression.parts
        .map((part) => evaluate(part, evaluation))
        .reduce((text, part) => text && part && applyBinary("+", text, part), { keyword: "string", value: "" });
    case "unary": {
      const operand = evaluate(expression.operand, evaluation);
      return operand && applyUnary(expression.operator, operand);
    }
    case "binary":
      return evaluateChain(expression, evaluation);
    case "conditional":
      return choose(
        evaluate(expression.condition, evaluation),
        evaluate(expression.whenTrue, evaluation),
        evaluate(expression.whenFalse, evaluation),
      );
    case "cast":
      return evaluateAs(bindType(expression.type, scope), expression.operand, evaluation);
    case "default":
      return expression.type && defaultOf(bindType(expression.type, scope));
    case "sizeof":
      return sizeOf(bindType(expression.type, scope));
    default:
      return undefined;
  }
}

export function isConstant({ kind, modifiers }: MemberSymbol): boolean {
  return kind === "enumMember" || modifiers.includes("const");
}

/** A constant's own value, with its type. */
export function valueOfMember({ value, type }: MemberSymbol): Value | undefined {
  if (value === undefined || !type) return undefined;
  return convertTo(type, valueOfConstant(value, storageKeyword(type) ?? ""));
}

/** Flattens `a + b + c`. Its tree is left-deep and may have thousands of levels, too many for recursion. */
export function binaryChain(expression: Expression) {
  const steps: { operator: string; right: Expression }[] = [];
  let first = expression;
  for (; first.kind === "binary"; first = first.left) steps.push(first);
  return { first, steps: steps.reverse() };
}

function evaluateChain(expression: Expression, evaluation: Evaluation): Value | undefined {
  const { first, steps } = binaryChain(expression);
  let result = evaluate(first, evaluation);
  for (const { operator, right } of steps) {
    const operand = evaluate(right, evaluation);
    result = result && operand && applyBinary(operator, result, operand);
  }
  return result;
}

function evaluateName(expression: Expression, { scope, onConstant }: Evaluation): Value | undefined {
  const referent = resolveName(expression, scope);
  const member = referent?.kind === "members" ? referent.uses[0].member : undefined;
  if (!member || !isConstant(member)) return undefined;
  onConstant?.(member);
  const value = valueOfMember(member);
  // Inside an enum, its members are plain numbers.
  return value && member.kind === "enumMember" && member.container === scope.within
    ? { ...value, enumType: undefined }
    : value;
}

function choose(condition: Value | undefined, whenTrue: Value | undefined, whenFalse: Value | undefined) {
  if (typeof condition?.value !== "boolean" || !whenTrue || !whenFalse) return undefined;
  const chosen = condition.value ? whenTrue : whenFalse;
  const isMixed = whenTrue.keyword !== whenFalse.keyword && whenTrue.value !== null && whenFalse.value !== null;
  return isMixed ? convert(promoted(whenTrue, whenFalse), chosen) : chosen;
}

function sizeOf(type: Type): Value | undefined {
  const keyword = storageKeyword(type) ?? "";
  const bytes = OTHER_SIZES[keyword] ?? (INTEGERS.get(keyword)?.bits ?? 0) / 8;
  return bytes === 0 ? undefined : { keyword: "int", value: BigInt(bytes) };
}
