// What a type derives from and what derives from it, as far as the reader may see.

import { memoizeLast } from "../../caching/recent.ts";
import { widestLevel } from "../../model/access.ts";
import { indexDerived } from "../../model/derived.ts";
import { selfType } from "../../model/generics.ts";
import { allInterfaces, baseChain } from "../../model/hierarchy.ts";
import { inheritedMembers } from "../../model/inherited/inherited.ts";
import { isSystemType } from "../../model/predefined.ts";
import type { Type, TypeSymbol } from "../../model/symbols.ts";
import { levelOfType, showsType } from "../../model/visibility.ts";
import { sortTypes } from "../catalog.ts";
import { type PageContext, type SiteContext, siteIndex } from "../context.ts";
import { typeCode } from "../symbol/code.ts";
import type { TypeList } from "../view.ts";

/** A list of types folds after this many. */
const UNFOLDED_TYPES = 10;

export const derivedIndexOf = siteIndex(({ api }) => indexDerived(api));

/** Two parts of a page list what its type inherits. Only the last type's is kept, to save memory. */
export const inheritedBy = siteIndex(() => memoizeLast(inheritedMembers));

/** Nearest first. Only a class chooses its base, so other kinds have none to show. */
export function shownBases(type: TypeSymbol, { api }: SiteContext): Type[] {
  if (type.kind !== "class") return [];
  return baseChain(type).filter((base) => showsType(api.shows, base) && !isNamedAsInterface(base));
}

/** An unresolved name that starts a base list may be either, so one such as `IHandler` is not claimed as a base. */
function isNamedAsInterface(type: Type): boolean {
  return type.kind === "unresolved" && /(^|\.)I[A-Z][a-z][^.]*$/.test(type.name);
}

export function shownInterfaces(type: TypeSymbol, { api }: SiteContext): Type[] {
  // All enums, and all delegates, have the same interfaces, so listing them would say nothing.
  if (type.kind === "enum" || type.kind === "delegate") return [];
  return allInterfaces(type).filter((each) => showsType(api.shows, each));
}

export function derivedTypes(type: TypeSymbol, site: SiteContext): TypeSymbol[] {
  return sortTypes(derivedIndexOf(site).derivedFrom(type));
}

export function implementers(type: TypeSymbol, site: SiteContext): TypeSymbol[] {
  return sortTypes(derivedIndexOf(site).implementersOf(type));
}

export function isObject(type: Type): boolean {
  return isSystemType(type, "Object");
}

export function typeList(types: readonly Type[], page: PageContext): TypeList | undefined {
  if (types.length === 0) return undefined;
  const uses = types.map((type) => ({ code: typeCode(type, page), level: levelOfType(type) }));
  // A fold that hides one or two names takes as much room as they would.
  const count = uses.length > UNFOLDED_TYPES + 2 ? UNFOLDED_TYPES : uses.length;
  return { first: uses.slice(0, count), rest: uses.slice(count), level: widestLevel(uses) };
}

export function symbolList(symbols: readonly TypeSymbol[], page: PageContext): TypeList | undefined {
  return typeList(symbols.map(selfType), page);
}
