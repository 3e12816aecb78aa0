// Changes to who may use a symbol, or each accessor of a property.

import { ACCESSES } from "../../model/access.ts";
import type { JsonSymbol } from "../../output/json/format.ts";
import { code, type Finding } from "../change.ts";
import type { TypePair } from "../comparison.ts";
import type { Pair } from "../symbols.ts";
import { has } from "../symbols.ts";

const RANKING: readonly string[] = ACCESSES;

export function* compareAccess({ old, now }: Pair, types: TypePair, isOverridden: boolean): Generator<Finding> {
  // Only a subclass can call an abstract class's constructor, and becoming abstract is reported for the class.
  if (now.kind === "constructor" && has(types.now.symbol, "abstract")) return;
  yield* compareLevels("It", old.access ?? "", now.access ?? "", types, isOverridden);
}

export function* compareAccessors({ old, now }: Pair, types: TypePair, isOverridden: boolean): Generator<Finding> {
  const before = accessorsOf(old);
  const after = accessorsOf(now);
  for (const [accessor, access] of before) {
    const subject = `Its ${code(accessor)} accessor`;
    const newAccess = after.get(accessor);
    if (newAccess !== undefined) {
      // An accessor that has its property's access in both versions was reported with the property.
      const follows = access === old.access && newAccess === now.access;
      if (!follows) yield* compareLevels(subject, access, newAccess, types, isOverridden);
    } else if (!has(now, "override")) {
      yield ["accessor-removed", `${subject} is gone, or no longer accessible.`];
    }
  }
  for (const accessor of after.keys()) {
    if (before.has(accessor)) continue;
    const isDemand = has(now, "abstract") && types.old.isInheritable;
    yield [isDemand ? "must-be-implemented" : "relaxed", `It has a new ${code(accessor)} accessor.`];
  }
}

function* compareLevels(
  subject: string,
  old: string,
  now: string,
  types: TypePair,
  isOverridden: boolean,
): Generator<Finding> {
  const change = rankOf(now, types) - rankOf(old, types);
  const summary = `${subject} was ${old} and is now ${now}.`;
  if (change > 0) yield ["access-narrowed", summary];
  if (change < 0) yield [isOverridden ? "virtual-access-widened" : "relaxed", summary];
}

/** From outside an assembly, `protected internal` is just `protected`. */
function rankOf(access: string, { now }: TypePair): number {
  const seen = now.version.json.access === "protected" ? access.replace("protected internal", "protected") : access;
  return RANKING.indexOf(seen);
}

/** `get`, `set` or `init`, and the access of each. */
function accessorsOf({ accessors = [] }: JsonSymbol): Map<string, string> {
  return new Map(
    accessors.map((accessor) => {
      const space = accessor.lastIndexOf(" ");
      return [accessor.slice(space + 1), accessor.slice(0, space)];
    }),
  );
}
