import { distance } from "fastest-levenshtein";

/** The candidate that a mistyped word most likely meant, if any is close enough. */
export function closestMatch(typed: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  // One slip in a short word, two in most, and three only in a long one.
  let bestDistance = Math.min(Math.ceil(typed.length / 4), 3) + 1;
  for (const candidate of candidates) {
    const candidateDistance = distance(typed.toLowerCase(), candidate.toLowerCase());
    if (candidateDistance < bestDistance) {
      best = candidate;
      bestDistance = candidateDistance;
    }
  }
  return best;
}
