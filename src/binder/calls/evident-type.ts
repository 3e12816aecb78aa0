// Works out an expression's type where it is "evident": certain from declarations alone, without binding any body.

import { isSameType } from "../../model/conversions/reference.ts";
import { isValueType, substitute, substitutionOf } from "../../model/generics.ts";
import { argumentOf, withoutNullable } from "../../model/predefined.ts";
import type { Parameter, Type } from "../../model/symbols.ts";
import { isConditionalAccess } from "../../syntax/conditional-access.ts";
import type { ArgumentSyntax, ExpressionSyntax, NameSyntax } from "../../syntax/declarations.ts";
import { bindType, predefinedType, systemType } from "../names/bind-type.ts";
import { wellKnownType } from "../names/namespaces.ts";
import type { Meaning, Referent, Scope } from "../sources.ts";
import { promoted } from "../values/arithmetic.ts";
import { binaryChain, evaluate } from "../values/evaluate.ts";
import { resolveMember, resolveName, valueTypeOf } from "../values/resolve-name.ts";
import { INTEGERS, REALS, typeKeyword } from "../values/value.ts";
import { type Argument, converts, type Operand } from "./argument.ts";
import { returnTypeOf } from "./return-type.ts";

/** What a constructor's initializer can name. */
export interface Locals {
  scope: Scope;
  parameters: readonly Parameter[];
}

const UNKNOWN: Operand = { kind: "unknown" };
const COMPARISONS = ["==", "!=", "<", ">", "<=", ">=", "&&", "||"];
const ARITHMETIC = ["+", "-", "*", "/", "%", "&", "|", "^"];

export function bindArguments(syntaxes: readonly ArgumentSyntax[], locals: Locals): Argument[] {
  return syntaxes.map(({ name, refKind, value }) => ({ name, refKind, operand: operandOf(value, locals) }));
}

function operandOf(expression: ExpressionSyntax, locals: Locals): Operand {
  const operand = unliftedOperand(expression, locals);
  return isConditionalAccess(expression) ? lifted(typeOf(operand), locals.scope) : operand;
}

/** The type of a `?.` chain, given the type of its last member: a value type becomes nullable. */
function lifted(type: Type | undefined, { view }: Scope): Operand {
  if (!type || type.kind === "unresolved" || type.kind === "parameter") return UNKNOWN;
  if (!isValueType(type) || argumentOf(type, "Nullable")) return typed(type);
  const nullable = wellKnownType(view, "System.Nullable", 1);
  return typed(nullable && { ...nullable, args: [type] });
}

function unliftedOperand(expression: ExpressionSyntax, locals: Locals): Operand {
  const { scope } = locals;
  switch (expression.kind) {
    case "null":
    case "lambda":
    case "collection":
      return expression;
    case "throw":
      return { kind: "adaptable" };
    case "default":
    case "new":
      return expression.type ? typed(bindType(expression.type, scope)) : { kind: "adaptable" };
    case "interpolated":
      return { kind: "typed", type: predefinedType("string", scope.view), isInterpolated: true };
    case "typeof":
      return typed(systemType("Type", scope.view));
    case "conditional":
      return commonOperand([expression.whenTrue, expression.whenFalse].map((each) => operandOf(each, locals)));
    case "implicitArray": {
      const element = commonOperand(expression.elements.map((each) => operandOf(each, locals)));
      return element.kind === "typed" ? typed({ kind: "array", element: element.type, rank: 1 }) : UNKNOWN;
    }
    case "call":
      return callOperand(expression.target, bindArguments(expression.arguments, locals), locals);
    default:
      return constantOperand(expression, locals) ?? computedOperand(expression, locals);
  }
}

function constantOperand(expression: ExpressionSyntax, { scope, parameters }: Locals): Operand | undefined {
  const constant = evaluate(expression, { scope, shadowed: parameters });
  if (!constant || constant.value === null) return undefined;
  const type = expression.kind === "cast" ? bindType(expression.type, scope) : constant.enumType;
  if (type && type !== constant.enumType && typeKeyword(type) !== constant.keyword) return typed(type);
  return { kind: "typed", type: type ?? predefinedType(constant.keyword, scope.view), constant };
}

function computedOperand(expression: ExpressionSyntax, locals: Locals): Operand {
  if (expression.kind === "cast") return typed(bindType(expression.type, locals.scope));
  if (expression.kind === "unary") {
    const operand = operandOf(expression.operand, locals);
    const keyword = keywordOf(operand) ?? "";
    return ["bool", "int", "long", ...REALS].includes(keyword) && "!+-~".includes(expression.operator)
      ? typed(predefinedType(keyword, locals.scope.view))
      : UNKNOWN;
  }
  if (expression.kind === "binary") {
    const { first, steps } = binaryChain(expression);
    return steps.reduce(
      (left, { operator, right }) => binaryOperand(operator, left, operandOf(right, locals), locals.scope),
      operandOf(first, locals),
    );
  }
  const referent = referentOf(expression, locals);
  if (referent?.kind === "members") return typed(valueTypeOf(referent));
  return referent?.kind === "namespace" ? UNKNOWN : typed(referent);
}

