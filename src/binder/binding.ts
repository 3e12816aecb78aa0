// What the binder gives the stages that follow.

import type { Cref } from "../model/doc/comment.ts";
import type { ApiSymbol, Declaration, DeclaredSymbol, Program } from "../model/symbols.ts";
import type { InstalledComments } from "../platform/installed-comments.ts";

/** A bound program, and the means to bind the names in its comments. */
export interface Binding {
  program: Program;
  /** Binds a cref, in any form, as the compiler would in the comment on one of `owner`'s declarations. */
  bindCref(text: string, owner: DeclaredSymbol, declaration: Declaration): Cref;
  /** The symbol with a documentation-comment ID, from the source or from what it references. */
  find(id: string): ApiSymbol | undefined;
  /** The comment of a compiled symbol. */
  installedCommentOf: InstalledComments;
}
