import { readXrefMaps, type XrefMaps } from "../markdown/xref-maps.ts";
import type { Run } from "./run.ts";

const mapsByRun = new WeakMap<Run, Promise<XrefMaps>>();

/** Other sites' maps, read once in a run by whichever stage first needs them. */
export function xrefsOf(run: Run): Promise<XrefMaps> {
  const maps = mapsByRun.get(run) ?? readXrefMaps(run.settings, run.report);
  mapsByRun.set(run, maps);
  return maps;
}
