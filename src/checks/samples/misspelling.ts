// Tells a slip of the fingers from a name that another package could well have chosen.
import { distance } from "fastest-levenshtein";

/** Shorter words that differ by a letter are often both words, as `Bind` and `Find` are. */
const SHORTEST_WITH_SLIP = 5;

/** It differs only in letter case, by two swapped letters, or by one small letter that makes no other form of the word. */
export function isMisspelling(typed: string, name: string): boolean {
  if (typed.toLowerCase() === name.toLowerCase()) return true;
  let at = 0;
  while (at < name.length && typed[at] === name[at]) at++;
  const [typedRest, rest] = [typed.slice(at), name.slice(at)];
  if (typedRest === rest.charAt(1) + rest.charAt(0) + rest.slice(2)) return true;
  if (Math.max(typed.length, name.length) < SHORTEST_WITH_SLIP || distance(typed, name) > 1) return false;
  // `ToBson` is no misspelling of `ToJson`, nor `Tags` of `Tag`.
  const isInWord = at > 0 && /^\p{Ll}/u.test(typed.length > name.length ? typedRest : rest);
  const changesLetter = typed.length === name.length && !/^\p{Ll}/u.test(typedRest);
  return isInWord && !changesLetter && !/^[drs]$/.test(typedRest + rest);
}
