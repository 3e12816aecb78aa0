// The best results so far, while a query is being judged.
import type { Entry, Text } from "./entries.ts";
import type { Signature } from "./search-index.ts";

export const MAX_RESULTS = 50;

const GROUP_COST: Record<Entry["group"], number> = {
  type: 0,
  package: 10,
  namespace: 12,
  guide: 14,
  member: 20,
  section: 24,
};
const MINOR_COST = 6;

export interface Result {
  entry: Entry;
  cost: number;
  /** The text that has the query's words, where it was found by them. */
  text?: Text;
  /** The overload that matched, where it was found by its signature. */
  signature?: Signature;
}

export class Best {
  /** In order, with each entry once. */
  readonly results: Result[] = [];
  /** A match that costs more has no chance, so it need not be offered. */
  limit = Infinity;
  readonly #isWanted: (entry: Entry) => boolean;

  constructor(isWanted: (entry: Entry) => boolean) {
    this.#isWanted = isWanted;
  }

  /** `matchCost` is how badly it matches. What kind of entry it is adds to that. */
  offer(entry: Entry, matchCost: number, text?: Text, signature?: Signature): void {
    const cost = matchCost + GROUP_COST[entry.group] + (entry.role === "minor" ? MINOR_COST : 0);
    if (cost > this.limit || !this.#isWanted(entry)) return;
    const { results } = this;
    const result = { entry, cost, text, signature };
    const place = results.findLastIndex((other) => compareResults(other, result) <= 0) + 1;
    if (place === MAX_RESULTS) return;
    const known = results.findIndex((other) => other.entry === entry);
    if (known >= 0 && known < place) return;
    results.splice(known >= 0 ? known : MAX_RESULTS - 1, 1);
    results.splice(place, 0, result);
    this.limit = results[MAX_RESULTS - 1]?.cost ?? Infinity;
  }

  countBetterThan(cost: number): number {
    return this.results.filter((result) => result.cost < cost).length;
  }
}

function compareResults(a: Result, b: Result): number {
  return a.cost - b.cost || tieBreak(a.entry) - tieBreak(b.entry) || a.entry.id - b.entry.id;
}

function tieBreak({ name, obscurity, level }: Entry): number {
  return obscurity + level + name.folded.length / 6;
}
