// A class's obligations are the abstract members that its subclasses must override.

import type { JsonSymbol } from "../output/json/format.ts";
import type { TypePair } from "./comparison.ts";
import { seenThrough } from "./inherited.ts";
import { has, memberKey } from "./symbols.ts";
import { type Ancestor, basesOf, type TypeEntry } from "./version.ts";

/** The inherited abstract members of the new version of a class that its existing subclasses do not override. */
export function newObligations(types: TypePair): JsonSymbol[] {
  const { old, now } = types;
  if (!old.isDerivable || !has(now.symbol, "abstract") || !mayPassOnMore(types)) return [];
  const earlier = obligationsOf(old);
  return [...obligationsOf(now)]
    .filter(([key, member]) => !earlier.has(key) && !old.version.isFiltered?.(member.id))
    .map(([, member]) => member)
    .filter((member) => member.container !== now.symbol.id);
}

/**
 * Whether a class could have new obligations to report. Those of a base that outside code can derive from are reported
 * for that base.
 */
function mayPassOnMore({ old, now }: TypePair): boolean {
  const lostOverride = [...old.members].some(([key, member]) => has(member, "override") && !now.members.has(key));
  return lostOverride || old.symbol.base !== now.symbol.base || basesOf(old)[0]?.type.isDerivable === false;
}

function obligationsOf(type: TypeEntry): Map<string, JsonSymbol> {
  const obligations = new Map<string, JsonSymbol>();
  const fromRoot: Ancestor[] = [...basesOf(type).reverse(), { type }];
  for (const ancestor of fromRoot) {
    for (const member of ancestor.type.members.values()) {
      if (has(member, "abstract")) obligations.set(memberKey(seenThrough(ancestor, member)), member);
      else if (has(member, "override")) obligations.delete(memberKey(seenThrough(ancestor, member)));
    }
  }
  return obligations;
}
