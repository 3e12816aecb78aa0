// Patterns: the types and members that they name, and the variables that they declare.

import { withoutNullable } from "../../model/predefined.ts";
import type { Type } from "../../model/symbols.ts";
import type { Case, Expression, Pattern } from "../../syntax/bodies/nodes.ts";
import type { NameSyntax } from "../../syntax/declarations.ts";
import { typed, typeOf } from "../calls/operand.ts";
import { bindName, predefinedType, systemType } from "../names/bind-type.ts";
import { isConstant } from "../values/evaluate.ts";
import { resolveName } from "../values/resolve-name.ts";
import { type Context, convertedValue } from "./context.ts";
import { designate } from "./deconstruction.ts";
import { deconstructedTypes } from "./implied-members.ts";
import { bindElementAccess } from "./invocations.ts";
import { valueMemberOf } from "./member-access.ts";
import { writtenType } from "./notes.ts";

export function bindCase({ pattern, guard }: Case, input: Type | undefined, context: Context): void {
  bindPattern(pattern, input, context);
  if (guard) convertedValue(guard, undefined, context);
}

/** Gives the narrowed type, which is the input of what follows an `and`. */
export function bindPattern(pattern: Pattern, input: Type | undefined, context: Context): Type | undefined {
  switch (pattern.kind) {
    case "constant":
      return bindConstantOrType(pattern.value, input, context);
    case "recursive":
      return bindRecursive(pattern, input, context);
    case "list": {
      const index = { operand: typed(systemType("Index", context.scope.view)) };
      const list = input && withoutNullable(input);
      const element = typeOf(bindElementAccess(list, [index], context));
      for (const each of pattern.elements) bindPattern(each, each.kind === "slice" ? list : element, context);
      if (pattern.name) designate(pattern.name, list, context);
      return list;
    }
    case "slice": {
      const range = { operand: typed(systemType("Range", context.scope.view)) };
      return (
        pattern.pattern && bindPattern(pattern.pattern, typeOf(bindElementAccess(input, [range], context)), context)
      );
    }
    case "and":
      return pattern.patterns.reduce((narrowed, each) => bindPattern(each, narrowed, context), input);
    default: {
      const narrowed = pattern.patterns.map((each) => bindPattern(each, input, context));
      // After `A or B`, the type is the one that both have in common.
      return pattern.kind === "not" || narrowed.every((type) => type === input) ? input : undefined;
    }
  }
}

function bindConstantOrType(value: Expression, input: Type | undefined, context: Context): Type | undefined {
  const name = asName(value);
  if (name?.name === "_" && !name.qualifier) return input;
  if (name && namesType(name, context)) return writtenType(name, context);
  if (value.kind === "predefined") return predefinedType(value.keyword, context.scope.view);
  convertedValue(value, input, context);
  return input;
}

/** A property does not hide a type here, since it is no constant. */
function namesType(name: NameSyntax, { scope }: Context): boolean {
  const meaning = bindName(name, scope);
  if (!meaning || meaning.kind === "namespace") return false;
  const referent = resolveName(name, scope);
  return referent?.kind !== "members" || !isConstant(referent.uses[0].member);
}

function asName(expression: Expression): NameSyntax | undefined {
  if (expression.kind !== "member") return expression.kind === "name" ? expression : undefined;
  const qualifier = asName(expression.target);
  return qualifier && { ...expression.name, qualifier };
}

function bindRecursive(pattern: Pattern & { kind: "recursive" }, input: Type | undefined, context: Context) {
  const { positions = [], properties = [], name } = pattern;
  const isVar = !pattern.type && !pattern.positions && !pattern.properties;
  const tested = pattern.type ? writtenType(pattern.type, context) : input;
  const type = tested && !isVar ? withoutNullable(tested) : tested;
  const types = positions.length > 0 ? deconstructedTypes(type, positions.length, context) : [];
  for (const [index, position] of positions.entries()) bindPattern(position.pattern, types[index], context);
  for (const property of properties) {
    const member = property.path.reduce(
      (outer, each) => valueMemberOf(outer && withoutNullable(outer), each, context),
      type,
    );
    bindPattern(property.pattern, property.path.length > 0 ? member : undefined, context);
  }
  if (name) designate(name, type, context);
  return type;
}
