// Finds compiled types by name, and makes the symbol of each only once.

import { memoize, once } from "../caching/memoize.ts";
import { addToGroup } from "../collections/group.ts";
import { NONE } from "../collections/none.ts";
import { nameWithArity, withoutArity } from "../model/ids.ts";
import type { Assembly, TypeSymbol } from "../model/symbols.ts";
import type { Library } from "./library.ts";
import { extensionNamesOf, type TypeEntry } from "./records.ts";
import { typeSymbolOf } from "./type-symbols.ts";
import type { Resolve } from "./type-uses.ts";

export interface Catalog {
  /** Those that directly hold a type. */
  namespaces: readonly string[];
  typesIn(namespace: string): { assembly: Assembly; entry: TypeEntry }[];
}

/** `resolve` finds the types that the catalog's own types mention. */
export function libraryOf(catalog: Catalog, resolve: Resolve): Library {
  const namespaces = withOuterNamespaces(catalog.namespaces);
  const entriesIn = memoize((namespace: string) => catalog.typesIn(namespace));
  const typesIn = memoize((namespace: string) => {
    const types = new Map<string, () => TypeSymbol | undefined>();
    for (const { assembly, entry } of entriesIn(namespace)) {
      const symbol = once(() => typeSymbolOf(entry, { assembly, namespace, resolve }));
      if (!types.has(entry.name)) types.set(entry.name, symbol);
    }
    return types;
  });
  const extensionClassesIn = memoize((namespace: string) => {
    const classes = new Map<string, string[]>();
    for (const { entry } of entriesIn(namespace)) {
      for (const method of extensionNamesOf(entry)) addToGroup(classes, method, entry.name);
    }
    return classes;
  });
  return {
    hasNamespace: (name) => namespaces.has(name),
    findType: (namespace, name, arity) =>
      namespaces.has(namespace) ? typesIn(namespace).get(nameWithArity(name, arity))?.() : undefined,
    typeNames: memoize((namespace) => new Set([...typesIn(namespace).keys()].map(withoutArity))),
    extensionClassNames: (namespace, method) => extensionClassesIn(namespace).get(method) ?? NONE,
  };
}

/** Finds a type by the name that a `NamedUse` gives. */
export function findByFullName(library: Library, fullName: string): TypeSymbol | undefined {
  const [outermost = "", ...nestedNames] = fullName.split("/");
  const dot = outermost.lastIndexOf(".");
  const [name = "", arity = 0] = outermost.slice(dot + 1).split("`");
  let type = library.findType(outermost.slice(0, Math.max(dot, 0)), name, Number(arity));
  for (const nestedName of nestedNames) {
    type = type?.nestedTypes.find((nested) => nameWithArity(nested.name, nested.typeParameters.length) === nestedName);
  }
  return type;
}

/** It does not look into the later places once one has the type, as opening a place has its cost. */
export function findFirst<Place>(
  places: readonly Place[],
  find: (place: Place) => TypeSymbol | undefined,
): TypeSymbol | undefined {
  for (const place of places) {
    const type = find(place);
    if (type) return type;
  }
  return undefined;
}

function withOuterNamespaces(names: readonly string[]): Set<string> {
  const namespaces = new Set(names);
  // A set's loop also visits what is added during it.
  for (const name of namespaces) namespaces.add(name.slice(0, Math.max(name.lastIndexOf("."), 0)));
  return namespaces;
}
