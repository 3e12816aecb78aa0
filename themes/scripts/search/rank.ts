// Finds and orders the entries for a query. It knows nothing of the page.
// It runs at every keystroke, so each slower way of matching is tried only if its results could still be shown.
import { Best, MAX_RESULTS, type Result } from "./best.ts";
import { findByName } from "./by-name.ts";
import { findByWords, WORDS_COST } from "./by-words.ts";
import type { Entry } from "./entries.ts";
import { COST, matchClosely, matchLoosely, matchName } from "./names.ts";
import { readingsOf } from "./query.ts";
import type { SearchIndex } from "./search-index.ts";
import { findBySignature, isSignatureQuery } from "./signatures.ts";
import { wordsOf } from "./text.ts";

const MAX_QUERY_LENGTH = 200;
/** With this many good matches, the query is taken to be spelt as it was meant. */
const ENOUGH_TO_TRUST = 3;
/** With fewer results than this, one of three or more words may be missing. */
const ENOUGH_TO_CHOOSE_FROM = 10;

export function search(index: SearchIndex, typed: string, isWanted: (entry: Entry) => boolean): Result[] {
  const query = typed.trim().slice(0, MAX_QUERY_LENGTH);
  const best = new Best(isWanted);
  if (isSignatureQuery(query)) findBySignature(query, index, best);
  else if (query !== "") findByNameOrWords(query, index, best);
  return best.results;
}

function findByNameOrWords(query: string, index: SearchIndex, best: Best): void {
  const readings = readingsOf(query);
  const hasSpaces = /\s/.test(query);
  for (const parts of readings) findByName(parts, hasSpaces ? matchClosely : matchName, index, best);
  const wordCount = wordsOf(query).length;
  const isPathFound = !hasSpaces && query.includes(".") && best.countBetterThan(COST.typo) > 0;
  if (wordCount === 0 || isPathFound) return;

  const isNamed = best.countBetterThan(COST.prefix) > 0 || best.countBetterThan(COST.typo) >= ENOUGH_TO_TRUST;
  if (best.limit >= WORDS_COST.phrase) findByWords(query, 0, index, best);
  const isSpeltRight = isNamed || (hasSpaces && best.results.length > 0);
  if (!isSpeltRight && readings[0]) findByName(readings[0], matchLoosely, index, best);
  const isDescription = wordCount > 2 && hasSpaces;
  if (isDescription && best.results.length < ENOUGH_TO_CHOOSE_FROM) findByWords(query, 1, index, best);
}

/** Whether a match in remarks or an example could be among these results. */
export function hasRoomForProse(results: readonly Result[]): boolean {
  return results.filter(({ cost }) => cost < WORDS_COST.phrase + WORDS_COST.inProse).length < MAX_RESULTS;
}
