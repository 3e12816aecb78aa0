// Phrases that the diagnostics of this folder share.
import { listed } from "../diagnostics/words.ts";

const MOST_NAMED = 3;

/** `A, B, C and 4 more`. */
export function someOf(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  const rest = distinct.length - MOST_NAMED;
  return listed(rest > 1 ? [...distinct.slice(0, MOST_NAMED), `${rest} more`] : distinct);
}
