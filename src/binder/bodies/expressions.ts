// Binds an expression of any kind, by handing it to the rule for that kind.

import { NONE } from "../../collections/none.ts";
import { isLargerThan, selfType } from "../../model/generics.ts";
import { withoutNullable } from "../../model/predefined.ts";
import type { Type } from "../../model/symbols.ts";
import { inferredName } from "../../syntax/bodies/creation.ts";
import type { Expression } from "../../syntax/bodies/nodes.ts";
import { isConditionalAccess } from "../../syntax/bodies/primary.ts";
import { tupleElementsOf } from "../calls/expression-conversions.ts";
import { constantIn, type Operand, settle, typed, typeOf, UNKNOWN, UNKNOWN_TYPE } from "../calls/operand.ts";
import { predefinedType, systemType } from "../names/bind-type.ts";
import { binaryChain } from "../values/evaluate.ts";
import { convertTo, storageKeyword, valueOfConstant } from "../values/value.ts";
import { type Context, convertedValue, step, TooComplex, withNewLocals } from "./context.ts";
import {
  bindAnonymousObject,
  bindArrayCreation,
  bindCollection,
  bindInitializer,
  bindObjectCreation,
} from "./creation.ts";
import { bindDeclaration, deconstruct } from "./deconstruction.ts";
import { bindAnonymousFunction } from "./functions.ts";
import { awaitedType } from "./implied-members.ts";
import { bindArguments, bindElementAccess, bindInvocation } from "./invocations.ts";
import { bindMemberAccess, bindSimpleName, type Named } from "./member-access.ts";
import { groupOperand, noteChoice } from "./method-groups.ts";
import { writtenType } from "./notes.ts";
import { binaryOperand, branchesOperand, constantOperand, lifted, unaryOperand } from "./operators.ts";
import { bindCase, bindPattern } from "./patterns.ts";
import { bindQuery } from "./queries.ts";

/** It keeps the call stack well within its size. A chain of calls takes two levels for each. */
const MOST_DEPTH = 500;

/** A type can double with each statement, as in `var b = (a, a)`. Past this many names it counts as unknown. */
const MOST_NAMES = 200;

export function bindValue(expression: Expression, context: Context): Operand {
  const named = bindNamed(expression, context);
  if (named.kind === "methods") return groupOperand(named, context);
  if (named.kind === "type" || named.kind === "namespace") return UNKNOWN;
  return named.kind === "typed" && isConditionalAccess(expression) ? typed(lifted(named.type, context)) : named;
}

function bindNamed(expression: Expression, context: Context, isInvoked = false): Named {
  const { body } = context;
  step(body);
  if (++body.depth > MOST_DEPTH) throw new TooComplex();
  const named = bindAccess(expression, context, isInvoked);
  body.depth--;
  const type = named.kind === "typed" || named.kind === "tuple" ? named.type : undefined;
  const isPlain = !type || (type.kind === "named" && type.args.length === 0);
  return isPlain || !isLargerThan(MOST_NAMES, [type]) ? named : UNKNOWN;
}

function bindAccess(expression: Expression, context: Context, isInvoked: boolean): Named {
  switch (expression.kind) {
    case "name":
      return bindSimpleName(expression, context, isInvoked);
    case "member":
      return bindMemberAccess(expression, context, bindNamed, isInvoked);
    case "predefined":
      return { kind: "type", type: predefinedType(expression.keyword, context.scope.view) };
    case "call":
      return bindInvocation(bindNamed(expression.target, context, true), expression.arguments, context);
    case "elementAccess": {
      const target = bindNamed(expression.target, context);
      const type = target.kind === "typed" ? target.type : undefined;
      const indexed = type && expression.isConditional ? withoutNullable(type) : type;
      return bindElementAccess(indexed, bindArguments(expression.arguments, context), context);
    }
    default:
      return bindOperand(expression, context);
  }
}

