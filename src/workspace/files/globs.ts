// Globs become regular expressions, which can take time exponential in their number of stars.
import picomatch from "picomatch";
import { UsageError } from "../../diagnostics/diagnostic.ts";

const MOST_STARS_IN_NAME = 4;
const MOST_STARS = 10;

/** Each choice between braces counts by itself. */
export function hasTooManyStars(glob: string): boolean {
  const starsIn = (text: string) => text.match(/\*+/g)?.length ?? 0;
  return glob
    .split(",")
    .some((part) => starsIn(part) > MOST_STARS || part.split("/").some((name) => starsIn(name) > MOST_STARS_IN_NAME));
}

/** For the globs of a config file. Letter case is ignored; `dot` lets a star match a name that starts with a dot. */
export function globMatcher(globs: string[], { dot }: { dot: boolean }): (path: string) => boolean {
  const slow = globs.find(hasTooManyStars);
  if (slow === undefined) return picomatch(globs, { dot, nocase: true });
  const remedy = `Use at most ${MOST_STARS_IN_NAME} in a name and ${MOST_STARS} in all.`;
  throw new UsageError(`The glob '${slow}' has too many stars.`, remedy);
}
