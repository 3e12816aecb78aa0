// Reads the comments of a batch of types before their pages are made, which is faster than alternating between
// comments and pages. It also takes the summaries for search and cards, while the comments are in memory.
import { isType } from "../model/kinds.ts";
import type { TypeSymbol } from "../model/symbols.ts";
import { summarizedMembersOf } from "./browser/symbols.ts";
import { siteIndex } from "./context.ts";

/** Far fewer than `docOf` remembers, so that a batch is still in memory when its pages are made. */
const TYPES_PER_BATCH = 64;

/** Call it before each type's page. It does nothing for a page made out of order, such as the open one in a watch. */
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
