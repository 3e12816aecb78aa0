// Visits the source types depth first, bases before derived types, for the passes that remove invalid bases.
import type { NamedType, TypeSymbol } from "../../model/symbols.ts";
import type { Sources, SourceType } from "../sources.ts";
import { impliedBase } from "./bind-bases.ts";

interface Visitor {
  /** Called when a base leads back to the type. */
  onCycle?(type: SourceType, base: NamedType): void;
  /** Called once all of a type's ancestors have been visited. */
  onType?(type: SourceType): void;
}

export function walkBases(sources: Sources, { onCycle, onType }: Visitor): void {
  const states = new Map<TypeSymbol, "open" | "done">();
  for (const start of sources.openTypes) {
    if (states.has(start.symbol)) continue;
    // A stack of our own, as a chain can be deeper than the call stack.
    const path = [enter(start)];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const base = step.bases.pop();
      if (!base) {
        states.set(step.type.symbol, "done");
        onType?.(step.type);
        path.pop();
        continue;
      }
      const next = sources.types.get(base.symbol);
      if (states.get(base.symbol) === "open") onCycle?.(step.type, base);
      else if (next && !states.has(base.symbol)) path.push(enter(next));
    }
  }

  function enter(type: SourceType): { type: SourceType; bases: NamedType[] } {
    states.set(type.symbol, "open");
    return { type, bases: namedBases(type.symbol) };
  }
}

export function namedBases(symbol: TypeSymbol): NamedType[] {
  return [symbol.base, ...symbol.interfaces].filter((base) => base?.kind === "named");
}

export function removeBase(type: SourceType, base: NamedType): void {
  const { symbol } = type;
  if (symbol.base === base) symbol.base = base.symbol.id === "T:System.Object" ? undefined : impliedBase(type);
  symbol.interfaces = symbol.interfaces.filter((each) => each !== base);
}
