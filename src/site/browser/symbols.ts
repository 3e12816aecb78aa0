// What the script's data files all say about a symbol.

import { memoize } from "../../caching/memoize.ts";
import { ACCESS_LEVELS, type AccessLevel } from "../../model/access.ts";
import { plainText } from "../../model/doc/text.ts";
import type { ApiSymbol, MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { shownMembersOf } from "../catalog.ts";
import { type SiteContext, siteIndex } from "../context.ts";
import type { Level, PageUrl } from "./format.ts";

export interface Summarized {
  member: MemberSymbol;
  summary: string;
  prose: string;
}

/** The members that a type's page shows, in its order. */
export const summarizedMembersOf = siteIndex((site) =>
  memoize((type: TypeSymbol): readonly Summarized[] =>
    shownMembersOf(site)(type).map((member) => ({
      member,
      summary: summaryOf(member, site),
      prose: proseOf(member, site),
    })),
  ),
);

export function summaryOf(symbol: ApiSymbol, { api }: SiteContext): string {
  return plainText(api.docOf(symbol)?.summary);
}

/** Its remarks and examples, for search. */
export function proseOf(symbol: ApiSymbol, { api }: SiteContext): string {
  const comment = api.docOf(symbol);
  if (!comment?.remarks && !comment?.examples.length) return "";
  return [comment.remarks, ...comment.examples.map(({ children }) => children)].map(plainText).join(" ").trim();
}

export function levelIndex(level: AccessLevel): Level {
  return ACCESS_LEVELS.indexOf(level);
}

export function pageUrl(symbol: ApiSymbol, usual: string, { urls }: SiteContext): PageUrl {
  const url = urls.urlOf(symbol) ?? usual;
  return url === usual ? 0 : url;
}
