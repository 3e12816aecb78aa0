// The template data of real uses. It is part of the contract in ../view.ts.
import type { Link } from "../view-basics.ts";

export interface RealUses {
  /** The clearest. */
  first: RealUse;
  /** At most two more, which start folded. */
  rest: RealUse[];
}

export interface RealUse {
  /** The content of a `<code>` element: highlighted and linked, with the name in a `<mark>`. */
  html: string;
  text: string;
  /** The guide, or the file and line, that it is from. */
  source: Link;
}
