// The template data that both view.ts and anatomy/view.ts build on.
//
// A page serves several readers, from `public` to `private`, and has a switch to choose one. Each sees all that
// those before it see. The `level` of anything on a page is the first reader, in that order, who sees it.
import type { AccessLevel } from "../model/access.ts";

export interface Link {
  text: string;
  href?: string;
}

/** A part of a page with a heading. Its `level` is that of the first reader who sees anything in it. */
export interface Section {
  id: string;
  title: string;
  level: AccessLevel;
}
