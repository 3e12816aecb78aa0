// Which types a library itself leans on most. They show what a namespace or a package is for where no comment does.

import type { Type, TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { catalogOf } from "../catalog.ts";
import { type SiteContext, siteIndex } from "../context.ts";
import { statusOf } from "../symbol/status.ts";
import { usersOf } from "../type/usage.ts";

/** For each type, the other types that return, accept, extend, derive from or implement it. */
const dependentsOf = siteIndex((site) => {
  const dependents = new Map<TypeSymbol, Set<TypeSymbol>>();
  function record(used: TypeSymbol, user: TypeSymbol): void {
    dependents.set(used, (dependents.get(used) ?? new Set<TypeSymbol>()).add(user));
  }

  for (const type of [...catalogOf(site).values()].flatMap((entry) => entry.types)) {
    const { returning, accepting } = usersOf(site)(type);
    for (const member of [...returning, ...accepting]) record(type, member.container);
    for (const used of [type.base, ...type.interfaces, ...receiversOf(type, site)]) {
      if (used?.kind === "named") record(used.symbol, type);
    }
  }
  return dependents;
});

/** The most used first. Types that nothing uses are left out, as are those that a newcomer should not start with. */
export function mostUsed(types: readonly TypeSymbol[], limit: number, site: SiteContext): TypeSymbol[] {
  const dependents = dependentsOf(site);
  const usesOf = (type: TypeSymbol) => dependents.get(type)?.size ?? 0;
  return types
    .filter((type) => usesOf(type) > 0 && levelOf(type) === "public" && !statusOf(type))
    .sort((a, b) => usesOf(b) - usesOf(a))
    .slice(0, limit);
}

function receiversOf(type: TypeSymbol, { api }: SiteContext): Type[] {
  return type.members.flatMap((member) => {
    const [first] = member.parameters;
    return first?.isThis && api.shows(member) ? [first.type] : [];
  });
}
