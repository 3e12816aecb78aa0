// What an entry in the table of options can say.
import type { GenericSchema } from "valibot";

export interface Option {
  /** One sentence, which editors show for the key. */
  description: string;
  /** The values that it takes. A `record` adds to the entries of the config or default; any other value replaces them. */
  schema: GenericSchema;
  /** As a config would write it. An option without one may be undefined in the settings. */
  default?: unknown;
  flag?: Flag;
  /** Present if the value, or each item of a list, is a path. It is made absolute. */
  path?: PathUse;
  /** Only the command line or the library's caller may set it, as it grants what a repository must not grant itself. */
  callerOnly?: true;
  /** Brings a valid value to the one form that the stages expect. */
  normalize?(value: unknown): unknown;
}

export interface Flag {
  /** In Commander's notation: `--title <text>`, `--force` or `--no-filter`. */
  usage: string;
  help: string;
  /** Its heading in the help, which also decides the commands that take it. */
  group: FlagGroup;
  /** How its text is read, if not as one string. All but the numbers may be repeated. */
  parse?: "repeated" | "commaList" | "nameValue" | "number" | "percentage";
}

export type FlagGroup = "input" | "site" | "plugins" | "watch" | "check" | "diff" | "reporting";

export interface PathUse {
  /** If the caller names it, it may be read wherever it is. */
  isRead?: true;
  /** If a config names it, it must be inside the repository. */
  isWritten?: true;
  /** For an option that also takes names or URLs: only a value that matches is a path. */
  pattern?: RegExp;
}
