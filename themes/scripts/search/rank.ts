// Finds and orders the entries for a query. It knows nothing of the page.
// It runs over every entry at every keystroke, so its loops allocate little and look nothing up by key.
import type { Entry, Shared, Text } from "./entries.ts";
import { COST, fold, matchName, matchTypo, type Name, parseName } from "./names.ts";
import { readingsOf } from "./query.ts";
import type { SearchIndex, Signature } from "./search-index.ts";
import { isSignatureQuery, signatureCost } from "./signatures.ts";
import { findWord, wordsOf } from "./text.ts";

export interface Result {
  entry: Entry;
  cost: number;
  /** The text that has the query's words, where it was found by them. */
  text?: Text;
  /** The overload that matched, where it was found by its signature. */
  signature?: Signature;
}

/** Gives an entry's result, if it has one. */
type Judge = (entry: Entry) => Result | undefined;
type Matcher = (query: Name, name: Name) => number | undefined;
type NameCost = (name: Shared<Name>) => number;

export const MAX_RESULTS = 50;
const MAX_QUERY_LENGTH = 200;
const MAX_WORDS = 12;
/** With this many good matches, the query is taken to be spelt as it was meant. */
const ENOUGH_TO_TRUST = 3;

const NO_MATCH = 10_000;
const GROUP_COST: Record<Entry["group"], number> = { type: 0, namespace: 12, guide: 14, member: 20, section: 24 };
const MINOR_COST = 6;
const OTHER_CASE_COST = 1;
/** For each namespace or outer type that a dotted query leaves out. */
const PASSED_OVER_COST = 5;
const PHRASE_COST = 280;
const WORDS_COST = 340;
/** For a text's match, where none of the words is in the entry's name too. */
const UNNAMED_COST = 30;
/** For words that are in remarks or an example, and not in the summary. */
const PROSE_COST = 40;

export function search(index: SearchIndex, typed: string, isWanted: (entry: Entry) => boolean): Result[] {
  const query = typed.trim().slice(0, MAX_QUERY_LENGTH);
  if (query === "") return [];
  if (isSignatureQuery(query)) return bySignature(query, index, isWanted);
  const best: Result[] = [];

  function collect(judge: Judge): void {
    for (const entry of index.entries) {
      const result = isWanted(entry) ? judge(entry) : undefined;
      if (result) keepIfGood(result, best);
    }
  }
  const countBetter = (cost: number) => best.filter((result) => result.cost < cost).length;

  const readings = readingsOf(query);
  for (const parts of readings) collect(byName(parts, matchName, index));
  const wordCount = wordsOf(query).length;
  if (wordCount === 0) return best;

  const isSpeltRight = countBetter(COST.prefix) > 0 || countBetter(COST.typo) >= ENOUGH_TO_TRUST;
  if (!isSpeltRight && readings[0]) collect(byName(readings[0], matchLoosely, index));
  if (countBetter(PHRASE_COST) < MAX_RESULTS) collect(byText(query, 0, index));
  if (best.length === 0 && query.split(/\s+/).length > 2) collect(byText(query, 1, index));
  return best;
}

/** Whether a match in remarks or an example could be among these results. */
export function hasRoomForProse(results: readonly Result[]): boolean {
  return results.filter(({ cost }) => cost < PHRASE_COST + PROSE_COST).length < MAX_RESULTS;
}

function bySignature(query: string, { signatures }: SearchIndex, isWanted: (entry: Entry) => boolean): Result[] {
  const costOf = signatureCost(query);
  const best: Result[] = [];
  for (const signature of signatures) {
    const { entry } = signature;
    const cost = isWanted(entry) ? costOf(signature) : Infinity;
    if (cost < Infinity) keepIfGood({ entry, signature, cost: cost + standing(entry) }, best);
  }
  return best;
}

/** `best` stays in order, and has each entry once. */
function keepIfGood(result: Result, best: Result[]): void {
  const last = best[MAX_RESULTS - 1];
  if (last && compareResults(result, last) >= 0) return;
  const place = best.findLastIndex((other) => compareResults(other, result) <= 0) + 1;
  const known = best.findIndex((other) => other.entry === result.entry);
  if (known >= 0 && known < place) return;
  best.splice(known >= 0 ? known : MAX_RESULTS - 1, 1);
  best.splice(place, 0, result);
}

