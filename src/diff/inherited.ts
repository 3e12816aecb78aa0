// The members that a type inherits from the rest of its API.

import { memoize, once } from "../caching/memoize.ts";
import type { JsonSymbol } from "../output/json/format.ts";
import { respelled, withTypeArguments } from "./spelling.ts";
import { memberKey } from "./symbols.ts";
import { type Ancestor, basesOf, definitionOf, type TypeEntry } from "./version.ts";

/** Returns a lookup of the nearest inherited member that would replace a given one. Names are indexed on demand. */
export function indexInherited(type: TypeEntry): (member: JsonSymbol) => JsonSymbol | undefined {
  const ancestors = once(() => (type.symbol.kind === "interface" ? baseInterfacesOf(type) : basesOf(type)));
  const named = memoize((name: string) => membersNamed(name, ancestors()));
  return (member) => {
    if (member.kind === "constructor" || member.kind === "finalizer" || member.explicitInterface) return undefined;
    return named(member.name).get(memberKey(member));
  };
}

/** A base's member as the deriving type sees it. */
export function seenThrough({ typeArguments }: Ancestor, member: JsonSymbol): JsonSymbol {
  return typeArguments ? respelled(member, withTypeArguments(typeArguments)) : member;
}

function membersNamed(name: string, ancestors: readonly Ancestor[]): Map<string, JsonSymbol> {
  const byKey = new Map<string, JsonSymbol>();
  for (const ancestor of ancestors) {
    for (const declared of ancestor.type.membersByName.get(name) ?? []) {
      const member = seenThrough(ancestor, declared);
      const key = memberKey(member);
      if (!byKey.has(key)) byKey.set(key, member);
    }
  }
  return byKey;
}

/**
 * A type's base interfaces, without their type arguments. Moving a member to one is breaking whether or not it is
 * matched there.
 */
function baseInterfacesOf(type: TypeEntry): Ancestor[] {
  const definitions = (type.symbol.interfaces ?? []).flatMap((each) => definitionOf(each, type) ?? []);
  return definitions.map((definition) => ({ type: definition }));
}
