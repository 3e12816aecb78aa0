// A piece of C# that a guide or a comment shows.

import type { Place } from "../diagnostics/diagnostic.ts";

export interface CodeSample {
  code: string;
  /** Where its block opens, in a guide. */
  place?: Place;
  /** Where it was cut from a file. */
  origin?: SampleOrigin;
  /** Its author has turned the checks off for it. */
  isUnchecked?: boolean;
}

export interface SampleOrigin {
  file: string;
  /** The number in the file, from 1, of each line of the sample. */
  lines: readonly number[];
}
