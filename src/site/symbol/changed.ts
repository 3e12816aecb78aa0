// Which of today's symbols the changes since an earlier version concern.
import { isType } from "../../model/kinds.ts";
import type { DeclaredSymbol } from "../../model/symbols.ts";
import type { SymbolChange } from "../changes.ts";
import { type SiteContext, siteIndex } from "../context.ts";

const symbolsOf = siteIndex(({ api, urls }) => {
  const types = api.types.filter((type) => urls.paths.has(type));
  const symbols = types.flatMap((type) => [type, ...type.members.filter(api.shows)]);
  return new Map(symbols.map((symbol) => [keyOf(symbol.assembly.name, symbol.id), symbol]));
});

const newSymbolsOf = siteIndex((site) => {
  const additions = site.changes?.sections.flatMap(({ changes }) => changes.filter((change) => change.isNew)) ?? [];
  return new Set(additions.map((change) => symbolChangedBy(change, site)));
});

export function symbolChangedBy({ assembly, symbolId }: SymbolChange, site: SiteContext): DeclaredSymbol | undefined {
  return symbolId === undefined ? undefined : symbolsOf(site).get(keyOf(assembly, symbolId));
}

/** A new type's nested types are new with it. So are its members, but a badge on each would say nothing. */
export function isNew(symbol: DeclaredSymbol, site: SiteContext): boolean {
  if (!site.changes) return false;
  if (newSymbolsOf(site).has(symbol)) return true;
  return isType(symbol) && symbol.container !== undefined && isNew(symbol.container, site);
}

/** Two assemblies may each declare a type of one name. */
function keyOf(assembly: string, id: string): string {
  return `${assembly} ${id}`;
}
