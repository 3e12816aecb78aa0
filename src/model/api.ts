// The bound and commented API, from which every output is made.

import type { AccessLevel } from "./access.ts";
import type { Clients } from "./clients.ts";
import type { DocComment, DocElement } from "./doc/comment.ts";
import type { ApiSymbol, Declaration, DeclaredSymbol, Program } from "./symbols.ts";
import type { Bodies } from "./uses.ts";

/** A program as one reader sees it. This is what sites, checks and diffs are made from. */
export interface Api extends Program {
  access: AccessLevel;
  /**
   * The one notion of "visible to this reader": within `access`, and hidden by no filter. What it refuses appears
   * in no output. It also accepts other assemblies' public symbols, which are named but have no page.
   */
  shows(symbol: ApiSymbol): boolean;
  /** Expands a comment on demand. Members' comments are cached only for the most recently used types. */
  docOf(symbol: ApiSymbol): DocComment | undefined;
  /** The symbol with a documentation-comment ID, from the source or from what it references. */
  find(id: string): ApiSymbol | undefined;
  /** The IDs that the crefs of a symbol's own comment bind to, before anything is expanded. */
  linksOf(symbol: ApiSymbol): string[];
  /** The sections of the comment on one declaration, with its includes read in and nothing inherited. */
  writtenAt(symbol: DeclaredSymbol, declaration: Declaration): readonly DocElement[];
  /** Loads the binder for bodies. No body is read until it is asked for one. */
  bodies(): Promise<Bodies>;
  /** The samples and tests beside it. */
  clients: Clients;
  /** The files that the comments expanded so far have read, or looked for. */
  includedFiles: ReadonlySet<string>;
}
