// Where a reader gets a value of a type, and what takes one.

import { memoize, remembering } from "../../caching/memoize.ts";
import { compareNames } from "../../collections/compare.ts";
import { addToGroup, groupBy } from "../../collections/group.ts";
import { widestLevel } from "../../model/access.ts";
import { allTypeParameters, componentsOf } from "../../model/generics.ts";
import { nameOf } from "../../model/names.ts";
import { compareTypes } from "../../model/order.ts";
import type { MemberSymbol, Type, TypeSymbol } from "../../model/symbols.ts";
import { cachedOnType } from "../../model/type-cache.ts";
import { levelOf } from "../../model/visibility.ts";
import { catalogOf } from "../catalog.ts";
import { type PageContext, siteIndex } from "../context.ts";
import type { UsageList, UsageView } from "../view.ts";

/** Past this many types, a page counts the rest. */
const MAX_TYPES = 50;

interface Users {
  returning: MemberSymbol[];
  accepting: MemberSymbol[];
}

/**
 * A type's members, hidden ones too, by each other type that they give or take. Keeping this between the builds of a watch
 * takes 15% off a save in EF Core.
 */
const usesBy = cachedOnType((user) => {
  const uses = new Map<TypeSymbol, Users>();
  const usersOfType = remembering(uses, (): Users => ({ returning: [], accepting: [] }));
  function record(role: keyof Users, type: Type, member: MemberSymbol): void {
    const used = type.kind === "named" ? type.symbol : undefined;
    if (used && used !== user && used.assembly.origin === "source") usersOfType(used)[role].push(member);
    for (const carried of carriedBy(type)) record(role, carried, member);
  }
  for (const member of user.members.filter(isOwnWork)) {
    if (member.type && member.kind !== "event") record("returning", member.type, member);
    for (const { isThis, refKind, type } of member.parameters) {
      // A receiver is listed among the extension members.
      if (!isThis) record(refKind === "out" ? "returning" : "accepting", type, member);
    }
  }
  return uses;
});

/** The shown members of other types that return or accept a type. */
export const usersOf = siteIndex((site) => {
  const usesOf = new Map<TypeSymbol, Users[]>();
  for (const user of [...catalogOf(site).values()].flatMap((entry) => entry.types)) {
    for (const [used, users] of usesBy(user)) addToGroup(usesOf, used, users);
  }
  return memoize((type: TypeSymbol): Users => {
    const shown = (role: keyof Users) => (usesOf.get(type) ?? []).flatMap((each) => each[role].filter(site.api.shows));
    return { returning: shown("returning"), accepting: shown("accepting") };
  });
});

export function usageView(type: TypeSymbol, page: PageContext): UsageView | undefined {
  const { returning, accepting } = usersOf(page)(type);
  const lists = [
    usageList(page.words.say("usage.returnedBy"), returning, page),
    usageList(page.words.say("usage.acceptedBy"), accepting, page),
  ].filter((list) => list !== undefined);
  return lists.length === 0
    ? undefined
    : { id: "used-by", title: page.words.say("usage.title"), level: widestLevel(lists), lists };
}

function usageList(title: string, members: MemberSymbol[], page: PageContext): UsageList | undefined {
  if (members.length === 0) return undefined;
  const byType = [...groupBy(members, (member) => member.container)].sort(([a], [b]) => compareTypes(a, b));
  const types = byType.slice(0, MAX_TYPES).map(([container, own]) => {
    const links = [...groupBy(own, nameOf)].flatMap(([text, overloads]) => {
      const level = widestLevel(overloads.map((member) => ({ level: levelOf(member) })));
      const widest = overloads.find((member) => levelOf(member) === level);
      return widest ? [{ text, href: page.links.toSymbol(widest), level }] : [];
    });
    return {
      name: nameOf(container),
      level: widestLevel(links),
      members: links.sort((a, b) => compareNames(a.text, b.text)),
    };
  });
  return {
    title,
    level: widestLevel(types),
    count: new Set(members).size,
    types,
    omitted: byType.length - types.length,
  };
}

/** An override of a documented member repeats a signature that is listed already. */
function isOwnWork(member: MemberSymbol): boolean {
  return member.overrides?.assembly.origin !== "source" && !member.explicitInterface && member.synthesis !== "record";
}

/** A `Task<Star[]>` carries stars. An `Action<Star>` or an `IComparer<Star>` does not: it takes them. */
function carriedBy(type: Type): readonly Type[] {
  if (type.kind === "functionPointer") return [];
  if (type.kind !== "named" || type.args.length === 0) return componentsOf(type);
  if (type.symbol.kind === "delegate") return [];
  const parameters = allTypeParameters(type.symbol);
  return type.args.filter((_, index) => parameters[index]?.variance !== "in");
}
