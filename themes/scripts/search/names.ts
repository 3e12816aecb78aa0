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

const TYPO_COST = { inner: 30, unfinished: 40, secondSlip: 60 };

export interface Name {
  folded: string;
  /** Where its words start in `folded`. */
  starts: number[];
  /** A bit for each character that it has, which rules out most names at a glance. */
  letters: number;
}

const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|[\p{L}\p{M}]+|[^\s_]/gu;
/** A bit stands for each character of a query that is matched by humps. */
const MAX_HUMPS_LENGTH = 30;

/** Without case or accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^\0-\x7f]/.test(lower)) return lower;
  return lower
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replaceAll("ς", "σ");
}

/** Spaces and underscores only part words. */
export function parseName(text: string): Name {
  let folded = "";
  const starts: number[] = [];
  for (const word of text.normalize().match(WORD) ?? [text]) {
    starts.push(folded.length);
    folded += fold(word);
  }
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

/** The cost of a name that the query would be, or start, or be some words of, but for a slip or two. */
export function matchTypo({ folded: query, letters }: Name, name: Name): number | undefined {
  if (query.length < 4) return undefined;
  const allowed = query.length < 8 ? 1 : 2;
  if (countBits(letters & ~name.letters) > allowed) return undefined;
  const { folded, starts } = name;
  let best: number | undefined;
  for (const start of starts) {
    if (folded.length - start < query.length - allowed) break;
    const slips = countSlips(query, folded.slice(start, start + query.length + allowed + 1), allowed);
    if (!slips) continue;
    const misfit = (slips.isWhole ? 0 : TYPO_COST.unfinished) + (start === 0 ? 0 : TYPO_COST.inner);
    const cost = COST.typo + (slips.count > 1 ? TYPO_COST.secondSlip : 0) + misfit;
    best = Math.min(cost, best ?? cost);
  }
  return best;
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
  for (const [index, start] of starts.entries()) {
    const word = folded.slice(start, starts[index + 1]);
    // An interface's `I` is not worth typing.
    const isOptional = index === 0 && word === "i";
    usingEveryWord = advance(usingEveryWord, query, word) | (isOptional ? 1 : 0);
    usingSomeWords |= advance(usingSomeWords, query, word);
    if (usingEveryWord & done) cost = index === starts.length - 1 ? COST.allHumps : COST.firstHumps;
  }
  return cost ?? (usingSomeWords & done ? COST.someHumps : undefined);
}

function advance(reached: number, query: string, word: string): number {
  let next = 0;
  for (let from = 0; from < query.length; from++) {
    if (!(reached & (1 << from))) continue;
    for (let taken = 0; taken < word.length && word[taken] === query[from + taken]; taken++) {
      next |= 1 << (from + taken + 1);
    }
  }
  return next;
}

/** The fewest insertions, deletions, changes and swaps that turn the query into the text or a start of it. */
function countSlips(query: string, text: string, allowed: number): { count: number; isWhole: boolean } | undefined {
  let older: number[] = [];
  let previous: number[] = [];
  for (let column = 0; column <= text.length; column++) previous.push(column);
  let count = 0;
  for (let row = 1; row <= query.length; row++) {
    const current = [row];
    count = row;
    for (let column = 1; column <= text.length; column++) {
      const changed = (previous[column - 1] ?? 0) + (query[row - 1] === text[column - 1] ? 0 : 1);
      const isSwap =
        row > 1 && column > 1 && query[row - 1] === text[column - 2] && query[row - 2] === text[column - 1];
      const swapped = isSwap ? (older[column - 2] ?? 0) + 1 : changed;
      const distance = Math.min(changed, swapped, (previous[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1);
      current.push(distance);
      count = Math.min(count, distance);
    }
    if (count > allowed) return undefined;
    older = previous;
    previous = current;
  }
  return { count, isWhole: previous[text.length] === count };
}
