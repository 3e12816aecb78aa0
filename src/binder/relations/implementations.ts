// Which interface members each of a type's own members implements.

import { groupBy } from "../../collections/group.ts";
import { type Substitution, selfType, substitute, substitutionOf } from "../../model/generics.ts";
import { interfacesOf } from "../../model/hierarchy.ts";
import { typeInId } from "../../model/ids.ts";
import { lookupName, signatureKey } from "../../model/inherited/names.ts";
import { hidersIn, nameTableOf } from "../../model/inherited/table.ts";
import { isMember } from "../../model/kinds.ts";
import type { MemberSymbol, NamedType, TypeSymbol } from "../../model/symbols.ts";
import { accompanies, coexist } from "./frameworks.ts";

export function linkImplementations(type: TypeSymbol): void {
  if (type.interfaces.length === 0) return;
  const explicit = groupBy(type.members, (member) => member.explicitInterface && typeInId(member.explicitInterface));
  for (const [key, through] of listedInterfaces(type)) linkInterface(type, through, explicit.get(key) ?? []);
}

/** A type's members implement only the interfaces that it lists itself, and their bases: not those of its base class. */
function listedInterfaces({ interfaces }: TypeSymbol): Map<string, NamedType> {
  const known = [...interfaces, ...interfaces.flatMap(interfacesOf)].filter((each) => each.kind === "named");
  return new Map(known.map((each) => [typeInId(each), each]));
}

function linkInterface(type: TypeSymbol, through: NamedType, explicitMembers: MemberSymbol[]): void {
  // An interface implements another's members only explicitly; a plain member there hides.
  const allowsImplicit = type.kind !== "interface";
  if (!allowsImplicit && explicitMembers.length === 0) return;
  const substitution = substitutionOf(through);
  const explicitByKey = groupBy(explicitMembers, (member) => keyOf(member));
  const names = nameTableOf(type);

  for (const required of through.symbol.members) {
    // Most of an interface's members are left to a base class or to their default bodies.
    if (!canBeImplemented(required) || (explicitMembers.length === 0 && !names.has(lookupName(required)))) continue;
    const fits = (member: MemberSymbol) => coexist(member, required) && hasShapeOf(member, required, substitution);
    const explicit = explicitMembers.length === 0 ? [] : (explicitByKey.get(keyOf(required, substitution)) ?? []);
    const implicit = (allowsImplicit ? publicMatches(type, required, substitution) : []).filter(
      (member) => !explicit.some((other) => accompanies(other, member)),
    );
    // `abstract void IBase.Run();` makes a member abstract again, so it is no implementation.
    const withBodies = explicit.filter((member) => !member.modifiers.includes("abstract"));
    for (const member of [...withBodies, ...implicit].filter(fits)) {
      member.implements ??= [];
      member.implements.push({ member: required, through });
    }
  }
}

function publicMatches(type: TypeSymbol, required: MemberSymbol, substitution: Substitution): MemberSymbol[] {
  const entry = nameTableOf(type).get(lookupName(required));
  const matches = entry ? hidersIn(entry, selfType(type), required, substitution) : [];
  return matches.filter(isMember).filter((member) => member.access === "public");
}

function canBeImplemented({ modifiers, explicitInterface }: MemberSymbol): boolean {
  return !explicitInterface && (modifiers.includes("abstract") || modifiers.includes("virtual"));
}

function keyOf(member: MemberSymbol, substitution?: Substitution): string {
  return `${lookupName(member)} ${signatureKey(member, substitution)}`;
}

/** What must agree besides the signature. Unlike an override, an implementation cannot narrow its return type. */
function hasShapeOf(member: MemberSymbol, required: MemberSymbol, substitution: Substitution): boolean {
  if (member.kind !== required.kind || member.refKind !== required.refKind) return false;
  if (member.modifiers.includes("static") !== required.modifiers.includes("static")) return false;
  if (member.explicitInterface) return true;
  if (!member.type || !required.type) return false;
  return typeInId(member.type) === typeInId(substitute(required.type, substitution));
}
