// The types of unary, binary, null-coalescing and conditional operators.

import { NONE } from "../../collections/none.ts";
import { isSameType } from "../../model/conversions/reference.ts";
import { isValueType } from "../../model/generics.ts";
import { operatorName } from "../../model/operators.ts";
import { argumentOf, withoutNullable } from "../../model/predefined.ts";
import type { Type } from "../../model/symbols.ts";
import { candidatesOf } from "../calls/candidates.ts";
import { converts } from "../calls/expression-conversions.ts";
import { constantIn, type Operand, settle, typed, typeOf, UNKNOWN } from "../calls/operand.ts";
import { resolveOverloads, returnTypeOf } from "../calls/overloads.ts";
import { commonTypeOf } from "../calls/type-inference.ts";
import { predefinedType, systemType } from "../names/bind-type.ts";
import { lookUpMembers } from "../names/member-lookup.ts";
import { applyBinary, applyUnary, promoted } from "../values/arithmetic.ts";
import { INTEGERS, REALS, storageKeyword, typeKeyword, type Value } from "../values/value.ts";
import type { Context } from "./context.ts";
import { callOf } from "./method-groups.ts";

const COMPARISONS = ["==", "!=", "<", ">", "<=", ">=", "&&", "||"];
const SHIFTS = ["<<", ">>", ">>>"];

export function constantOperand(constant: Value, { scope }: Context): Operand {
  if (constant.value === null) return { kind: "null" };
  return { kind: "typed", type: constant.enumType ?? predefinedType(constant.keyword, scope.view), constant };
}

/** The type of something that may also be null: a value type becomes nullable. */
export function lifted(type: Type | undefined, { scope }: Context): Type | undefined {
  if (!type || !isValueType(type) || argumentOf(type, "Nullable") || typeKeyword(type) === "void") return type;
  return systemType("Nullable", scope.view, [type]);
}

export function unaryOperand(operator: string, operand: Operand, context: Context): Operand {
  const type = settle(operand);
  const { view } = context.scope;
  if (operator === "^") return typed(systemType("Index", view));
  if (!type) return operator === "!" ? typed(predefinedType("bool", view)) : UNKNOWN;
  if (operator === "&") return typed({ kind: "pointer", element: type });
  if (operator === "*") return typed(type.kind === "pointer" ? type.element : undefined);
  if (operator === "++" || operator === "--") return typed(type);
  const constant = constantIn(operand);
  const folded = constant && applyUnary(operator, constant);
  if (folded) return constantOperand(folded, context);

  const keyword = numericKeyword(type);
  if (!keyword)
    return typed(
      userDefined(operator, [operand], context) ?? (storageKeyword(withoutNullable(type)) ? type : undefined),
    );
  const result = keyword === "uint" && operator === "-" ? "long" : promoted({ keyword }, { keyword });
  return typed(liftedLike([type], predefinedType(result, view), context));
}

export function binaryOperand(operator: string, left: Operand, right: Operand, context: Context): Operand {
  if (operator === "??") return coalesced(left, right);
  const [leftType, rightType] = [typeOf(left), typeOf(right)];
  left.complete?.(leftType ?? rightType);
  right.complete?.(rightType ?? leftType);
  const [a, b] = [constantIn(left), constantIn(right)];
  const folded = a && b && applyBinary(operator, a, b);
  if (folded) return constantOperand(folded, context);

  const defined = userDefined(operator, [left, right], context);
  if (defined) return typed(defined);
  const { view } = context.scope;
  if (COMPARISONS.includes(operator)) return typed(predefinedType("bool", view));
  if (operator === "+" && [leftType, rightType].some((type) => typeKeyword(type) === "string")) {
    const isInterpolated = [left, right].every((each) => each.kind === "typed" && each.isInterpolated);
    return { kind: "typed", type: predefinedType("string", view), isInterpolated };
  }
  if (!leftType) return UNKNOWN;
  const result = predefinedResult(operator, left, right, context);
  return typed(result && liftedLike([leftType, rightType], result, context));
}

