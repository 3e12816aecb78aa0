// The members that a type has without declaring them.

import { addToGroup } from "../../collections/group.ts";
import { ACCESSES } from "../access.ts";
import { type Substitution, selfType, substitutionOf } from "../generics.ts";
import { allInterfaces, baseChain } from "../hierarchy.ts";
import type { DeclaredSymbol, MemberSymbol, MemberUse, NamedType, TypeSymbol } from "../symbols.ts";
import { isInheritable, isStaticOperator, lookupName } from "./names.ts";
import { hidersIn, type NameEntry, nameTableOf } from "./table.ts";

export interface InheritedGroup {
  from: NamedType;
  members: MemberUse[];
}

/** For each name, the types met so far that declare it, nearest to the type first. */
type Declarers = Map<string, { through: NamedType; entry: NameEntry }[]>;

/**
 * The inherited members, grouped by base, nearest first, without those that are overridden or hidden. It compares
 * signatures, since compiled members do not record what they override.
 */
export function inheritedMembers(type: TypeSymbol): InheritedGroup[] {
  if (type.modifiers.includes("static")) return [];
  const declarers: Declarers = new Map();
  const groups: InheritedGroup[] = [];
  let nearer = selfType(type);
  for (const from of ancestorsOf(type)) {
    addDeclarer(declarers, nearer);
    const substitution = substitutionOf(from);
    const members = from.symbol.members
      .filter((member) => isPassedOn(member) && !isReplaced(member, substitution, declarers))
      .map((member) => ({ member, through: from }));
    if (members.length > 0) groups.push({ from, members });
    nearer = from;
  }
  return groups;
}

/** The known types whose members a type inherits, each before those that it derives from. */
export function ancestorsOf(type: TypeSymbol): NamedType[] {
  if (type.kind !== "interface") return baseChain(type).filter((base) => base.kind === "named");
  const interfaces = allInterfaces(type).filter((each) => each.kind === "named");
  return interfaces.sort((a, b) => allInterfaces(b.symbol).length - allInterfaces(a.symbol).length);
}

function addDeclarer(declarers: Declarers, through: NamedType): void {
  for (const [name, entry] of nameTableOf(through.symbol)) addToGroup(declarers, name, { through, entry });
}

function isPassedOn(member: MemberSymbol): boolean {
  return member.access !== "private" && isInheritable(member) && !isStaticOperator(member);
}

function isReplaced(member: MemberSymbol, substitution: Substitution, declarers: Declarers): boolean {
  // Search from the end: a member is most often replaced in the directly derived type, which was added last.
  const replacer = declarers
    .get(lookupName(member))
    ?.findLast(({ through, entry }) =>
      hidersIn(entry, through, member, substitution).some((rival) => replaces(rival, through.symbol, member)),
    );
  return replacer !== undefined;
}

/** A member hides another only from those who can see it, and only if its type derives from the other's. */
function replaces(rival: DeclaredSymbol, owner: TypeSymbol, member: MemberSymbol): boolean {
  const isNarrower = ACCESSES.indexOf(rival.access) > ACCESSES.indexOf(member.access);
  if (isNarrower && !rival.modifiers.includes("override")) return false;
  if (owner.kind !== "interface") return true;
  return allInterfaces(owner).some((each) => each.kind === "named" && each.symbol === member.container);
}
