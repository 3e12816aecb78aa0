// Reads the comments of many types in one go, ahead of their pages, which is faster than taking turns with the code that
// makes those. It also takes the summaries for search and cards, while the comments are in memory.
import { isType } from "../model/kinds.ts";
import type { TypeSymbol } from "../model/symbols.ts";
import { summarizedMembersOf } from "./browser/symbols.ts";
import { siteIndex } from "./context.ts";

/** Far fewer than `docOf` remembers. */
const TYPES_PER_BATCH = 64;

/** Call it before each type's page. It does nothing for one out of order, as a watch's open page is. */
export const readAheadOf = siteIndex((site) => {
  const types = [...site.urls.paths.keys()].filter(isType);
  let next = 0;
  return (type: TypeSymbol): void => {
    if (type !== types[next]) return;
    for (const each of types.slice(next, next + TYPES_PER_BATCH)) {
      site.api.docOf(each);
      summarizedMembersOf(site)(each);
    }
    next += TYPES_PER_BATCH;
  };
});
