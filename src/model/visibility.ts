// Who can see a symbol.

import { type Memory, memoize, remembering } from "../caching/memoize.ts";
import { type Access, type AccessLevel, narrower, reaches } from "./access.ts";
import type { Filter } from "./filters.ts";
import { componentsOf } from "./generics.ts";
import { isMember } from "./kinds.ts";
import { isFromBinary } from "./origins.ts";
import type { Accessor, ApiSymbol, Assembly, DeclaredSymbol, MemberSymbol, Type, TypeSymbol } from "./symbols.ts";

export type Shows = (symbol: ApiSymbol) => boolean;

/** The effective accessibility: the narrowest access level among a symbol and its containers. */
export function levelOf(symbol: DeclaredSymbol): AccessLevel {
  const { container } = symbol;
  const explicitInterface = isMember(symbol) ? symbol.explicitInterface : undefined;
  const own = explicitInterface ? levelOfType(explicitInterface) : levelWithin(container, symbol.access);
  return container ? narrower(own, levelOf(container)) : own;
}

export function levelOfAccessor(accessor: Accessor, property: MemberSymbol): AccessLevel {
  if (accessor.access === property.access) return levelOf(property);
  return narrower(levelWithin(property.container, accessor.access), levelOf(property));
}

/** The accessors that a reader can call. */
export function accessorsFor(reader: AccessLevel, property: MemberSymbol): Accessor[] {
  return property.accessors.filter((accessor) => reaches(reader, levelOfAccessor(accessor, property)));
}

/** The narrowest access level among all the parts of a type. */
export function levelOfType(type: Type): AccessLevel {
  const own = type.kind === "named" ? levelOf(type.symbol) : "public";
  return componentsOf(type).map(levelOfType).reduce(narrower, own);
}

/** Whether every part of a type is shown. */
export function showsType(shows: Shows, type: Type): boolean {
  return (type.kind !== "named" || shows(type.symbol)) && componentsOf(type).every((part) => showsType(shows, part));
}

/**
 * Makes `Api.shows`. A symbol that a filter hides takes its members and nested types with it. `shownMembers` may be
 * an earlier build's for the same reader and filters, as a member's symbol is replaced whenever it or its type changes.
 */
export function visibleTo(
  reader: AccessLevel,
  filters: readonly Filter[],
  shownMembers: Memory<MemberSymbol, boolean> = new Map(),
): Shows {
  // A symbol of an assembly that is not being documented is seen only as code outside that assembly would see it.
  const outsider = reader === "public" ? "public" : "protected";
  const showsMember = remembering(shownMembers, decide);
  const showsOther = memoize(decide);
  const shows: Shows = (symbol) => (isMember(symbol) ? showsMember(symbol) : showsOther(symbol));

  function decide(symbol: ApiSymbol): boolean {
    if (symbol.kind === "namespace") return symbol.types.length === 0 || symbol.types.some(shows);
    if (symbol.assembly.origin !== "source") return reaches(outsider, levelOf(symbol));
    if (symbol.container && !shows(symbol.container)) return false;
    const level = isFromBinary(symbol.assembly) ? outsider : reader;
    return reaches(level, levelOf(symbol)) && !filters.some((hides) => hides(symbol));
  }

  return shows;
}

function levelWithin(container: TypeSymbol | undefined, access: Access): AccessLevel {
  switch (access) {
    case "protected":
      return canBeDerivedFrom(container) ? "protected" : "private";
    case "protected internal":
      return canBeDerivedFrom(container) ? "protected" : "internal";
    case "private protected":
      return canBeDerivedFrom(container) ? "internal" : "private";
    default:
      return access;
  }
}

export function canBeDerivedFrom(type: TypeSymbol | undefined): boolean {
  if (type?.kind !== "class") return type?.kind === "interface";
  return !type.modifiers.includes("sealed") && !type.modifiers.includes("static");
}

/** Whether code in one assembly may use another's internals. Assemblies' names ignore case. */
export function seesInternals(user: Assembly, owner: Assembly): boolean {
  if (user === owner) return true;
  const name = user.name.toLowerCase();
  return owner.internalsVisibleTo.some((friend) => friend.toLowerCase() === name);
}
