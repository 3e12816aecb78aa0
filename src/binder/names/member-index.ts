// Finds a type's own members and nested types by name. Each index is built on first use, so call these only once the
// type's list is complete.

import { groupBy } from "../../collections/group.ts";
import { NONE } from "../../collections/none.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { cachedOnType } from "../../model/type-cache.ts";

/** An explicit implementation has no name that code could use. */
const membersByName = cachedOnType((type: TypeSymbol) => {
  const nameable = type.members.filter((member) => !member.explicitInterface);
  return groupBy(nameable, (member) => member.name);
});

const nestedTypesByName = cachedOnType((type: TypeSymbol) => groupBy(type.nestedTypes, (nested) => nested.name));

export function membersNamed(type: TypeSymbol, name: string): readonly MemberSymbol[] {
  return membersByName(type).get(name) ?? NONE;
}

export function hasNestedTypeNamed(type: TypeSymbol, name: string): boolean {
  return nestedTypesByName(type).has(name);
}

export function nestedTypeNamed(type: TypeSymbol, name: string, arity: number): TypeSymbol | undefined {
  if (type.nestedTypes.length === 0) return undefined;
  const namesakes = nestedTypesByName(type).get(name);
  return namesakes?.find((nested) => nested.typeParameters.length === arity);
}
