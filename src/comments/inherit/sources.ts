// Where a symbol inherits its comment from.

import type { Cref } from "../../model/doc/comment.ts";
import { isResolved, type Substitution, substitutionOf } from "../../model/generics.ts";
import { allInterfaces, baseOf } from "../../model/hierarchy.ts";
import { signatureKey } from "../../model/inherited/names.ts";
import { isMember } from "../../model/kinds.ts";
import { isImpliedBase } from "../../model/predefined.ts";
import type { DeclaredSymbol, MemberSymbol, NamedType, TypeSymbol } from "../../model/symbols.ts";

export interface Source {
  symbol: DeclaredSymbol;
  /** What its type's type parameters stand for in the inheritor. */
  substitution: Substitution;
  /** The inheritor overrides or implements it, so their parameters correspond by position. */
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
export function defaultSources(inheritor: DeclaredSymbol): Source[] {
  if (!isMember(inheritor)) {
    const supertypes = [inheritor.base, ...allInterfaces(inheritor)].filter((type) => type?.kind === "named");
    return supertypes.filter(({ symbol }) => !isImpliedBase(symbol)).map((type) => sourceThrough(type.symbol, type));
  }
  if (inheritor.kind === "constructor") return baseConstructors(inheritor);
  return [...counterpartsOf(inheritor), ...(inheritor.hides ? [asAncestor(inheritor.hides, inheritor, true)] : [])];
}

export function namedSources(cref: Cref, inheritor: DeclaredSymbol): Source[] {
  const candidates = cref.kind === "ambiguous" ? cref.candidates : [];
  const symbols = cref.kind === "symbol" ? [cref.symbol] : candidates.filter((candidate) => candidate !== inheritor);
  return symbols.flatMap((symbol) => (symbol.kind === "namespace" ? [] : [asAncestor(symbol, inheritor, false)]));
}

/** Whether a type derives from or implements something that csdoc cannot see. */
export function hasUnknownAncestor(inheritor: DeclaredSymbol): boolean {
  const type = isMember(inheritor) ? inheritor.container : inheritor;
  if (isMember(inheritor) && !inheritor.parameters.every((parameter) => isResolved(parameter.type))) return true;
  let base = type.base;
  while (base?.kind === "named") base = base.symbol.base;
  return base !== undefined || allInterfaces(type).some((each) => each.kind !== "named");
}

function baseConstructors(inheritor: MemberSymbol): Source[] {
  const { base } = inheritor.container;
  if (base?.kind !== "named") return [];
  const substitution = substitutionOf(base);
  const key = signatureKey(inheritor);
  return base.symbol.members
    .filter((member) => member.name === inheritor.name && signatureKey(member, substitution) === key)
    .map((member) => sourceThrough(member, base));
}

function sourceThrough(symbol: DeclaredSymbol, through: NamedType): Source {
  return { symbol, substitution: substitutionOf(through), isCounterpart: isMember(symbol) };
}

function asAncestor(symbol: DeclaredSymbol, inheritor: DeclaredSymbol, isCounterpart: boolean): Source {
  const through = supertypeNamed(
    isMember(inheritor) ? inheritor.container : inheritor,
    isMember(symbol) ? symbol.container : symbol,
  );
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
