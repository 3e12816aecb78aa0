// What changed since an earlier version, as the pipeline hands it over.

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
  /** Code in it stands between backticks. */
  explanation?: string;
  before?: string;
  after?: string;
}
