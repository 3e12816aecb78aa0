// Changes to the bases and interfaces of a type.

import { lastPart } from "../../model/ids.ts";
import type { JsonSymbol } from "../../output/json/format.ts";
import { code, type Finding } from "../change.ts";
import type { TypePair } from "../comparison.ts";
import { readable, withTypeArguments } from "../spelling.ts";
import { has } from "../symbols.ts";
import { basesOf, definitionOf, type TypeEntry, typeParameterNames } from "../version.ts";

export function* compareSupertypes({ old, now }: TypePair): Generator<Finding> {
  const keepsBase = old.symbol.base === now.symbol.base;
  for (const type of onlyIn(old, now, keepsBase)) {
    yield ["supertype-removed", `It no longer ${relation(old.symbol, type)} ${nameOf(type, old)}.`];
  }
  for (const type of onlyIn(now, old, keepsBase)) {
    const isDemand = now.symbol.kind === "interface" && mayHaveAbstractMembers(definitionOf(type, now));
    yield [
      isDemand ? "base-interface-added" : "supertype-added",
      `It now ${relation(now.symbol, type)} ${nameOf(type, now)}.`,
    ];
  }
}

/** Bases and interfaces as one list, since an unresolved name could be either. */
export function supertypesOf({ bases = [], interfaces = [] }: JsonSymbol): string[] {
  return [...bases.map((base) => base.type), ...interfaces].filter((type) => type !== "System.Object");
}

function onlyIn(type: TypeEntry, other: TypeEntry, keepsBase: boolean): string[] {
  const known = new Set(supertypesOf(other.symbol));
  const extra = supertypesOf(type.symbol).filter((each) => !known.has(each));
  if (extra.length === 0) return extra;

  // A supertype that is gained or lost through an unchanged base is reported for that base.
  const [base] = keepsBase ? basesOf(type) : [];
  const throughBase = new Set(base && supertypesOf(base.type.symbol).map(withTypeArguments(base.typeArguments)));
  const mayBeUnseen = hasUnseenAncestry(other, type);
  return extra.filter((each) => {
    const definition = definitionOf(each, type);
    if (definition ? other.version.isFiltered?.(definition.symbol.id) : mayBeUnseen) return false;
    return !throughBase.has(each);
  });
}

/** Whether a type has an ancestor from a package that was restored for only the other version. */
function hasUnseenAncestry(type: TypeEntry, other: TypeEntry): boolean {
  const resolvedByOther = new Set(supertypesOf(other.symbol).map(simpleName));
  for (const name of unresolvedIn(other)) resolvedByOther.delete(name);
  return unresolvedIn(type).some((name) => resolvedByOther.has(name));
}

function unresolvedIn(type: TypeEntry): string[] {
  const ancestors = supertypesOf(type.symbol).flatMap((each) => definitionOf(each, type) ?? []);
  return [type, ...ancestors].flatMap(({ symbol }) => symbol.unresolved ?? []).map(lastPart);
}

function simpleName(type: string): string {
  return lastPart(type.replace(/\{.*/, ""));
}

/** The members of an interface from another assembly are not in the API. */
function mayHaveAbstractMembers(type: TypeEntry | undefined): boolean {
  return !type || [...type.members.values()].some((member) => has(member, "abstract"));
}

function relation(symbol: JsonSymbol, supertype: string): string {
  return symbol.kind !== "interface" && symbol.interfaces?.includes(supertype) ? "implements" : "derives from";
}

function nameOf(supertype: string, type: TypeEntry): string {
  return code(readable(supertype, typeParameterNames(type)));
}