function bindOperand(expression: Expression, context: Context): Operand {
  const { view, within } = context.scope;
  switch (expression.kind) {
    case "literal":
      return constantOperand(valueOfConstant(expression.value, expression.keyword), context);
    case "null":
      return { kind: "null" };
    case "utf8String":
      return typed(systemType("ReadOnlySpan", view, [predefinedType("byte", view)]));
    case "this":
      return typed(within && selfType(within));
    case "base":
      return typed(within?.base);
    case "interpolated": {
      const constants = expression.parts.map((part) => constantIn(convertedValue(part, undefined, context)));
      const isConstant = constants.every((each) => each?.keyword === "string");
      const constant = isConstant
        ? { keyword: "string", value: constants.map((each) => each?.value).join("") }
        : undefined;
      return { kind: "typed", type: predefinedType("string", view), isInterpolated: true, constant };
    }
    case "parenthesized":
      return bindValue(expression.operand, context);
    case "nameof": {
      const named = bindNamed(expression.operand, context);
      if (named.kind === "methods") noteChoice(named, named.candidates, context);
      return constantOperand({ keyword: "string", value: expression.name }, context);
    }
    case "unary":
      return bindUnary(expression.operator, bindValue(expression.operand, context), context);
    case "binary": {
      const { first, steps } = binaryChain(expression);
      let left = bindValue(first, context);
      for (const { operator, right } of steps) left = binaryOperand(operator, left, bindValue(right, context), context);
      return left;
    }
    case "range":
      for (const bound of expression.bounds) convertedValue(bound, undefined, context);
      return typed(systemType("Range", view));
    case "assignment":
      return bindAssignment(expression, context);
    case "conditional":
      convertedValue(expression.condition, undefined, context);
      return branchesOperand([bindValue(expression.whenTrue, context), bindValue(expression.whenFalse, context)]);
    case "switch": {
      const input = settle(bindValue(expression.operand, context));
      const values = expression.arms.map((arm) => {
        const inArm = withNewLocals(context);
        bindCase(arm, input, inArm);
        return bindValue(arm.value, inArm);
      });
      return branchesOperand(values);
    }
    case "is":
      bindPattern(expression.pattern, settle(bindValue(expression.operand, context)), context);
      return typed(predefinedType("bool", view));
    case "cast":
      return bindCast(writtenType(expression.type, context), expression.operand, context);
    case "default":
      return expression.type ? typed(writtenType(expression.type, context)) : { kind: "adaptable" };
    case "typeof":
    case "sizeof":
      writtenType(expression.type, context);
      return typed(systemType(expression.kind === "typeof" ? "Type" : "Int32", view));
    case "new":
      return bindObjectCreation(expression, context);
    case "newArray":
      return bindArrayCreation(expression, context);
    case "anonymousObject":
      return bindAnonymousObject(expression, context);
    case "with": {
      const type = settle(bindValue(expression.operand, context));
      bindInitializer(expression.initializer, type, context);
      return typed(type);
    }
    case "initializer":
      return { kind: "adaptable", complete: (target) => bindInitializer(expression, target, context) };
    case "collection":
      return bindCollection(expression, context);
    case "tuple":
      return bindTuple(expression, context);
    case "declaration":
      return bindDeclaration(expression, context);
    case "lambda":
      return bindAnonymousFunction(expression, context);
    case "query":
      return bindQuery(expression, context);
    default:
      for (const part of (expression.kind === "other" && expression.parts) || NONE)
        convertedValue(part, undefined, context);
      return UNKNOWN;
  }
}

function bindUnary(operator: string, operand: Operand, context: Context): Operand {
  if (operator === "ref") return operand;
  if (operator === "await") return typed(awaitedType(settle(operand), context));
  if (operator !== "throw") return unaryOperand(operator, operand, context);
  operand.complete?.(systemType("Exception", context.scope.view));
  return { kind: "adaptable" };
}

function bindAssignment({ operator, left, right }: Expression & { kind: "assignment" }, context: Context): Operand {
  if (left.kind === "tuple" || left.kind === "declaration") {
    const value = bindValue(right, context);
    const type = deconstruct(left, typeOf(value), context);
    value.complete?.(type);
    return typed(type);
  }
  const variable = bindValue(left, context);
  if (variable.kind === "adaptable") return typed(settle(bindValue(right, context)));
  const type = settle(variable);
  const value = typeOf(convertedValue(right, type, context));
  return typed(type && operator === "??=" && value && withoutNullable(value) === value ? withoutNullable(type) : type);
}

function bindCast(type: Type, operand: Expression, context: Context): Operand {
  const value = constantIn(convertedValue(operand, type, context));
  const keyword = storageKeyword(type);
  const constant = value && keyword && keyword !== "object" ? convertTo(type, value) : undefined;
  return constant ? { kind: "typed", type, constant } : typed(type);
}

function bindTuple(tuple: Expression & { kind: "tuple" }, context: Context): Operand {
  const elements = tuple.elements.map(({ value }) => bindValue(value, context));
  const types = elements.map((each) => (each.kind === "unknown" ? UNKNOWN_TYPE : typeOf(each)));
  const named = tuple.elements.map(({ name, value }, index) => ({
    name: name ?? inferredName(value),
    type: types[index] ?? UNKNOWN_TYPE,
  }));
  function complete(target: Type | undefined): void {
    const targets = target && tupleElementsOf(withoutNullable(target));
    for (const [index, element] of elements.entries()) element.complete?.(targets?.[index]);
  }
  return {
    kind: "tuple",
    elements,
    type: types.includes(undefined) ? undefined : { kind: "tuple", elements: named },
    complete,
  };
}
