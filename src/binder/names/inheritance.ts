// The types whose members a type inherits, and which of those members code may use.

import { NONE } from "../../collections/none.ts";
import { substitute, substitutionOf } from "../../model/generics.ts";
import { baseOf } from "../../model/hierarchy.ts";
import type { DeclaredSymbol, NamedType, Type, TypeSymbol } from "../../model/symbols.ts";
import type { Scope, Sources } from "../sources.ts";
import { newestAccess, seesInternalsOf } from "./namespaces.ts";

/**
 * Searches a type and then those that it inherits from, nearest first, and returns the first result. It is safe while
 * bases are still being bound: it binds those that it needs, and stops at a cycle.
 */
export function searchAncestry<Found>(
  sources: Sources,
  type: NamedType,
  search: (ancestor: NamedType) => Found | undefined,
): Found | undefined {
  if (!sources.isBindingBases && type.symbol.kind !== "interface") return searchBaseClasses(type, search);
  const ancestors = new Map([[type.symbol, type]]);
  for (const ancestor of ancestors.values()) {
    const found = search(ancestor);
    if (found !== undefined) return found;
    if (sources.isBindingBases) sources.types.get(ancestor.symbol)?.bindBases?.();
    for (const base of directBases(ancestor)) {
      if (base.kind === "named" && !ancestors.has(base.symbol)) ancestors.set(base.symbol, base);
    }
  }
  return undefined;
}

function searchBaseClasses<Found>(type: NamedType, search: (ancestor: NamedType) => Found | undefined) {
  for (let ancestor: Type | undefined = type; ancestor?.kind === "named"; ancestor = baseOf(ancestor)) {
    const found = search(ancestor);
    if (found !== undefined) return found;
  }
  return undefined;
}

export function ancestorsWithNestedTypes(sources: Sources, symbol: TypeSymbol): readonly TypeSymbol[] {
  const found: TypeSymbol[] = [];
  searchAncestry(sources, { kind: "named", symbol, args: NONE }, (ancestor) => {
    if (ancestor.symbol.nestedTypes.length > 0) found.push(ancestor.symbol);
  });
  return found.length > 0 ? found : NONE;
}

/** A class inherits nothing from its interfaces. */
export function directBases(type: NamedType): readonly Type[] {
  const { kind, base, interfaces } = type.symbol;
  const baseClass = base ? [base] : [];
  const bases = kind === "interface" ? interfaces : baseClass;
  return type.args.length === 0 ? bases : bases.map((each) => substitute(each, substitutionOf(type)));
}

export function isAccessible(symbol: DeclaredSymbol, scope: Scope): boolean {
  switch (newestAccess(symbol)) {
    case "public":
      return true;
    case "internal":
      return seesInternalsOf(scope.view, symbol);
    case "protected":
      return isInSubtypeOf(symbol.container, scope);
    case "protected internal":
      return seesInternalsOf(scope.view, symbol) || isInSubtypeOf(symbol.container, scope);
    case "private protected":
      return seesInternalsOf(scope.view, symbol) && isInSubtypeOf(symbol.container, scope);
    case "private":
      return enclosingTypes(scope).some((type) => type === symbol.container);
  }
}

function isInSubtypeOf(owner: TypeSymbol | undefined, scope: Scope): boolean {
  const isOwner = (ancestor: NamedType) => ancestor.symbol === owner || undefined;
  return enclosingTypes(scope).some((symbol) =>
    searchAncestry(scope.view.sources, { kind: "named", symbol, args: [] }, isOwner),
  );
}

function enclosingTypes(scope: Scope): TypeSymbol[] {
  const types: TypeSymbol[] = [];
  for (let type = scope.within; type; type = type.container) types.push(type);
  return types;
}
