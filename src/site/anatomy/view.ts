// The anatomy as templates print it. It is a public contract, described in docs/anatomy.md.
import type { AccessLevel } from "../../model/access.ts";
import type { Phrase } from "../symbol/phrase.ts";
import type { Link, Section } from "../view-basics.ts";

export interface AnatomyView {
  level: AccessLevel;
  panels: Panel[];
}

export interface Panel extends Section {
  /** The main fact, which shows while the panel is folded. */
  gist: Wording[];
  /** Whether there is anything to unfold. */
  hasBody: boolean;
  chains?: Chains;
  rows: PanelRow[];
  matrix?: Matrix;
  footnote?: Phrase;
}

/** What is said to the readers from `level` up to, but not including, `until`. */
export interface Wording {
  phrase: Phrase;
  level: AccessLevel;
  until?: AccessLevel;
}

export interface LevelledLink extends Link {
  level: AccessLevel;
}

export interface PanelRow {
  label: Link;
  aside?: Phrase;
  level: AccessLevel;
  items: PanelItem[];
  /** `and 12 more`. */
  more: Wording[];
}

export interface PanelItem extends LevelledLink {
  note?: string;
  /** The field that a property returns. */
  field?: LevelledLink;
}

export interface Chains {
  level: AccessLevel;
  trees: ChainTree[];
  more: Wording[];
}

/** A constructor, with those that call it above and those that it calls below. */
export interface ChainTree extends ChainNode {
  bases: ChainStep[];
}

export interface ChainNode {
  /** The first reader who sees it or any of its callers. */
  level: AccessLevel;
  step: ChainStep;
  callers: ChainNode[];
}

export interface ChainStep extends LevelledLink {
  note?: string;
  /** `: this(name, 1)`. */
  call: Wording[];
  /** Whether others delegate to it, and it delegates to none of its own type. */
  doesTheWork: boolean;
}

export interface Matrix {
  level: AccessLevel;
  /** Whether it has too many columns for words, so that its cells are signs. */
  isDense: boolean;
  subclasses: LevelledLink[];
  rows: (LevelledLink & { cells: MatrixCell[] })[];
  more: Wording[];
}

export interface MatrixCell {
  /** Absent where a filter hides the answer. */
  verb?: "inherits" | "overrides" | "hides";
  href?: string;
  level: AccessLevel;
}
