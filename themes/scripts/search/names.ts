// How well what a reader typed fits a name.

/** Ways to match. The lower the cost, the better. */
export const COST = {
  exact: 0,
  /** `Clock` for `IClock`, and `Obsolete` for `ObsoleteAttribute`. */
  spoken: 50,
  prefix: 100,
  /** `ZDT` for `ZonedDateTime`. */
  initials: 102,
  /** `ZoDaT` for `ZonedDateTime`. */
  allHumps: 105,
  /** `time` for `LocalTime`. */
  lastWords: 115,
  /** `ZD` for `ZonedDateTime`. */
  firstHumps: 140,
  innerWords: 145,
  typo: 200,
  substring: 250,
  /** `ZT` for `ZonedDateTime`. */
  someHumps: 300,
};

const TYPO_COST = { inner: 30, unfinished: 40, slip: 60 };

export interface Name {
  folded: string;
  /** Where its words start in `folded`. */
  starts: number[];
  /** A bit for each character that it has, which rules out most names at a glance. */
  letters: number;
}

const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|[\p{L}\p{M}]+|[^\s_]/gu;
/** The same for ASCII, as most names are. It is several times as fast, to compile and to run. */
const ASCII_WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[^\s_]/g;
const NOT_ASCII = /[^\0-\x7f]/;
/** A bit stands for each character of a query that is matched by humps. */
const MAX_HUMPS_LENGTH = 30;

/** Without case or accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!NOT_ASCII.test(lower)) return lower;
  return lower
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replaceAll("ς", "σ");
}

/** Spaces and underscores only part words. */
export function parseName(text: string): Name {
  const isAscii = !NOT_ASCII.test(text);
  const words = (isAscii ? text.match(ASCII_WORD) : text.normalize().match(WORD)?.map(fold)) ?? [text];
  const starts: number[] = [];
  let length = 0;
  for (const word of words) {
    starts.push(length);
    length += word.length;
  }
  const folded = words.join("").toLowerCase();
  return { folded, starts, letters: lettersOf(folded) };
}

/** The cost of a name, if it matches. */
export function matchName({ folded: query, letters }: Name, name: Name): number | undefined {
  if (letters & ~name.letters) return undefined;
  const { folded, starts } = name;
  if (folded === query) return COST.exact;
  if (folded.startsWith(query)) return folded.slice(query.length) === "attribute" ? COST.spoken : COST.prefix;
  if (!isSubsequence(query, folded)) return undefined;
  if (starts[1] === 1 && folded === `i${query}`) return COST.spoken;
  if (starts.length === query.length && starts.every((start, at) => folded[start] === query[at])) return COST.initials;

  const start = starts.findLast((each) => folded.startsWith(query, each));
  if (start !== undefined) return start + query.length === folded.length ? COST.lastWords : COST.innerWords;
  const humps = matchHumps(query, name);
  if (humps !== undefined && humps !== COST.someHumps) return humps;
  return query.length > 1 && folded.includes(query) ? COST.substring : humps;
}

/** As {@link matchName}, but without the matches that words of prose would make by chance. */
export function matchClosely(query: Name, name: Name): number | undefined {
  const cost = matchName(query, name);
  return cost !== undefined && cost < COST.typo ? cost : undefined;
}

/** As {@link matchName}, but the query may have a slip or two. */
export function matchLoosely(query: Name, name: Name): number | undefined {
  const cost = matchName(query, name);
  if (cost !== undefined && cost < COST.typo) return cost;
  const least = Math.min(cost ?? Infinity, typoCost(query, name));
  return least === Infinity ? undefined : least;
}

/** The cost of a name that the query would be, or start, or be some words of, but for its slips. */
function typoCost({ folded: query, letters }: Name, name: Name): number {
  if (query.length < 4) return Infinity;
  const allowed = query.length < 8 ? 1 : 2;
  if (countBits(letters & ~name.letters) > allowed) return Infinity;
  const { folded, starts } = name;
  let least = Infinity;
  for (const start of starts) {
    if (folded.length - start < query.length - allowed) break;
    least = Math.min(least, slipsCost(query, 0, folded, start, allowed) + (start === 0 ? 0 : TYPO_COST.inner));
  }
  // The cost of a typo has its first slip in it.
  return COST.typo + least - TYPO_COST.slip;
}

function lettersOf(folded: string): number {
  let letters = 0;
  for (let at = 0; at < folded.length; at++) letters |= 1 << (folded.charCodeAt(at) % 32);
  return letters;
}

function countBits(bits: number): number {
  let count = 0;
  for (let left = bits; left !== 0; left &= left - 1) count++;
  return count;
}

function isSubsequence(query: string, text: string): boolean {
  let matched = 0;
  for (let at = 0; at < text.length && matched < query.length; at++) {
    if (text.charCodeAt(at) === query.charCodeAt(matched)) matched++;
  }
  return matched === query.length;
}

/** Whether the query is the starts of the name's words, one after another. */
function matchHumps(query: string, { folded, starts }: Name): number | undefined {
  if (query.length > MAX_HUMPS_LENGTH) return undefined;
  const done = 1 << query.length;
  // Bit n is set where the words so far can account for the query's first n characters.
  let usingEveryWord = 1;
  let usingSomeWords = 1;
  let cost: number | undefined;
  for (let index = 0; index < starts.length; index++) {
    const start = starts[index] ?? 0;
    const end = starts[index + 1] ?? folded.length;
    // An interface's `I` is not worth typing.
    const isOptional = end === 1 && folded[0] === "i";
    usingEveryWord = advance(usingEveryWord, query, folded, start, end) | (isOptional ? 1 : 0);
    usingSomeWords |= advance(usingSomeWords, query, folded, start, end);
    if (usingEveryWord & done) cost = index === starts.length - 1 ? COST.allHumps : COST.firstHumps;
  }
  return cost ?? (usingSomeWords & done ? COST.someHumps : undefined);
}

/** Goes on from each place that is `reached`, with the word of `folded` from `start` to `end`. */
function advance(reached: number, query: string, folded: string, start: number, end: number): number {
  let next = 0;
  for (let from = 0; reached >> from !== 0; from++) {
    if (!(reached & (1 << from))) continue;
    for (let taken = 0; start + taken < end && folded[start + taken] === query[from + taken]; taken++) {
      next |= 1 << (from + taken + 1);
    }
  }
  return next;
}

/** Goes along both texts. Where they differ, it tries a wrong, an extra and a missing letter, and a swap. */
function slipsCost(query: string, queryStart: number, text: string, textStart: number, allowed: number): number {
  let at = queryStart;
  let to = textStart;
  while (at < query.length && to < text.length && query.charCodeAt(at) === text.charCodeAt(to)) {
    at++;
    to++;
  }
  if (at === query.length) return to >= text.length ? 0 : TYPO_COST.unfinished;
  if (allowed === 0) return Infinity;
  const isSwap = query[at] === text[to + 1] && query[at + 1] === text[to];
  const rest = Math.min(
    slipsCost(query, at + 1, text, to + 1, allowed - 1),
    slipsCost(query, at + 1, text, to, allowed - 1),
    slipsCost(query, at, text, to + 1, allowed - 1),
    isSwap ? slipsCost(query, at + 2, text, to + 2, allowed - 1) : Infinity,
  );
  return TYPO_COST.slip + rest;
}
