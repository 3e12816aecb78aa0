import { distance } from "fastest-levenshtein";

/** The candidate that a mistyped word most likely meant, if any is close enough. */
export function closestMatch(typed: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.floor(typed.length / 3) + (typed.length > 3 ? 2 : 1);
  for (const candidate of candidates) {
    const candidateDistance = distance(typed.toLowerCase(), candidate.toLowerCase());
    if (candidateDistance < bestDistance) {
      best = candidate;
      bestDistance = candidateDistance;
    }
  }
  return best;
}