function byName(parts: readonly string[], match: Matcher, { names }: SearchIndex): Judge {
  const costOf = (part: string): NameCost => {
    const query = parseName(part);
    return remembered(names.size, (name: Shared<Name>) => match(query, name) ?? NO_MATCH);
  };
  // It is empty in `Duration.`, which then lists all that is in `Duration`.
  const typed = parts.at(-1) ?? "";
  const ownCost = costOf(typed);
  const qualifiers = parts.slice(0, -1).map(costOf);

  // A type's members come one after another, and all but explicit implementations have the same qualifiers.
  let last: { parent?: Entry; cost: number } = { cost: NO_MATCH };
  function outerCost(entry: Entry): number {
    if (entry.group !== "member" || entry.names.length > 1) return qualifiersCost(qualifiers, entry);
    if (last.parent !== entry.parent) last = { parent: entry.parent, cost: qualifiersCost(qualifiers, entry) };
    return last.cost;
  }

  return (entry) => {
    // A constructor has its type's name, and would follow every type that is found.
    if (qualifiers.length === 0 && entry.kind === "constructor") return undefined;
    const outer = qualifiers.length === 0 ? 0 : outerCost(entry);
    const own = outer === NO_MATCH ? NO_MATCH : ownCost(entry.name);
    if (own === NO_MATCH) return undefined;
    const isSameCase = own === COST.exact && entry.title.includes(typed);
    return { entry, text: undefined, cost: own + outer + (isSameCase ? 0 : OTHER_CASE_COST) + standing(entry) };
  };
}

/** From the inside out. A member's first qualifier is its type, but namespaces may be passed over. */
function qualifiersCost(qualifiers: readonly NameCost[], entry: Entry): number {
  let left = qualifiers.length;
  let total = 0;
  for (let outer: Entry | undefined = entry; outer; outer = outer.parent) {
    for (let index = outer.names.length - (outer === entry ? 2 : 1); index >= 0; index--) {
      const name = outer.names[index];
      const cost = (name && qualifiers[left - 1]?.(name)) ?? NO_MATCH;
      total += cost === NO_MATCH ? PASSED_OVER_COST : cost;
      if (cost !== NO_MATCH && --left === 0) return total;
    }
    if (outer !== entry && outer.group === "type" && left === qualifiers.length) break;
  }
  return NO_MATCH;
}

function matchLoosely(query: Name, name: Name): number | undefined {
  const cost = matchName(query, name);
  if (cost !== undefined && cost < COST.typo) return cost;
  const typo = matchTypo(query, name);
  return typo === undefined ? cost : Math.min(typo, cost ?? typo);
}

/** Every word, but for as many as are `spared`, must be in the entry's text or its name. */
function byText(query: string, spared: number, { names, textCount }: SearchIndex): Judge {
  const phrase = fold(query);
  // The longest word is likely the rarest, and most entries fail on it.
  const words = [...new Set(wordsOf(query))].sort((a, b) => b.length - a.length).slice(0, MAX_WORDS);
  const tests = words.map((word) => ({
    inText: remembered(textCount, ({ folded }: Shared<Text>) => Number(findWord(folded, word) >= 0)),
    inName: remembered(names.size, ({ folded, starts }: Shared<Name>) =>
      Number(word.length > 2 && starts.some((start) => folded.startsWith(word, start))),
    ),
  }));

  function hasWords(text: Shared<Text>, name: Shared<Name>): boolean {
    let lacking = 0;
    for (const { inText, inName } of tests) {
      if (!inText(text) && !inName(name) && ++lacking > spared) return false;
    }
    return tests.some(({ inText }) => inText(text));
  }

  return (entry) => {
    const { name } = entry;
    const summary = entry.texts.find((each) => hasWords(each, name));
    const text = summary ?? entry.prose.find((each) => hasWords(each, name));
    if (!text) return undefined;
    const unnamed = tests.filter(({ inName }) => !inName(name)).length;
    const cost = words.length === 1 || findWord(text.folded, phrase) >= 0 ? PHRASE_COST : WORDS_COST;
    const extra = (UNNAMED_COST * unnamed) / words.length + (summary ? 0 : PROSE_COST);
    return { entry, text, cost: cost + extra + standing(entry) };
  };
}

/** Computes a small whole number once for each of `count` ids. */
function remembered<Item extends { id: number }>(count: number, compute: (item: Item) => number) {
  const known = new Int16Array(count).fill(-1);
  return (item: Item): number => {
    if (known[item.id] === -1) known[item.id] = compute(item);
    return known[item.id] ?? 0;
  };
}

function standing(entry: Entry): number {
  return GROUP_COST[entry.group] + (entry.isMinor ? MINOR_COST : 0);
}

function compareResults(a: Result, b: Result): number {
  return a.cost - b.cost || tieBreak(a.entry) - tieBreak(b.entry);
}

function tieBreak({ name, obscurity, level }: Entry): number {
  return obscurity + level + name.folded.length / 6;
}
