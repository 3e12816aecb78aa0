// Indexes a type's declarations by name and signature, so that finding what a member hides or overrides never scans a
// list of overloads.

import { groupBy } from "../../collections/group.ts";
import { type Substitution, substitutionOf } from "../generics.ts";
import { typeInId } from "../ids.ts";
import type { DeclaredSymbol, MemberSymbol, NamedType, TypeSymbol } from "../symbols.ts";
import { cachedOnType } from "../type-cache.ts";
import { hidesByName, isInheritable, isOverloadable, lookupName, signatureKey } from "./names.ts";

/** The declarations of one name in one type. */
export interface NameEntry {
  /** Methods, indexers or operators. */
  overloads: MemberSymbol[];
  /** Fields, properties, events and nested types: more than one only by arity or by framework. */
  others: DeclaredSymbol[];
  /** The overloads by signature. There is one index for each list of type arguments that a derived type supplies. */
  signatures: Map<string, Map<string, MemberSymbol[]>> | undefined;
}

export type NameTable = ReadonlyMap<string, NameEntry>;

/** Cached, so call it only once the type has all of its members. */
export const nameTableOf = cachedOnType(buildTable);

/** The declarations in a base's entry that a derived type's `symbol` would hide or override. */
export function hiddenIn(entry: NameEntry, through: NamedType, symbol: DeclaredSymbol): DeclaredSymbol[] {
  const byName = rivalsByName(entry, symbol).filter((other) => hidesByName(symbol, other));
  return [...sameSignature(entry, through, symbol), ...byName];
}

/** The declarations in a derived type's entry that would hide, override or implement an inherited member. */
export function hidersIn(
  entry: NameEntry,
  through: NamedType,
  member: MemberSymbol,
  seenAs: Substitution,
): DeclaredSymbol[] {
  const byName = rivalsByName(entry, member).filter((other) => hidesByName(other, member));
  return [...sameSignature(entry, through, member, seenAs), ...byName];
}

function rivalsByName({ overloads, others }: NameEntry, symbol: DeclaredSymbol): DeclaredSymbol[] {
  return isOverloadable(symbol) ? others : [...others, ...overloads];
}

function sameSignature(
  entry: NameEntry,
  through: NamedType,
  symbol: DeclaredSymbol,
  substitution?: Substitution,
): DeclaredSymbol[] {
  if (!isOverloadable(symbol) || entry.overloads.length === 0) return [];
  return overloadsBySignature(entry, through).get(signatureKey(symbol, substitution)) ?? [];
}

function buildTable(type: TypeSymbol): NameTable {
  const table = new Map<string, NameEntry>();
  for (const symbol of [...type.members, ...type.nestedTypes]) {
    if (!isInheritable(symbol)) continue;
    const name = lookupName(symbol);
    const entry = table.get(name);
    if (!entry) table.set(name, entryOf(symbol));
    else if (isOverloadable(symbol)) entry.overloads.push(symbol);
    else entry.others.push(symbol);
  }
  return table;
}

/**
 * Starts with one-item lists to save memory: most names have one declaration, and V8 grows an empty list to 17 slots.
 */
function entryOf(symbol: DeclaredSymbol): NameEntry {
  return isOverloadable(symbol)
    ? { overloads: [symbol], others: [], signatures: undefined }
    : { overloads: [], others: [symbol], signatures: undefined };
}

function overloadsBySignature(entry: NameEntry, through: NamedType): Map<string, MemberSymbol[]> {
  const typeArguments = through.args.map(typeInId).join(",");
  entry.signatures ??= new Map();
  let overloads = entry.signatures.get(typeArguments);
  if (!overloads) {
    const substitution = substitutionOf(through);
    overloads = groupBy(entry.overloads, (overload) => signatureKey(overload, substitution));
    entry.signatures.set(typeArguments, overloads);
  }
  return overloads;
}
