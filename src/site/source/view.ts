// The template data of source pages. It is part of the contract in ../view.ts.
import type { PageHead } from "../view.ts";
import type { Link } from "../view-basics.ts";

export interface SourceView extends PageHead {
  /** The file on its git host. */
  hostUrl?: string;
  /** `html` is highlighted and linked, and has no line end. */
  lines: { number: number; html: string }[];
  /** The types and members that it declares. */
  symbols: DeclaredView[];
}

export interface DeclaredView {
  id: string;
  /** With its type's, and its parameters. */
  name: string;
  /** Its line. */
  href: string;
  /** Its documentation, if the site shows it. */
  documentation?: string;
  count: number;
  /** The members that use it, each with a link to every line. */
  users: { name: string; lines: Link[] }[];
}

export interface SourceIndexView extends PageHead {
  folders: { name: string; files: Link[] }[];
}
