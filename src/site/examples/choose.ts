// Chooses the uses that a type or member shows as examples.

import { basename } from "node:path";
import { memoize } from "../../caching/memoize.ts";
import { addToGroup } from "../../collections/group.ts";
import type { Api } from "../../model/api.ts";
import { findAttribute, OBSOLETE } from "../../model/attributes.ts";
import { isMember } from "../../model/kinds.ts";
import type { DeclaredSymbol } from "../../model/symbols.ts";
import type { Holder, Use } from "../../model/uses.ts";
import { NAME } from "../../syntax/scan/kinds.ts";
import { kindAt, tokenAt } from "../../syntax/scan/tokens.ts";
import { type Excerpt, excerptOf, spanOf } from "./excerpt.ts";
import { type Origin, type Passage, usesIn } from "./passage.ts";
import { isUnfit, wordsOf } from "./unfit.ts";

const MOST_EXAMPLES = 3;

/** In the units of an excerpt's cost. No example is better than one that costs more. */
const HIGHEST_COST = 4.3;
/** The folded ones are worth opening only if they are nearly as clear as the first. */
const WIDEST_SPREAD = 2.5;

/** A guide was written to be read, and a test was not. */
const ORIGIN_COSTS: Record<Origin["kind"], number> = { guide: 0, samples: 0.2, tests: 1.5 };
/** For a type that is neither created, nor declared, nor asked for a static member: a type argument or a cast. */
const MENTION_COST = 2.2;
/** For a statement such as `var bell = new Bell();`, which says no more than the signature. */
const TRIVIAL_COST = 1.2;
const MOST_TRIVIAL_TOKENS = 8;
/** For a guide's section, or a file and method, whose names have all the words of the symbol's. */
const TOPIC_BONUS = 0.9;

export interface Example extends Excerpt {
  passage: Passage;
  use: Use;
}

export interface Examples {
  /** Whether any statement names the symbol, be it fit to quote or not. */
  isUsed(symbol: DeclaredSymbol): boolean;
  /** For one symbol, or for overloads that are shown together. The clearest comes first. */
  choose(symbols: readonly DeclaredSymbol[]): Example[];
}

interface Occurrence {
  passage: Passage;
  use: Use;
}

export function createExamples(passages: readonly Passage[], api: Api): Examples {
  const occurrences = occurrencesById(passages);
  const mayName = memoize((symbol: DeclaredSymbol) => {
    if (symbol.assembly.origin !== "source") return true;
    const current = api.find(symbol.id);
    return current !== undefined && api.shows(current);
  });
  // Each of a statement's names asks for the same excerpt.
  const excerptsIn = memoize((passage: Passage) => memoize((each: Holder) => excerptOf(each, passage, mayName)));

  /** A statement in a lambda or a loop may read better with the one around it. */
  function exampleOf({ passage, use }: Occurrence, symbol: DeclaredSymbol): Example[] {
    const found: Example[] = [];
    for (let statement = use.statement; statement; statement = statement.parent) {
      const excerpt = excerptsIn(passage)(statement);
      if (!excerpt || excerpt.cost > HIGHEST_COST + TOPIC_BONUS) continue;
      const example = { ...excerpt, passage, use };
      if (!isObsolete(symbol) && namesObsolete(example)) continue;
      found.push({ ...example, cost: excerpt.cost + extraCostOf(example, symbol) });
    }
    return found.sort(byCost).slice(0, 1);
  }

  function choose(symbols: readonly DeclaredSymbol[]): Example[] {
    const ranked = symbols
      .flatMap((symbol) => (occurrences.get(symbol.id) ?? []).flatMap((each) => exampleOf(each, symbol)))
      .sort(byCost);
    const chosen: Example[] = [];
    for (const example of ranked) {
      const limit = Math.min(HIGHEST_COST, (chosen[0]?.cost ?? Infinity) + WIDEST_SPREAD);
      if (example.cost > limit || chosen.length === MOST_EXAMPLES) break;
      const isNew = !chosen.some((other) => isAlike(example, other));
      if (isNew && !isUnfit(example.use, example.passage)) chosen.push(example);
    }
    return chosen;
  }
  return { isUsed: ({ id }) => occurrences.has(id), choose };
}

/** A constructor's call is a use of its type too. A call whose overload is uncertain is none. */
function occurrencesById(passages: readonly Passage[]): Map<string, Occurrence[]> {
  const occurrences = new Map<string, Occurrence[]>();
  for (const passage of passages) {
    for (const use of passage.uses) {
      const { symbol, statement, overloads } = use;
      if (!statement || symbol.assembly.origin !== "source") continue;
      if (!overloads) addToGroup(occurrences, symbol.id, { passage, use });
      if (symbol.kind === "constructor") addToGroup(occurrences, symbol.container.id, { passage, use });
    }
  }
  return occurrences;
}

function byCost(a: Example, b: Example): number {
  return a.cost - b.cost;
}

function extraCostOf({ passage, use, parts }: Example, symbol: DeclaredSymbol): number {
  const tokens = passage.tokens();
  const next = kindAt(tokens, tokenAt(tokens, use.end));
  const isCreated = kindAt(tokens, tokenAt(tokens, use.start) - 1) === "new" || use.symbol.kind === "constructor";
  const isMention = !isMember(symbol) && !isCreated && next !== "." && next !== NAME;
  const length = parts.reduce((sum, { from, to }) => sum + to - from, 0);
  const isTrivial = isCreated && length <= MOST_TRIVIAL_TOKENS;
  const costs = ORIGIN_COSTS[passage.origin.kind] + (isMention ? MENTION_COST : 0) + (isTrivial ? TRIVIAL_COST : 0);
  return costs - TOPIC_BONUS * shareOfTopic(symbol, use, passage.origin);
}

/** How much of a symbol's name is in the names of the place where it is used, from 0 to 1. */
function shareOfTopic(symbol: DeclaredSymbol, { owner }: Use, origin: Origin): number {
  const place = origin.kind === "guide" ? [origin.title, origin.anchor] : [basename(origin.file), owner?.name];
  const topic = place.join(" ").toLowerCase();
  const name = isMember(symbol) && symbol.kind === "constructor" ? symbol.container.name : symbol.name;
  const words = wordsOf(name).toLowerCase().split(" ");
  return words.filter((word) => topic.includes(word)).length / words.length;
}

function isObsolete(symbol: DeclaredSymbol): boolean {
  return (
    findAttribute(symbol, OBSOLETE) !== undefined || (symbol.container !== undefined && isObsolete(symbol.container))
  );
}

function namesObsolete({ passage, parts }: Example): boolean {
  return parts.some((part) => usesIn(passage, spanOf(part, passage.tokens())).some(({ symbol }) => isObsolete(symbol)));
}

/** Whether two show the same: their main statements overlap, or use the same parts of the API. */
function isAlike(a: Example, b: Example): boolean {
  const [first, second] = [a.parts.at(-1), b.parts.at(-1)];
  const overlap = first && second && a.passage === b.passage && first.from < second.to && second.from < first.to;
  return overlap || apiOf(a) === apiOf(b);
}

function apiOf({ passage, parts }: Example): string {
  const uses = parts.slice(-1).flatMap((part) => usesIn(passage, spanOf(part, passage.tokens())));
  const ids = uses.filter(({ symbol }) => symbol.assembly.origin === "source").map(({ symbol }) => symbol.id);
  return [...new Set(ids)].sort().join();
}
