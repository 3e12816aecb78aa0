import type { Config } from "../config/schema.ts";

/** What a caller or the command line asks for: any key of csdoc.json, and what only they may grant. */
export interface Options extends Omit<Config, "$schema" | "formatVersion"> {
  /** The folder that the paths here are relative to. It defaults to the process's. */
  cwd?: string;
  /** The config file to use instead of the nearest csdoc.json. */
  config?: string;
  /** Folders outside the repository that its includes, samples and links may read. */
  allowRead?: string[];
  /** Whether an xref map given by URL may be fetched. */
  fetchXrefs?: boolean;
}
