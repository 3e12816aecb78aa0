// A doc comment as readers get it: parsed, its crefs bound, `inheritdoc` and `include` expanded.
import type { Place } from "../../diagnostics/diagnostic.ts";
import type { SampleOrigin } from "../sample.ts";
import type { ApiSymbol } from "../symbols.ts";

export type DocNode = DocText | DocElement;

export interface DocText {
  kind: "text";
  text: string;
  /** Where it starts. Only text that may have a local link, a picture, a diagram or a formula has one. */
  place?: Place;
}

export interface DocElement {
  kind: "element";
  name: string;
  attributes: Readonly<Record<string, string>>;
  children: readonly DocNode[];
  /** What its `cref` attribute names. */
  cref?: Cref;
  /** On a `code` that was filled from a file. */
  origin?: SampleOrigin;
  /** Absent in sections that are shared between identical comments. Those hold nothing that could need a diagnostic. */
  place?: Place;
}

/** What a cref, or a name in a guide, turned out to be. */
export type Cref =
  | { kind: "symbol"; symbol: ApiSymbol }
  | { kind: "typeParameter"; name: string }
  /** Overloads, or types from two usings. */
  | { kind: "ambiguous"; candidates: ApiSymbol[] }
  /** `mayExist` where it could be in something that csdoc cannot see, such as a package that is not restored. */
  | { kind: "unresolved"; mayExist: boolean; suggestion?: string };

export interface DocComment {
  /** Notes that a reader must see before the summary: that the symbol is preliminary or deprecated. */
  notices?: readonly DocNode[];
  summary?: readonly DocNode[];
  remarks?: readonly DocNode[];
  returns?: readonly DocNode[];
  value?: readonly DocNode[];
  /** By the documented symbol's own names. */
  params: ReadonlyMap<string, readonly DocNode[]>;
  typeParams: ReadonlyMap<string, readonly DocNode[]>;
  examples: readonly DocElement[];
  exceptions: readonly DocElement[];
  permissions: readonly DocElement[];
  seeAlso: readonly DocElement[];
  /**
   * The symbol that its summary is inherited from. It is set even if that text is unavailable, and may be a hidden
   * symbol.
   */
  inheritedFrom?: ApiSymbol;
  /** It inherits from something that csdoc cannot read, which may well say what is missing here. */
  isIncomplete?: boolean;
}
