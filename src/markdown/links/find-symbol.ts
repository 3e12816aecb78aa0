// Finds the symbol that a guide names, by its uid or by as much of its name as tells it from the others.

import { groupBy } from "../../collections/group.ts";
import { closestMatch } from "../../diagnostics/suggest.ts";
import type { Api } from "../../model/api.ts";
import type { Cref } from "../../model/doc/comment.ts";
import { baseChain, symbolsOf } from "../../model/hierarchy.ts";
import { dotted, lastPart, overloadsUid, uidOf, withoutArity } from "../../model/ids.ts";
import { isType } from "../../model/kinds.ts";
import { labelOf } from "../../model/names.ts";
import { sortMembers } from "../../model/order.ts";
import type { ApiSymbol, MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { DEFAULT_USINGS } from "../../workspace/projects/candidate.ts";

export type Found = Extract<Cref, { kind: "ambiguous" | "unresolved" }> | Match;

export interface Match {
  kind: "symbol";
  symbol: ApiSymbol;
  /** The name stands for all the overloads, of which `symbol` is the first. */
  isGroup?: boolean;
}

export interface SymbolFinder {
  /** `Ns.List`1.Add(`0)`, with or without its `M:`, or `Ns.List`1.Add*` for all the overloads. */
  byUid(uid: string): Match | undefined;
  /** `List<T>.Add`, `List.Add(T)`. */
  byName(name: string): Found;
}

export function createSymbolFinder(api: Api): SymbolFinder {
  let typesByName: Map<string, TypeSymbol[]> | undefined;

  function findShown(id: string): ApiSymbol | undefined {
    const symbol = api.find(id);
    return symbol && api.shows(symbol) ? symbol : undefined;
  }

  function byUid(uid: string): Match | undefined {
    if (!uid.endsWith("*")) {
      const ids = /^[NTMPFE]:/.test(uid) ? [uid] : [..."TNMPFE"].map((prefix) => `${prefix}:${uid}`);
      const symbol = ids.map(findShown).find(Boolean);
      return symbol && { kind: "symbol", symbol };
    }
    const type = findShown(`T:${uid.slice(0, uid.lastIndexOf("."))}`);
    const members = type && isType(type) ? type.members.filter(api.shows) : [];
    return firstOf(members.filter((member) => (overloadsUid(member) ?? `${uidOf(member)}*`) === uid));
  }

  function typesNamed(path: string): TypeSymbol[] {
    typesByName ??= groupBy(api.types.filter(api.shows), (type) => type.name);
    const bare = withoutArity(path);
    const named = typesByName.get(lastPart(bare)) ?? [];
    const exact = named.filter((type) => `.${uidOf(type)}`.endsWith(`.${path}`));
    if (exact.length > 0) return exact;
    const generic = path === bare ? named.filter((type) => `.${withoutArity(uidOf(type))}`.endsWith(`.${bare}`)) : [];
    if (generic.length > 0) return generic;
    // A reader knows the types of the SDK's implicit usings by their short names.
    return ["", ...DEFAULT_USINGS]
      .flatMap((namespace) => findShown(`T:${dotted(namespace, path)}`) ?? [])
      .filter(isType);
  }

  function membersOf(type: TypeSymbol): MemberSymbol[][] {
    const bases = symbolsOf(baseChain(type));
    return [type, ...bases].map(({ members }) => members.filter((each) => !each.explicitInterface && api.shows(each)));
  }

  function findMember(type: TypeSymbol, name: string, parameters: string | undefined): Found {
    const levels = membersOf(type);
    const wanted = name === type.name ? ".ctor" : name;
    const named = levels.map((members) => members.filter((member) => member.name === wanted));
    const exact = named.flat().find((member) => parameters !== undefined && parametersOf(member) === parameters);
    if (exact) return { kind: "symbol", symbol: exact };
    // Authors write `Add()` for a method whatever its parameters are.
    const group = parameters ? undefined : firstOf(named.find((members) => members.length > 0) ?? []);
    if (group) return group;
    const [overload] = named.flat();
    const names = levels.flat().map((member) => member.name);
    const suggestion = overload ? labelOf(overload) : closestMatch(name, names);
    return { kind: "unresolved", mayExist: false, suggestion: suggestion && `${type.name}.${suggestion}` };
  }

  function byName(name: string): Found {
    const [, written = "", parameters] = /^([^(]*)(?:\((.*)\))?$/s.exec(name.replace(/\s/g, "")) ?? [];
    const path = written.replace(/[<{]([^<>{}]*)[>}]/g, (_, list: string) => `\`${list.split(",").length}`);
    const types = typesNamed(path);
    const [type] = types;
    if (types.length > 1) return { kind: "ambiguous", candidates: types };
    if (type) {
      return parameters === undefined ? { kind: "symbol", symbol: type } : findMember(type, type.name, parameters);
    }

    const dot = path.lastIndexOf(".");
    const owners = dot < 0 ? [] : typesNamed(path.slice(0, dot));
    const results = owners.map((owner) => findMember(owner, withoutArity(path.slice(dot + 1)), parameters));
    const matches = results.filter((result) => result.kind === "symbol");
    if (matches.length > 1) return { kind: "ambiguous", candidates: matches.map((match) => match.symbol) };
    const suggest = () => closestMatch(withoutArity(path.slice(dot + 1)), typesByName?.keys() ?? []);
    return matches[0] ?? results[0] ?? { kind: "unresolved", mayExist: true, suggestion: suggest() };
  }

  return { byUid, byName };
}

function firstOf(overloads: MemberSymbol[]): Match | undefined {
  const [symbol] = sortMembers(overloads, "kind");
  return symbol && { kind: "symbol", symbol, isGroup: true };
}

function parametersOf(member: MemberSymbol): string | undefined {
  return /\((.*)\)$/.exec(labelOf(member).replace(/\s/g, ""))?.[1];
}
