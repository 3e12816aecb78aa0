// Where a symbol inherits its comment from.

import type { Cref } from "../../model/doc/comment.ts";
import { isResolved, type Substitution, substitutionOf } from "../../model/generics.ts";
import { allInterfaces, baseOf } from "../../model/hierarchy.ts";
import { signatureKey } from "../../model/inherited/names.ts";
import { isMember } from "../../model/kinds.ts";
import { isImpliedBase } from "../../model/predefined.ts";
import type { DeclaredSymbol, MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import type { NamedType } from "../../model/types.ts";

export interface Source {
  symbol: DeclaredSymbol;
  /** What its type's type parameters stand for in the heir. */
  substitution: Substitution;
  /** Its parameters answer to the heir's one for one, whatever they are called. */
  isCounterpart: boolean;
}

/** What a member overrides or implements, best first. It inherits from these without being told to. */
export function counterpartsOf(member: MemberSymbol): Source[] {
  const implemented = (member.implements ?? []).map((use) => sourceThrough(use.member, use.through));
  return member.overrides ? [asAncestor(member.overrides, member, true), ...implemented] : implemented;
}

/** Whether a member says that it overrides or implements something that csdoc cannot see. */
export function hasUnknownCounterpart(member: MemberSymbol): boolean {
  return member.explicitInterface
    ? !member.implements?.length
    : member.modifiers.includes("override") && !member.overrides;
}

/** What an `inheritdoc` without a cref may take, best first. */
export function defaultSources(heir: DeclaredSymbol): Source[] {
  if (!isMember(heir)) {
    const supertypes = [heir.base, ...allInterfaces(heir)].filter((type) => type?.kind === "named");
    return supertypes.filter(({ symbol }) => !isImpliedBase(symbol)).map((type) => sourceThrough(type.symbol, type));
  }
  if (heir.kind === "constructor") return baseConstructors(heir);
  return [...counterpartsOf(heir), ...(heir.hides ? [asAncestor(heir.hides, heir, true)] : [])];
}

export function namedSources(cref: Cref, heir: DeclaredSymbol): Source[] {
  const candidates = cref.kind === "ambiguous" ? cref.candidates : [];
  const symbols = cref.kind === "symbol" ? [cref.symbol] : candidates.filter((candidate) => candidate !== heir);
  return symbols.flatMap((symbol) => (symbol.kind === "namespace" ? [] : [asAncestor(symbol, heir, false)]));
}

/** Whether a type derives from or implements something that csdoc cannot see. */
export function hasUnknownAncestor(heir: DeclaredSymbol): boolean {
  const type = isMember(heir) ? heir.container : heir;
  if (isMember(heir) && !heir.parameters.every((parameter) => isResolved(parameter.type))) return true;
  let base = type.base;
  while (base?.kind === "named") base = base.symbol.base;
  return base !== undefined || allInterfaces(type).some((each) => each.kind !== "named");
}

function baseConstructors(heir: MemberSymbol): Source[] {
  const { base } = heir.container;
  if (base?.kind !== "named") return [];
  const substitution = substitutionOf(base);
  const key = signatureKey(heir);
  return base.symbol.members
    .filter((member) => member.name === heir.name && signatureKey(member, substitution) === key)
    .map((member) => sourceThrough(member, base));
}

function sourceThrough(symbol: DeclaredSymbol, through: NamedType): Source {
  return { symbol, substitution: substitutionOf(through), isCounterpart: isMember(symbol) };
}

function asAncestor(symbol: DeclaredSymbol, heir: DeclaredSymbol, isCounterpart: boolean): Source {
  const through = supertypeNamed(isMember(heir) ? heir.container : heir, isMember(symbol) ? symbol.container : symbol);
  return { symbol, substitution: through ? substitutionOf(through) : new Map(), isCounterpart };
}

/** How a type derives from or implements a generic one. */
function supertypeNamed(type: TypeSymbol, ancestor: TypeSymbol): NamedType | undefined {
  if (ancestor.typeParameters.length === 0 && !ancestor.container) return undefined;
  if (ancestor.kind === "interface") {
    return allInterfaces(type).find((each): each is NamedType => each.kind === "named" && each.symbol === ancestor);
  }
  for (let base = type.base; base?.kind === "named"; base = baseOf(base)) {
    if (base.symbol === ancestor) return base;
  }
  return undefined;
}
