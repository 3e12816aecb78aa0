// One version of an API, indexed for comparison.

import { addToGroup } from "../collections/group.ts";
import type { ApiJson, JsonSymbol } from "../output/json/format.ts";
import { type Respell, respelled } from "./spelling.ts";
import { has, isTypeSymbol, memberKey } from "./symbols.ts";

/** One of the two things that are compared. */
export interface Side {
  json: ApiJson;
  /** Whether a symbol exists but is hidden by a filter. Absent for a stored file, which cannot tell. */
  isFiltered?(id: string): boolean;
}

export interface Version extends Side {
  types: TypeEntry[];
  /** Two assemblies may hold the same ID. */
  typesById: Map<string, TypeEntry[]>;
}

export interface TypeEntry {
  symbol: JsonSymbol;
  version: Version;
  /** By {@link memberKey}. */
  members: Map<string, JsonSymbol>;
  membersByName: Map<string, JsonSymbol[]>;
  /** Whether code elsewhere can derive from it or implement it. */
  isDerivable: boolean;
  /** Whether code elsewhere can inherit its members: from it, or from a derivable class below it. */
  isInheritable: boolean;
}

/** A base, and the arguments that a derived type gives it. */
export interface Ancestor {
  type: TypeEntry;
  typeArguments?: string[];
}

export function indexVersion(side: Side, respell: Respell | undefined): Version {
  const version: Version = { ...side, types: [], typesById: new Map() };
  const symbols = side.json.symbols
    .filter(({ kind, name }) => kind !== "namespace" && name !== ".cctor")
    .map(asImplemented)
    .map((symbol) => (respell ? respelled(symbol, respell) : symbol));
  for (const symbol of symbols.filter(isTypeSymbol)) {
    const entry: TypeEntry = {
      symbol,
      version,
      members: new Map(),
      membersByName: new Map(),
      isDerivable: false,
      isInheritable: false,
    };
    version.types.push(entry);
    addToGroup(version.typesById, symbol.id, entry);
  }
  for (const member of symbols.filter((each) => !isTypeSymbol(each))) {
    const type = findType(version, member.container, member.assembly);
    if (!type) continue;
    type.members.set(memberKey(member), member);
    addToGroup(type.membersByName, member.name, member);
  }
  for (const type of version.types.filter(isDerivable)) {
    type.isDerivable = true;
    type.isInheritable = true;
    for (const base of basesOf(type)) base.type.isInheritable = true;
  }
  return version;
}

/** The type with an ID, preferring the one in the given assembly. */
export function findType(
  version: Version,
  id: string | undefined,
  assembly: string | undefined,
): TypeEntry | undefined {
  const types = version.typesById.get(id ?? "");
  return types?.find(({ symbol }) => symbol.assembly === assembly) ?? types?.[0];
}

/** Those of a class's bases that are in its own API, nearest first. */
export function basesOf({ symbol, version }: TypeEntry): Ancestor[] {
  return (symbol.bases ?? []).flatMap(({ id, typeArguments }) => {
    const type = findType(version, id, symbol.assembly);
    return type ? [{ type, typeArguments }] : [];
  });
}

/** The definition of a constructed type. api.json spells a use with type arguments, where the ID has an arity. */
export function definitionOf(spelled: string, { symbol, version }: TypeEntry): TypeEntry | undefined {
  let id = spelled;
  for (let earlier = ""; id !== earlier; ) {
    earlier = id;
    id = id.replace(/\[[^\]]*\]/g, "").replace(/\{([^{}]*)\}/g, (_, list: string) => `\`${list.split(",").length}`);
  }
  return findType(version, `T:${id}`, symbol.assembly);
}

/** The names of a type's type parameters, after those of its containers. */
export function typeParameterNames({ symbol, version }: TypeEntry): string[] {
  const container = findType(version, symbol.container, symbol.assembly);
  const own = symbol.typeParameters?.map(({ name }) => name) ?? [];
  // A container's ID is always shorter. Checking that guards against a stored file with a cycle of containers.
  return container && container.symbol.id.length < symbol.id.length ? [...typeParameterNames(container), ...own] : own;
}

/**
 * A member of an extension block as the static method that implements it, so that it matches a classic extension
 * method.
 */
function asImplemented(member: JsonSymbol): JsonSymbol {
  if (!member.extension) return member;
  const { receiver, typeParameters = [] } = member.extension;
  return {
    ...member,
    modifiers: ["static"],
    typeParameters: [...typeParameters, ...(member.typeParameters ?? [])],
    parameters: has(member, "static") ? member.parameters : [{ ...receiver, this: true }, ...(member.parameters ?? [])],
  };
}

function isDerivable({ symbol, membersByName, version }: TypeEntry): boolean {
  if (symbol.kind !== "class") return symbol.kind === "interface";
  if (has(symbol, "sealed") || has(symbol, "static")) return false;
  // An API of public members only does not show protected constructors.
  return version.json.access === "public" || membersByName.has(".ctor");
}
