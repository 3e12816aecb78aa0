// The extension members of the source that can be called on a type.

import { compareNames, compareOrdinal } from "../../collections/compare.ts";
import { addToGroup } from "../../collections/group.ts";
import type { Api } from "../api.ts";
import { type Substitution, selfType } from "../generics.ts";
import { supertypesOf } from "../hierarchy.ts";
import { isSystemType } from "../predefined.ts";
import type { MemberSymbol, Parameter, Type, TypeSymbol } from "../symbols.ts";
import { cachedOnType } from "../type-cache.ts";
import { inferReceiver } from "./inference.ts";

export interface ExtensionUse {
  member: MemberSymbol;
  /** The type arguments that are inferred from the receiver. */
  substitution: Substitution;
}

export interface ExtensionIndex {
  /** Those that apply whatever the type's own arguments are, sorted by name. */
  extensionsOf(type: TypeSymbol): ExtensionUse[];
}

/** The key of the members whose receiver could be any type. */
const ANY_TYPE = "";

/** What an extension member is called on: its block's receiver, or its `this` parameter. */
export function receiverOf(member: MemberSymbol): Parameter | undefined {
  const [first] = member.parameters;
  return member.extension?.receiver ?? (first?.isThis ? first : undefined);
}

const extensionMembersOf = cachedOnType((type) => type.members.filter(receiverOf));

export function indexExtensions(api: Api): ExtensionIndex {
  const byReceiver = new Map<string | undefined, MemberSymbol[]>();
  for (const type of api.types) {
    if (!api.shows(type)) continue;
    for (const member of extensionMembersOf(type)) {
      const receiver = receiverOf(member);
      if (receiver && api.shows(member)) addToGroup(byReceiver, keyOf(receiver.type), member);
    }
  }

  function extensionsOf(type: TypeSymbol): ExtensionUse[] {
    if (byReceiver.size === 0) return [];
    // A static class has no instances and is no type argument: only a block that names it extends it.
    const supertypes = type.modifiers.includes("static") ? undefined : supertypesOf(selfType(type));
    const keys = supertypes ? new Set([ANY_TYPE, ...supertypes.map(keyOf)]) : [type.id];
    const candidates = [...keys].flatMap((key) => (key === undefined ? [] : (byReceiver.get(key) ?? [])));
    candidates.sort((a, b) => compareNames(a.name, b.name) || compareOrdinal(a.id, b.id));
    return candidates.flatMap((member) => useOn(type, member) ?? []);
  }
  return { extensionsOf };
}

/**
 * The key under which a receiver type is indexed: a type that every accepted argument must be or derive from. Arrays
 * and tuples have no pages, so they get no key.
 */
function keyOf(type: Type): string | undefined {
  if (type.kind === "named") return isSystemType(type, "Object") ? ANY_TYPE : type.symbol.id;
  if (type.kind === "unresolved") return type.name;
  if (type.kind !== "parameter") return undefined;
  const constraint = type.parameter.constraintTypes.find((each) => each.kind !== "parameter");
  return constraint ? keyOf(constraint) : ANY_TYPE;
}

function useOn(type: TypeSymbol, member: MemberSymbol): ExtensionUse | undefined {
  const receiver = receiverOf(member);
  const typeParameters = member.extension?.typeParameters ?? member.typeParameters;
  const substitution = receiver && inferReceiver(receiver, typeParameters, selfType(type));
  return substitution && { member, substitution };
}
