// Chooses the uses that a type or member shows as examples.

import { memoize } from "../../caching/memoize.ts";
import { addToGroup } from "../../collections/group.ts";
import type { Api } from "../../model/api.ts";
import { findAttribute, OBSOLETE } from "../../model/attributes.ts";
import type { DeclaredSymbol } from "../../model/symbols.ts";
import type { Holder } from "../../model/uses.ts";
import type { Range } from "../../syntax/scan/tokens.ts";
import { type Excerpt, excerptsOf, spanOf } from "./excerpt.ts";
import { type Occurrence, type Passage, statementAfter, usesIn } from "./passage.ts";
import { costFor, lessonsOf } from "./rate.ts";
import { isUnfit } from "./unfit.ts";

const MOST_EXAMPLES = 3;

/** In the units of an excerpt's cost. No example is better than one that costs more. */
const HIGHEST_COST = 4;
/** The folded ones are worth opening only if they are nearly as clear as the first. */
const WIDEST_SPREAD = 2;

export interface Example extends Excerpt, Occurrence {}

export interface Examples {
  /** Whether any statement names the symbol, be it fit to quote or not. */
  isUsed(symbol: DeclaredSymbol): boolean;
  /** For one symbol, or for overloads that are shown together. The clearest comes first. */
  choose(symbols: readonly DeclaredSymbol[]): Example[];
}

export function createExamples(passages: readonly Passage[], api: Api): Examples {
  const occurrences = occurrencesById(passages);
  const mayName = memoize((symbol: DeclaredSymbol) => {
    if (symbol.assembly.origin !== "source") return true;
    const current = api.find(symbol.id);
    return current !== undefined && api.shows(current);
  });
  // Each of a statement's names asks for the same excerpts.
  const excerptsIn = memoize((passage: Passage) => memoize((each: Holder) => excerptsOf(each, passage, mayName)));

  /** A statement may read better with the one around it. One such as `var bell = new Bell();` needs the next. */
  function excerptsWith(statement: Holder, passage: Passage): Excerpt[] {
    const found: Excerpt[] = [];
    for (let each: Holder | undefined = statement; each; each = each.parent) found.push(...excerptsIn(passage)(each));
    if (found.length > 0) return found;
    const next = statementAfter(statement, passage);
    const isOwn = (part: Range) => spanOf(part, passage.tokens()).start === statement.start;
    return next ? excerptsIn(passage)(next).filter(({ parts }) => parts.some(isOwn)) : [];
  }

  function exampleOf(occurrence: Occurrence, symbol: DeclaredSymbol): Example[] {
    const { passage, use } = occurrence;
    return (use.statement ? excerptsWith(use.statement, passage) : [])
      .map((excerpt) => ({ ...excerpt, ...occurrence, cost: costFor(symbol, occurrence, excerpt) }))
      .filter((example) => example.cost <= HIGHEST_COST && (isObsolete(symbol) || !namesObsolete(example)))
      .sort(byCost)
      .slice(0, 1);
  }

  function bestOf(symbols: readonly DeclaredSymbol[]): Example[] {
    const ranked = symbols
      .flatMap((symbol) => (occurrences.get(symbol.id) ?? []).flatMap((each) => exampleOf(each, symbol)))
      .sort((a, b) => Number(isTest(a)) - Number(isTest(b)) || byCost(a, b));
    const chosen: Example[] = [];
    for (const example of ranked) {
      const [first = example] = chosen;
      // A test stands in for a sample, and is not shown beside one.
      if (chosen.length === MOST_EXAMPLES || isTest(example) !== isTest(first)) break;
      const isClear = example.cost <= first.cost + WIDEST_SPREAD;
      if (isClear && addsTo(chosen, example) && !isUnfit(example.use, example.passage)) chosen.push(example);
    }
    return chosen;
  }

  /** A constructor does not repeat what its type shows. */
  function choose(symbols: readonly DeclaredSymbol[]): Example[] {
    const [first] = symbols;
    const best = bestOf(symbols);
    const ofType = first?.kind === "constructor" && best.length > 0 ? bestOf([first.container]) : [];
    return best.filter((example) => addsTo(ofType, example));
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

function isTest({ passage }: Example): boolean {
  return passage.origin.kind === "tests";
}

function isObsolete(symbol: DeclaredSymbol): boolean {
  return (
    findAttribute(symbol, OBSOLETE) !== undefined || (symbol.container !== undefined && isObsolete(symbol.container))
  );
}

function namesObsolete({ passage, parts }: Example): boolean {
  return parts.some((part) => usesIn(passage, spanOf(part, passage.tokens())).some(({ symbol }) => isObsolete(symbol)));
}

/** Whether an example is other code than those that are shown, and teaches something that they do not. */
function addsTo(shown: readonly Example[], example: Example): boolean {
  if (shown.length === 0) return true;
  const taught = new Set(shown.flatMap(lessonsOf));
  return !shown.some((other) => overlap(example, other)) && lessonsOf(example).some((lesson) => !taught.has(lesson));
}

function overlap(a: Example, b: Example): boolean {
  const [first, second] = [a.parts.at(-1), b.parts.at(-1)];
  if (!first || !second || a.passage !== b.passage) return false;
  return first.from < second.to && second.from < first.to;
}
