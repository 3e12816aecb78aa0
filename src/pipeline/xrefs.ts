import { memoizeWeakly } from "../caching/memoize.ts";
import { readXrefMaps } from "../markdown/xref-maps/xref-maps.ts";
import type { Run } from "./run.ts";

/** Other sites' maps, read once in a run by whichever stage first needs them. */
export const xrefsOf = memoizeWeakly((run: Run) => readXrefMaps(run.settings, run.report));
