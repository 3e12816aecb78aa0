// Cuts each cycle of bases at one place, so that no later walk up a hierarchy can loop.
import type { TypeSymbol } from "../../model/symbols.ts";
import type { NamedType } from "../../model/types.ts";
import { binderRules } from "../rules.ts";
import type { Sources, SourceType } from "../sources.ts";
import { impliedBase } from "./bind-bases.ts";

export function breakBaseCycles(sources: Sources): void {
  const states = new Map<TypeSymbol, "open" | "done">();
  for (const start of sources.types.values()) {
    if (states.has(start.symbol)) continue;
    // A stack of our own, as a chain can be deeper than the call stack.
    const path = [enter(start)];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const base = step.bases.pop();
      if (!base) {
        states.set(step.type.symbol, "done");
        path.pop();
        continue;
      }
      const next = sources.types.get(base.symbol);
      if (states.get(base.symbol) === "open") cut(step.type, base, sources);
      else if (next && !states.has(base.symbol)) path.push(enter(next));
    }
  }

  function enter(type: SourceType): { type: SourceType; bases: NamedType[] } {
    states.set(type.symbol, "open");
    return { type, bases: [type.symbol.base, ...type.symbol.interfaces].filter((base) => base?.kind === "named") };
  }
}

function cut(type: SourceType, base: NamedType, { report }: Sources): void {
  const { symbol } = type;
  if (symbol.base === base) symbol.base = base.symbol.id === "T:System.Object" ? undefined : impliedBase(type);
  symbol.interfaces = symbol.interfaces.filter((each) => each !== base);
  report({
    rule: binderRules.circularBase,
    message: `${symbol.name} derives from itself through its base ${base.symbol.name}, which is left out.`,
    remedy: "Remove one of the bases that make up the cycle.",
    place: symbol.declarations[0]?.place,
    symbolId: symbol.id,
  });
}
