// What a run was asked to do, after flags, csdoc.json and defaults are combined. Every path is absolute.
import type { Diagnostic, Place } from "../diagnostics/diagnostic.ts";
import type { NamesWith, OptionName, OptionValues } from "./options.ts";
import type { LoadedPlugin } from "./plugin.ts";

/** The options that are used up in finding the other settings. */
type Spent = "cwd" | "config" | "allowRead" | "plugins";
type Defaulted = Exclude<NamesWith<{ default: unknown }>, Spent>;
type Optional = Exclude<OptionName, Defaulted | Spent>;

/** Each option of options.ts under its own name, and what follows from them. */
export interface Settings extends Pick<OptionValues, Defaulted>, Partial<Pick<OptionValues, Optional>> {
  /** The folder that globs are relative to: the config file's, or else the input's. */
  root: string;
  /** The git work tree around the input, or else the root. */
  repository: string;
  /** The only folders that a repository's content may make csdoc read: the repository and each `--allow-read`. */
  readable: string[];
  plugins: LoadedPlugin[];
  configFile?: string;
  /** What was wrong with the config file, for each run to report. */
  configDiagnostics: Diagnostic[];
  /** Set by `csdoc diff`: callers depend on what `[EditorBrowsable(Never)]` hides, so that filter is off. */
  keepsUnbrowsable?: boolean;
  /** Set for a comparison with a commit, which has no build and so no generated code. */
  skipsGenerated?: boolean;
}

/** Where to report what is wrong with a setting. */
export function configPlaceOf({ configFile }: Pick<Settings, "configFile">): Place | undefined {
  return configFile ? { file: configFile } : undefined;
}
