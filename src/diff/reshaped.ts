// Pairs a removed member with an added one of the same name, so that the two are reported as one change of signature.

import { groupBy } from "../collections/group.ts";
import type { JsonSymbol } from "../output/json/format.ts";
import { code, type Finding } from "./change.ts";
import type { Pair } from "./symbols.ts";
import { has, memberKey } from "./symbols.ts";

export interface Reshaped extends Pair {
  finding: Finding;
}

export function pairReshaped(gone: readonly JsonSymbol[], fresh: readonly JsonSymbol[]): Reshaped[] {
  const candidates = fresh.filter((member) => !member.explicitInterface && !has(member, "override"));
  const freshByName = groupBy(candidates, ({ name }) => name);
  return [...groupBy(gone, ({ name }) => name)].flatMap(([name, olds]) => {
    const news = freshByName.get(name) ?? [];
    const extended = pairExtended(olds, news);
    if (extended.length > 0) return extended;
    // Among several overloads there is no telling which became which.
    const [old] = olds;
    const [now] = news;
    return old && now && olds.length === 1 && news.length === 1 ? [{ old, now, finding: describe(old, now) }] : [];
  });
}

/** Pairs the overloads that only gained parameters which a call may leave out. */
function pairExtended(olds: readonly JsonSymbol[], news: readonly JsonSymbol[]): Reshaped[] {
  const unclaimed = new Map(olds.map((old) => [memberKey(old), old]));
  return news.flatMap((now): Reshaped[] => {
    const parameters = now.parameters ?? [];
    const required = parameters.findLastIndex((each) => !each.default && !each.params) + 1;
    for (let count = parameters.length - 1; count >= required; count--) {
      const key = memberKey(now, parameters.slice(0, count));
      const old = unclaimed.get(key);
      if (!old) continue;
      unclaimed.delete(key);
      const names = parameters.slice(count).map(({ name }) => code(name));
      return [
        { old, now, finding: ["optional-parameter-added", `It now also takes the optional ${names.join(", ")}.`] },
      ];
    }
    return [];
  });
}

function describe(old: JsonSymbol, now: JsonSymbol): Finding {
  if (old.kind !== now.kind) {
    return ["kind-changed", `The ${old.kind} became ${now.kind === "event" ? "an" : "a"} ${now.kind}.`];
  }
  const hasSameArity = (old.typeParameters?.length ?? 0) === (now.typeParameters?.length ?? 0);
  return ["signature-changed", hasSameArity ? "Its signature changed." : "Its type parameters changed."];
}
