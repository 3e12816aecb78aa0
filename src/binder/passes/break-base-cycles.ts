// Cuts each cycle of bases at one place, so that no later walk up a hierarchy can loop.
import { binderRules } from "../rules.ts";
import { reportCycle, type Sources } from "../sources.ts";
import { removeBase, walkBases } from "./walk-bases.ts";

export function breakBaseCycles(sources: Sources): void {
  walkBases(sources, {
    onCycle(type, base) {
      const { symbol } = type;
      removeBase(type, base);
      reportCycle(sources, {
        rule: binderRules.circularBase,
        message: `${symbol.name} derives from itself through its base ${base.symbol.name}, which is left out.`,
        remedy: "Remove one of the bases that make up the cycle.",
        place: symbol.declarations[0]?.place,
        symbolId: symbol.id,
      });
    },
  });
}
