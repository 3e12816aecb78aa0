// Lists the source symbols that an expression names, so that a signature can avoid showing the name of a hidden one.

import { componentsOf } from "../../model/generics.ts";
import type { DeclaredSymbol, Type, TypeSymbol } from "../../model/symbols.ts";
import type { Expression } from "../../syntax/bodies/nodes.ts";
import { bindType } from "../names/bind-type.ts";
import type { Scope } from "../sources.ts";
import { resolveName } from "./resolve-name.ts";

export function mentionsOf(expression: Expression, scope: Scope): DeclaredSymbol[] {
  const mentions: DeclaredSymbol[] = [];
  const pending = [expression];
  for (const next of pending) {
    mentions.push(...ownMentions(next, scope));
    for (const operand of operandsOf(next)) pending.push(operand);
  }
  return mentions.filter((symbol) => symbol.declarations.length > 0);
}

function ownMentions(expression: Expression, scope: Scope): DeclaredSymbol[] {
  if (expression.kind === "newArray") return expression.element ? symbolsIn(bindType(expression.element, scope)) : [];
  if ("type" in expression) return expression.type ? symbolsIn(bindType(expression.type, scope)) : [];
  const name: Expression =
    expression.kind === "nameof" ? { kind: "name", name: expression.name, args: [] } : expression;
  const referent = resolveName(name, scope);
  if (!referent || referent.kind === "namespace") return [];
  return referent.kind === "members" ? [referent.uses[0].member] : symbolsIn(referent);
}

function symbolsIn(type: Type): TypeSymbol[] {
  return [...(type.kind === "named" ? [type.symbol] : []), ...componentsOf(type).flatMap(symbolsIn)];
}

function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "name":
      return expression.qualifier ? [expression.qualifier] : [];
    case "member":
      return [expression.target];
    case "interpolated":
      return expression.parts;
    case "unary":
    case "cast":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "conditional":
      return [expression.condition, expression.whenTrue, expression.whenFalse];
    case "newArray":
      return expression.initializer?.elements ?? [];
    case "collection":
      return expression.elements.map(({ value }) => value);
    default:
      return [];
  }
}
