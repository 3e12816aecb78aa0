// The inheritance graph from the top down, as one reader sees it.

import { memoize } from "../caching/memoize.ts";
import { addToGroup } from "../collections/group.ts";
import type { Api } from "./api.ts";
import { interfacesOf, symbolsOf } from "./hierarchy.ts";
import { compareTypes } from "./order.ts";
import type { TypeSymbol } from "./symbols.ts";

/** Each list holds the source types that are shown, sorted by name. A hidden type's subtypes take its place. */
export interface DerivedIndex {
  /** The classes whose nearest shown base is a class, or the interfaces that directly extend an interface. */
  derivedFrom(type: TypeSymbol): readonly TypeSymbol[];
  /** The classes and structs that implement an interface themselves, rather than inherit it from a shown base. */
  implementersOf(type: TypeSymbol): readonly TypeSymbol[];
}

export function indexDerived(api: Api): DerivedIndex {
  const derived = new Map<TypeSymbol, TypeSymbol[]>();
  const implementers = new Map<TypeSymbol, TypeSymbol[]>();

  for (const type of api.types.filter(api.shows)) {
    if (type.kind === "interface") {
      for (const base of nearestShownInterfaces(type, api)) addToGroup(derived, base, type);
      continue;
    }
    const listed = [...type.interfaces];
    let [base] = symbolsOf([type.base]);
    for (; base && !api.shows(base); [base] = symbolsOf([base.base])) listed.push(...base.interfaces);
    if (base && type.kind === "class") addToGroup(derived, base, type);
    for (const each of new Set(symbolsOf([...listed, ...listed.flatMap(interfacesOf)]))) {
      addToGroup(implementers, each, type);
    }
  }
  return {
    derivedFrom: memoize((type) => derived.get(type)?.sort(compareTypes) ?? []),
    implementersOf: memoize((type) => implementers.get(type)?.sort(compareTypes) ?? []),
  };
}

function nearestShownInterfaces(type: TypeSymbol, api: Api): TypeSymbol[] {
  const reached = new Set(symbolsOf(type.interfaces));
  for (const each of reached) {
    if (api.shows(each)) continue;
    for (const base of symbolsOf(each.interfaces)) reached.add(base);
  }
  return [...reached].filter(api.shows);
}
