// What changed since an earlier version, as the pipeline hands it over.
import type { CHANGES } from "../wording/english/changes.ts";

export interface Changes {
  /** The earlier version's name. */
  since: string;
  sections: ChangeSection[];
}

export interface ChangeSection {
  /** Whom its changes break, or else what they do. */
  kind: "binary" | "source" | "added" | "obsolete" | "changed" | "removed";
  isBreaking: boolean;
  changes: SymbolChange[];
}

export interface SymbolChange {
  name: string;
  assembly: string;
  /** Absent where the symbol is gone, or the change is to a whole assembly. */
  symbolId?: string;
  /** Whether the earlier version lacks the symbol. */
  isNew: boolean;
  /** What changed, in English with code between backticks, and the message that says why it matters. */
  explanation?: { summary: string; reason: keyof typeof CHANGES };
  before?: string;
  after?: string;
}
