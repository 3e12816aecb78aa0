// The template data that both view.ts and anatomy/view.ts build on.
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
