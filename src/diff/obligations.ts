// The abstract members that whoever derives from a class must override.
import type { JsonSymbol } from "../output/json-format.ts";
import { respelled, withTypeArguments } from "./spelling.ts";
import { basesOf, has, memberKey, type TypeEntry } from "./version.ts";

/** Those of the new version of a class that its existing subclasses did not have to override. */
export function newObligations(old: TypeEntry, now: TypeEntry): JsonSymbol[] {
  if (!old.isDerivable || now.symbol.kind !== "class" || !has(now.symbol, "abstract")) return [];
  const earlier = obligationsOf(old);
  return [...obligationsOf(now)]
    .filter(([key, member]) => !earlier.has(key) && !old.version.isFiltered?.(member.id))
    .map(([, member]) => member);
}

function obligationsOf(type: TypeEntry): Map<string, JsonSymbol> {
  const obligations = new Map<string, JsonSymbol>();
  for (const { type: each, typeArguments } of [...basesOf(type).reverse(), { type, typeArguments: undefined }]) {
    for (const [ownKey, member] of each.members) {
      if (!has(member, "abstract") && !has(member, "override")) continue;
      const key = typeArguments ? memberKey(respelled(member, withTypeArguments(typeArguments))) : ownKey;
      if (has(member, "abstract")) obligations.set(key, member);
      else obligations.delete(key);
    }
  }
  return obligations;
}
