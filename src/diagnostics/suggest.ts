// The "Did you mean" of a remedy.
import { distance } from "fastest-levenshtein";

/** The candidate that a mistyped word most likely meant, if any is close enough. */
export function closestMatch(typed: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  // One slip in a short word, two in most, and three only in a long one. A single letter has none to spare.
  let bestDistance = Math.min(Math.ceil(typed.length / 4), 3, typed.length - 1) + 1;
  const lowerTyped = typed.toLowerCase();
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= bestDistance) continue;
    const candidateDistance = slipsBetween(lowerTyped, candidate.toLowerCase());
    if (candidateDistance < bestDistance) {
      best = candidate;
      bestDistance = candidateDistance;
    }
  }
  return best;
}

/** Two neighbours that are swapped, as in `Raed`, are one slip of the fingers but two edits. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  const at = a.split("").findIndex((unit, index) => unit !== b[index]);
  return a[at] === b[at + 1] && a[at + 1] === b[at] ? 1 : edits;
}
