// Finds entries by a query's words in any order, as a reader describes a task. A word may be in an entry's name, in its
// text, or in the name of what holds it: a member's type, a type's namespace, a section's guide, or a package.
import type { Best } from "./best.ts";
import type { Entry, EntryName, Text } from "./entries.ts";
import { fold, type Name, parseName } from "./names.ts";
import type { SearchIndex } from "./search-index.ts";
import { findWord, wordsOf } from "./text.ts";

export const WORDS_COST = {
  /** The words follow each other in a text. */
  phrase: 280,
  scattered: 320,
  /** It takes remarks or an example to match. */
  inProse: 40,
  /** One word is nowhere. */
  incomplete: 40,
  /** For each step of an entry's obscurity. */
  obscurity: 4,
  /** For each word of a name that the query lacks. */
  otherWord: 5,
  /** For all but packages and extension methods, with which most tasks start. */
  noStart: 25,
};

/** By where a word is, if not in the entry's own name. These are averaged over the words, by their weights. */
const PLACE_COST = { holder: 25, text: 45, nowhere: 150 };
const MAX_WORDS = 12;

/** One word of a query, which remembers what it was found in. */
class Word {
  /** A word that few names have says more of what is sought. */
  readonly weight: number;
  readonly #stem: string;
  readonly #names: EntryName[] = [];
  readonly #isInName: Uint8Array;
  /** For each text: 1 if it has the word, -1 if not, and 0 until it is asked for. */
  readonly #isInText: Int8Array;

  constructor(stem: string, { names, texts }: SearchIndex) {
    this.#stem = stem;
    this.#isInText = new Int8Array(texts.length);
    this.#isInName = new Uint8Array(names.size);
    const { letters } = parseName(stem);
    for (const name of names.values()) {
      if (letters & ~name.letters || stem.length < 2 || !hasWord(name, stem)) continue;
      this.#isInName[name.id] = 1;
      this.#names.push(name);
    }
    this.weight = Math.log(1 + names.size / (1 + this.#names.length));
  }

  /** Adds every entry that has the word anywhere. */
  collect(found: Set<Entry>, texts: readonly Text[]): void {
    for (const name of this.#names) {
      for (const entry of name.entries) found.add(entry);
      for (const entry of name.held) found.add(entry);
    }
    for (const text of texts) if (this.isInText(text)) for (const entry of text.entries) found.add(entry);
  }

  isInText({ id, folded }: Text): boolean {
    this.#isInText[id] ||= findWord(folded, this.#stem) >= 0 ? 1 : -1;
    return this.#isInText[id] === 1;
  }

  /** A constructor's name is only that of its type. */
  isInName({ kind, name }: Entry): boolean {
    return this.#isInName[name.id] === 1 && kind !== "constructor";
  }

  isInHolder({ parent, packageName }: Entry): boolean {
    if (parent && this.#isInName[parent.name.id] === 1) return true;
    return packageName !== undefined && this.#isInName[packageName.id] === 1;
  }
}

function hasWord({ folded, starts }: Name, stem: string): boolean {
  let at = folded.indexOf(stem);
  while (at > 0 && !starts.includes(at)) at = folded.indexOf(stem, at + 1);
  return at >= 0;
}

/** As many words as are `spared` may be missing. */
export function findByWords(query: string, spared: number, index: SearchIndex, best: Best): void {
  const phrase = fold(query);
  const stems = [...new Set(wordsOf(query))].slice(0, MAX_WORDS);
  const words = stems.map((stem) => new Word(stem, index)).sort((a, b) => b.weight - a.weight);
  const totalWeight = words.reduce((sum, word) => sum + word.weight, 0);

  /** The words must be in one text, and not spread over several overloads'. */
  function offer(entry: Entry, text: Text, extraCost: number): void {
    let places = 0;
    let missing = 0;
    let inName = 0;
    let inText = 0;
    for (const word of words) {
      const isInText = word.isInText(text);
      if (isInText) inText++;
      if (word.isInName(entry)) inName++;
      else if (word.isInHolder(entry)) places += word.weight * PLACE_COST.holder;
      else if (isInText) places += word.weight * PLACE_COST.text;
      else if (++missing > spared) return;
      else places += word.weight * PLACE_COST.nowhere;
    }
    if (inName + inText === 0) return;
    const otherWords = entry.parent && entry.group !== "section" ? Math.max(0, entry.name.starts.length - inName) : 0;
    const cost = places / totalWeight + extraCost + missing * WORDS_COST.incomplete + otherWords * WORDS_COST.otherWord;
    const found = inText > 0 ? text : undefined;
    const isPhrase = found && inText === words.length && (inText === 1 || findWord(found.folded, phrase) >= 0);
    best.offer(entry, cost + (isPhrase ? WORDS_COST.phrase : WORDS_COST.scattered), found);
  }

  // A match has one of the rarest words, so no other entry is looked at.
  const candidates = new Set<Entry>();
  for (const word of words.slice(0, spared + 1)) word.collect(candidates, index.texts);
  for (const entry of candidates) {
    const isStart = entry.group === "package" || entry.role === "extension";
    const ownCost = Math.max(0, entry.obscurity) * WORDS_COST.obscurity + (isStart ? 0 : WORDS_COST.noStart);
    if (WORDS_COST.phrase + ownCost > best.limit) continue;
    for (const text of entry.texts) offer(entry, text, ownCost);
    for (const text of entry.prose) offer(entry, text, ownCost + WORDS_COST.inProse);
  }
}
