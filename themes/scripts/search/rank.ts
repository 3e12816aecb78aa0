// Finds and orders the entries for a query. It knows nothing of the page.
import { oncePerKey } from "../../../src/platform/once.ts";
import type { Level } from "../../../src/site/browser/format.ts";
import { dottedParts, type Entry, type Text } from "./entries.ts";
import { COST, fold, matchName, matchTypo, type Name, parseName } from "./names.ts";

export interface Result {
  entry: Entry;
  cost: number;
  /** The text that has the query's words, where it was found by them. */
  text?: Text;
}

/** Gives an entry's result, if it has one. */
type Judge = (entry: Entry) => Result | undefined;
type Matcher = (query: string, name: Name) => number | undefined;

export const MAX_RESULTS = 50;
const MAX_QUERY_LENGTH = 200;
const MAX_WORDS = 16;
/** With this many good matches, the query is taken to be spelt as it was meant. */
const ENOUGH_TO_TRUST = 3;
const GROUP_COST: Record<Entry["group"], number> = { type: 0, namespace: 12, guide: 14, member: 20, section: 24 };
const MINOR_COST = 6;
const OTHER_CASE_COST = 1;
/** For each namespace or outer type that a dotted query leaves out. */
const PASSED_OVER_COST = 5;
const PHRASE_COST = 280;
const WORDS_COST = 340;
/** For a text's match, where none of the words is in the entry's name too. */
const UNNAMED_COST = 30;

export function search(entries: readonly Entry[], typed: string, audience: Level): Result[] {
  const query = typed.trim().slice(0, MAX_QUERY_LENGTH);
  if (query === "") return [];
  const found = new Map<Entry, Result>();

  function collect(judge: Judge): void {
    for (const entry of entries) {
      const result = entry.level <= audience ? judge(entry) : undefined;
      if (result && result.cost < (found.get(entry)?.cost ?? Infinity)) found.set(entry, result);
    }
  }
  const countBetter = (cost: number) => [...found.values()].filter((result) => result.cost < cost).length;

  const readings = readingsOf(query);
  for (const parts of readings) collect(byName(parts, matchName));
  const isSpeltRight = countBetter(COST.prefix) > 0 || countBetter(COST.typo) >= ENOUGH_TO_TRUST;
  if (!isSpeltRight && wordsOf(query).length > 0) collect(byName(readings[0] ?? [], matchLoosely));
  if (countBetter(PHRASE_COST) < MAX_RESULTS) collect(byText(query, 0));
  if (found.size === 0 && wordsOf(query).length > 2) collect(byText(query, 1));
  return [...found.values()].sort(compareResults).slice(0, MAX_RESULTS);
}

/** The words that a text must have, folded. */
export function wordsOf(query: string): string[] {
  return fold(query).match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [];
}

/** Where a word starts with `word`, or -1. Scripts that put no spaces between words match anywhere. */
export function findWord(folded: string, word: string): number {
  let at = folded.indexOf(word);
  while (at > 0 && /[a-z]{2}/.test(folded.slice(at - 1, at + 1))) at = folded.indexOf(word, at + 1);
  return at;
}

