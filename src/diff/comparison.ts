// What the parts of one comparison share.
import type { JsonAssembly, JsonSymbol } from "../output/json/format.ts";
import type { TypeEntry } from "./version.ts";

export interface DiffOptions {
  /** Whether what Microsoft's ApiCompat rejects counts as breaking even where no caller breaks. */
  followsApiCompat: boolean;
}

export interface Comparison extends DiffOptions {
  /** The new assembly that each old one became, by the old name. */
  successors: ReadonlyMap<string, JsonAssembly>;
  /** For each class of the new API, the inherited abstract members that its existing subclasses lack. */
  obligations: ReadonlyMap<TypeEntry, JsonSymbol[]>;
  /** All of those members. */
  obligatory: ReadonlySet<JsonSymbol>;
}

/** A type in both versions. */
export interface TypePair {
  old: TypeEntry;
  now: TypeEntry;
}
