// Finds a query's words in summaries and guides.
import { fold } from "./names.ts";

/** A word is matched by its start, so without its English ending `apply` finds `applies`, and `tables` finds `table`. */
const ENDING = /(?<=^[a-z]{4,})(ations?|ions?|ies|ing|ed|es|e|s|y)$/;
/** English words that say nothing of a task. */
const FILLER = /^(an?|and|as|by|do|for|from|how|i|if|in|is|it|of|on|or|the|to|with)$/;

/** The words to look for, folded and without their endings. */
export function wordsOf(query: string): string[] {
  const words = fold(query).match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [];
  const telling = words.filter((word) => !FILLER.test(word));
  return (telling.length > 0 ? telling : words).map((word) => word.replace(ENDING, ""));
}

/** Where a word starts with `word`, or -1. Scripts that put no spaces between words match anywhere. */
export function findWord(folded: string, word: string): number {
  let at = folded.indexOf(word);
  while (at > 0 && isLatin(folded, at) && isLatin(folded, at - 1)) at = folded.indexOf(word, at + 1);
  return at;
}

function isLatin(folded: string, at: number): boolean {
  const character = folded.charAt(at);
  return character >= "a" && character <= "z";
}
