// A class's relatives, for panels that look beyond its own members.
import type { TypeSymbol } from "../../model/symbols.ts";
import type { SiteContext } from "../context.ts";
import { derivedIndexOf } from "../type/inheritance.ts";

/** The type and then its known bases, nearest first. */
export function selfAndBases(type: TypeSymbol): TypeSymbol[] {
  const line = [type];
  for (let base = type.base; base?.kind === "named"; base = base.symbol.base) line.push(base.symbol);
  return line;
}

/** The shown classes below a class, generation by generation. */
export function descendantsOf(type: TypeSymbol, site: SiteContext): TypeSymbol[] {
  const index = derivedIndexOf(site);
  const reached = [type];
  for (const each of reached) {
    for (const subclass of index.derivedFrom(each)) reached.push(subclass);
  }
  return reached.slice(1);
}