function predefinedResult(operator: string, left: Operand, right: Operand, { scope }: Context): Type | undefined {
  const [a, b] = [left, right].map(typeOf).map((type) => type && withoutNullable(type));
  const [first, second] = [numericKeyword(a), numericKeyword(b)];
  const named = (keyword: string | undefined) => (keyword ? predefinedType(keyword, scope.view) : undefined);
  if (first && SHIFTS.includes(operator)) return named(promoted({ keyword: first }, { keyword: first }));
  if (first && second)
    return named(promoted(constantIn(left) ?? { keyword: first }, constantIn(right) ?? { keyword: second }));
  if (operator === "-" && a && b && isSameType(a, b) && !isKind(a, "delegate")) {
    return named(a.kind === "pointer" ? "long" : storageKeyword(a));
  }
  if (a?.kind === "pointer" || isKind(a, "enum") || isKind(a, "delegate") || typeKeyword(a) === "bool") return a;
  return b?.kind === "pointer" || isKind(b, "enum") ? b : undefined;
}

function isKind(type: Type | undefined, kind: "enum" | "delegate"): boolean {
  return type?.kind === "named" && type.symbol.kind === kind;
}

function numericKeyword(type: Type | undefined): string | undefined {
  const keyword = typeKeyword(type && withoutNullable(type)) ?? "";
  return INTEGERS.has(keyword) || REALS.includes(keyword) ? keyword : undefined;
}

function liftedLike(operands: readonly (Type | undefined)[], result: Type, context: Context): Type | undefined {
  return operands.some((type) => type && argumentOf(type, "Nullable")) ? lifted(result, context) : result;
}

/** The result of the operator that the operands' types declare. The predefined types' own are the language's. */
function userDefined(operator: string, operands: readonly Operand[], context: Context): Type | undefined {
  const types = operands.map(typeOf);
  const declarers = types.flatMap((type) =>
    type && !storageKeyword(withoutNullable(type)) ? withoutNullable(type) : [],
  );
  if (declarers.length === 0) return undefined;
  const name = operatorName(
    operator === "&&" || operator === "||" ? operator.charAt(0) : operator,
    operands.length,
    false,
  );
  const uses = name ? declarers.flatMap((type) => lookUpMembers(type, name, context.scope)?.uses ?? []) : NONE;
  if (uses.length === 0) return undefined;
  const resolve = (args: readonly Operand[]) =>
    returnTypeOf(
      resolveOverloads(
        candidatesOf(uses),
        callOf(
          args.map((operand) => ({ operand })),
          NONE,
          context,
        ),
      ),
    );
  const result = resolve(operands);
  if (result || !types.some((type) => type && argumentOf(type, "Nullable"))) return result;
  const unlifted = resolve(types.map((type) => typed(type && withoutNullable(type))));
  return COMPARISONS.includes(operator) ? unlifted : lifted(unlifted, context);
}

/** `a ?? b` has the type of `a`, unwrapped from `Nullable` if it can be, or else that of `b`. */
function coalesced(left: Operand, right: Operand): Operand {
  const leftType = settle(left);
  const own = leftType && [withoutNullable(leftType), leftType].find((type) => converts(right, type) !== "no");
  const type = own ?? (leftType || left.kind === "null" ? typeOf(right) : undefined);
  right.complete?.(type);
  return own && right.kind === "unknown" && !isSealed(own) ? UNKNOWN : typed(type);
}

function isSealed(type: Type): boolean {
  return type.kind === "named" && type.symbol.kind === "class" && type.symbol.modifiers.includes("sealed");
}

/** A conditional or switch expression has its branches' common type. With none, each converts to the target. */
export function branchesOperand(branches: readonly Operand[]): Operand {
  const type = commonTypeOf(branches);
  const complete = (target: Type | undefined) => {
    for (const branch of branches) branch.complete?.(target);
  };
  if (!type) return { kind: "branches", branches, complete };
  const operand = typed(type);
  if (operand.kind === "unknown") return { kind: "unknown", complete };
  complete(type);
  return operand;
}
