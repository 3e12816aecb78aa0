// The namespaces and types that have pages, in the order in which lists show them.

import { memoize } from "../caching/memoize.ts";
import { compareNames } from "../collections/compare.ts";
import { groupBy } from "../collections/group.ts";
import type { AccessLevel } from "../model/access.ts";
import { widestLevel } from "../model/access.ts";
import { isType } from "../model/kinds.ts";
import { nameOf } from "../model/names.ts";
import { compareTypes, sortMembers } from "../model/order.ts";
import type { MemberSymbol, NamespaceSymbol, TypeSymbol } from "../model/symbols.ts";
import { levelOf } from "../model/visibility.ts";
import type { Words } from "../wording/words.ts";
import { siteIndex } from "./context.ts";

export interface CatalogEntry {
  namespace: NamespaceSymbol;
  /** The first reader who sees any of its types. */
  level: AccessLevel;
  /** Nested ones too, each after its container. */
  types: TypeSymbol[];
}

/** The headings of lists of types, in order. */
export const TYPE_GROUPS = [
  { kind: "class", id: "classes" },
  { kind: "struct", id: "structs" },
  { kind: "interface", id: "interfaces" },
  { kind: "enum", id: "enums" },
  { kind: "delegate", id: "delegates" },
] as const;

/** By the namespace's name. */
export const catalogOf = siteIndex(({ api, urls }): ReadonlyMap<string, CatalogEntry> => {
  const typesByNamespace = groupBy([...urls.paths.keys()].filter(isType), (type) => type.namespace);
  const catalog = new Map<string, CatalogEntry>();
  for (const namespace of api.namespaces.toSorted((a, b) => compareNames(a.name, b.name))) {
    const types = typesByNamespace.get(namespace.name);
    if (!types) continue;
    const level = widestLevel(types.map((type) => ({ level: levelOf(type) })));
    catalog.set(namespace.name, { namespace, level, types: sortTypes(types) });
  }
  return catalog;
});

/** The members of a type that its page shows, in that page's order. */
export const shownMembersOf = siteIndex(({ api, settings }) =>
  memoize((type: TypeSymbol): readonly MemberSymbol[] =>
    sortMembers(type.members.filter(api.shows), settings.memberOrder),
  ),
);

/** By the name with its containers, which is what a list shows. */
export function sortTypes(types: readonly TypeSymbol[]): TypeSymbol[] {
  return types
    .map((type) => ({ type, name: nameOf(type).replace(/<.*?>/g, "") }))
    .sort((a, b) => compareNames(a.name, b.name) || compareTypes(a.type, b.type))
    .map((entry) => entry.type);
}

export function namespaceTitle({ name }: NamespaceSymbol, words: Words): string {
  return name || words.say("page.globalNamespace");
}
