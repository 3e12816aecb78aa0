// What the script's data files all say about a symbol.

import { ACCESS_LEVELS, type AccessLevel } from "../../model/access.ts";
import { plainText } from "../../model/doc/text.ts";
import { memoize } from "../../model/memoize.ts";
import type { ApiSymbol } from "../../model/symbols.ts";
import { type SiteContext, siteIndex } from "../context.ts";
import type { Level, PageUrl } from "./format.ts";

/** Gives a symbol's summary as text, once for both search and cards. */
export const summariesOf = siteIndex(({ api }) => {
  // By its nodes, which comments with the same summary share.
  const textOf = memoize(plainText);
  return (symbol: ApiSymbol) => textOf(api.docOf(symbol)?.summary);
});

export function levelIndex(level: AccessLevel): Level {
  return ACCESS_LEVELS.indexOf(level);
}

export function pageUrl(symbol: ApiSymbol, usual: string, { urls }: SiteContext): PageUrl {
  const url = urls.urlOf(symbol) ?? usual;
  return url === usual ? 0 : url;
}
