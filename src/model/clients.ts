// The code in a repository that uses its API and is not documented: samples and tests.
import type { BoundText } from "./uses.ts";

export type ClientKind = "samples" | "tests";

/**
 * A watch keeps these from run to run, so a symbol of the API may be an earlier run's: `Api.find` gives the current one.
 * What the samples and tests declare themselves has the origin `reference`.
 */
export interface ClientFile extends BoundText {
  path: string;
  kind: ClientKind;
}

/** Neither has a file that the config excludes or that git ignores. */
export interface Clients {
  /** Lists files without reading any. */
  pathsOf(kind: ClientKind): string[];
  /** Where there is no such file, the binder for bodies is not loaded. */
  bind(kinds: readonly ClientKind[]): Promise<ClientFile[]>;
}
