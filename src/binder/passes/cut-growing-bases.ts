// Drops bases whose type arguments grow exponentially. In `class B<T> : A<Pair<T, T>>`, every ancestor of A doubles in
// size as seen from B, and a chain of such classes would fill the memory.

import { componentsOf, isLargerThan } from "../../model/generics.ts";
import { supertypesOf } from "../../model/hierarchy.ts";
import type { NamedType } from "../../model/symbols.ts";
import { binderRules } from "../rules.ts";
import { reportCycle, type Sources, type SourceType } from "../sources.ts";
import { namedBases, removeBase, walkBases } from "./walk-bases.ts";

const MOST_NAMES = 2000;

export function cutGrowingBases(sources: Sources): void {
  function onType(type: SourceType): void {
    const { symbol } = type;
    for (const base of namedBases(symbol).filter(isOversized)) {
      removeBase(type, base);
      reportCycle(sources, {
        rule: binderRules.oversizedType,
        message: `${symbol.name} inherits types of more than ${MOST_NAMES} names through ${base.symbol.name}, which is left out.`,
        remedy: "Pass simpler type arguments to its bases.",
        place: symbol.declarations[0]?.place,
        symbolId: symbol.id,
      });
    }
  }
  walkBases(sources, { onType });
}

function isOversized(base: NamedType): boolean {
  if (base.args.every((arg) => componentsOf(arg).length === 0)) return false;
  return isLargerThan(MOST_NAMES, supertypesOf(base));
}