/** What an expression refers to. A value is represented by its type, since both have the same members. */
function referentOf(expression: ExpressionSyntax, locals: Locals): Referent | undefined {
  const { scope, parameters } = locals;
  if (expression.kind === "member") {
    const { target, name, args, isConditional } = expression;
    const container = containerOf(target, locals);
    return memberOf(isConditional ? unwrapped(container) : container, { kind: "name", name, args }, scope);
  }
  if (expression.kind !== "name") return resolveName(expression, scope);
  if (expression.qualifier) return memberOf(containerOf(expression.qualifier, locals), expression, scope);
  return parameters.find(({ name }) => name === expression.name)?.type ?? resolveName(expression, scope);
}

/** The type or namespace in which the name after a dot is looked up. */
function containerOf(target: ExpressionSyntax, locals: Locals): Meaning | undefined {
  const isName = target.kind === "name" || target.kind === "member" || target.kind === "predefined";
  const container = isName ? referentOf(target, locals) : typeOf(unliftedOperand(target, locals));
  return container?.kind === "members" ? valueTypeOf(container) : container;
}

function unwrapped(container: Meaning | undefined): Meaning | undefined {
  return container?.kind === "named" ? withoutNullable(container) : container;
}

function memberOf(container: Meaning | undefined, name: NameSyntax, scope: Scope): Referent | undefined {
  if (container?.kind === "tuple") return container.elements.find((element) => element.name === name.name)?.type;
  const searched = container?.kind === "array" ? systemType("Array", scope.view) : container;
  return searched && resolveMember(searched, name, scope);
}

function callOperand(target: ExpressionSyntax, args: readonly Argument[], locals: Locals): Operand {
  const methods = referentOf(target, locals);
  const invoked = methods?.kind === "members" ? valueTypeOf(methods) : methods;
  if (invoked?.kind === "named" && invoked.symbol.kind === "delegate" && invoked.symbol.type) {
    return typed(substitute(invoked.symbol.type, substitutionOf(invoked)));
  }
  if (methods?.kind !== "members" || !("args" in target)) return UNKNOWN;
  const typeArguments = target.args.map((each) => bindType(each, locals.scope));
  return typed(returnTypeOf(methods, typeArguments, args));
}

function binaryOperand(operator: string, left: Operand, right: Operand, { view }: Scope): Operand {
  if (operator === "??") return coalesced(left, right);
  const [a = "", b = ""] = [keywordOf(left), keywordOf(right)];
  if (operator === "+" && (a === "string" || b === "string")) return typed(predefinedType("string", view));
  const isPredefined = (a !== "" && b !== "") || left.kind === "null" || right.kind === "null";
  if (COMPARISONS.includes(operator) && isPredefined) return typed(predefinedType("bool", view));
  const areNumbers = [a, b].every((keyword) => INTEGERS.has(keyword) || REALS.includes(keyword));
  if (!areNumbers || !ARITHMETIC.includes(operator)) return UNKNOWN;
  return typed(predefinedType(promoted(constantIn(left) ?? { keyword: a }, constantIn(right) ?? { keyword: b }), view));
}

/** `a ?? b` has the type of `a`, unwrapped from `Nullable` if `b` is not nullable. */
function coalesced(left: Operand, right: Operand): Operand {
  if (left.kind !== "typed") return UNKNOWN;
  const types = [withoutNullable(left.type), left.type];
  const isTargetTyped = right.kind === "collection" || right.kind === "lambda";
  const first = types.find((type) => converts(right, type) !== "no");
  return first && (isTargetTyped || converts(right, first) === "yes") ? typed(first) : UNKNOWN;
}

/** The one type that several branches or elements have. */
function commonOperand(operands: readonly Operand[]): Operand {
  const type = operands.map(typeOf).find((each) => each !== undefined);
  const agrees = (operand: Operand) =>
    type && (operand.kind === "typed" ? isSameType(operand.type, type) : converts(operand, type) === "yes");
  return operands.every(agrees) ? typed(type) : UNKNOWN;
}

/** An operand of a type. `dynamic` counts as unknown, since the overload is then chosen at run time. */
function typed(type: Type | undefined): Operand {
  return type && type.kind !== "dynamic" ? { kind: "typed", type } : UNKNOWN;
}

function typeOf(operand: Operand): Type | undefined {
  return operand.kind === "typed" ? operand.type : undefined;
}

function constantIn(operand: Operand) {
  return operand.kind === "typed" ? operand.constant : undefined;
}

function keywordOf(operand: Operand): string | undefined {
  return typeKeyword(typeOf(operand));
}