/** The dotted names that a query may stand for: `local date` is `LocalDate` or `Local.Date`. */
function readingsOf(query: string): string[][] {
  if (/^[^\p{L}\p{N}_]+$/u.test(query)) return [[`operator ${query}`]];
  const operator = /^(?:(.*)\.)?(operator\W.*)$/.exec(query);
  if (operator?.[2]) return [[...(operator[1] ? dottedParts(operator[1]) : []), operator[2]]];

  const name = query.replace(/^[A-Z]:(?!:)|^global::|^[@[]|\]$|\(.*|`+\d*/g, "").replaceAll("::", ".");
  const parts = dottedParts(name).filter((part, index, all) => part !== "" || index === all.length - 1);
  const others = [
    // A guide's title may have dots and brackets of its own.
    ...(parts.length > 1 || name !== query ? [[query]] : []),
    ...(name.includes(" ") ? [parts.flatMap((part) => part.trim().split(/\s+/))] : []),
  ];
  return [parts, ...others];
}

function byName(parts: readonly string[], match: Matcher): Judge {
  const typed = parts.at(-1) ?? "";
  const matchers = parts.map((part) => {
    const { folded } = parseName(part);
    return oncePerKey((name: Name) => match(folded, name));
  });
  const matchOwn = matchers.pop();
  // `Duration.` lists what is in `Duration`.
  if (!matchOwn || (typed === "" && matchers.length === 0)) return () => undefined;

  return (entry) => {
    // A constructor has its type's name, and would follow every type that is found.
    if (entry.kind === "constructor" && matchers.length === 0) return undefined;
    const name = entry.names.at(-1);
    const own = name && matchOwn(name);
    if (own === undefined) return undefined;
    const outer = matchers.length === 0 ? 0 : matchQualifiers(matchers, entry);
    if (outer === undefined) return undefined;
    const isSameCase = own === COST.exact && entry.title.includes(typed);
    return { entry, cost: own + outer + (isSameCase ? 0 : OTHER_CASE_COST) + standing(entry) };
  };
}

/** From the inside out. A member's first qualifier is its type, but namespaces may be passed over. */
function matchQualifiers(matchers: readonly ((name: Name) => number | undefined)[], entry: Entry): number | undefined {
  let left = matchers.length;
  let total = 0;
  for (let outer: Entry | undefined = entry; outer; outer = outer.parent) {
    for (let index = outer.names.length - (outer === entry ? 2 : 1); index >= 0; index--) {
      const name = outer.names[index];
      const cost = name && matchers[left - 1]?.(name);
      total += cost ?? PASSED_OVER_COST;
      if (cost !== undefined && --left === 0) return total;
    }
    if (outer.group === "type" && outer !== entry && left === matchers.length) return undefined;
  }
  return undefined;
}

function matchLoosely(query: string, name: Name): number | undefined {
  const cost = matchName(query, name);
  if (cost !== undefined && cost < COST.typo) return cost;
  const typo = matchTypo(query, name);
  return typo === undefined ? cost : Math.min(typo, cost ?? typo);
}

/** Every word, but for as many as are `spared`, must be in the entry's text or its name. */
function byText(query: string, spared: number): Judge {
  const words = [...new Set(wordsOf(query))].slice(0, MAX_WORDS);
  const phrase = fold(query);
  // Bit n stands for the nth word.
  const maskOf = (has: (word: string) => boolean) =>
    words.reduce((mask, word, index) => (has(word) ? mask | (1 << index) : mask), 0);
  const lacking = (mask: number) => words.reduce((count, _, index) => (mask & (1 << index) ? count : count + 1), 0);
  const inText = oncePerKey(({ folded }: Text) => maskOf((word) => findWord(folded, word) >= 0));
  const inName = oncePerKey(({ folded }: Name) => maskOf((word) => word.length > 2 && folded.includes(word)));

  return (entry) => {
    const name = entry.names.at(-1);
    const named = name ? inName(name) : 0;
    const text = entry.texts.find((each) => inText(each) !== 0 && lacking(inText(each) | named) <= spared);
    if (!text) return undefined;
    const cost = findWord(text.folded, phrase) >= 0 ? PHRASE_COST : WORDS_COST;
    return { entry, text, cost: cost + (UNNAMED_COST * lacking(named)) / words.length + standing(entry) };
  };
}

function standing(entry: Entry): number {
  return GROUP_COST[entry.group] + (entry.isMinor ? MINOR_COST : 0);
}

function compareResults(a: Result, b: Result): number {
  return a.cost - b.cost || tieBreak(a.entry) - tieBreak(b.entry);
}

function tieBreak({ names, obscurity, level }: Entry): number {
  return obscurity + level + (names.at(-1)?.folded.length ?? 0) / 6;
}
