// A Markdown page beside the API, as the site takes it.

import type { Element, ElementContent } from "hast";
import type { ApiSymbol, TypeSymbol } from "../../model/symbols.ts";
import type { PlacedLink, Target } from "../links/link.ts";
import type { Presentation, Reference, SitePresentation } from "./presentation.ts";

/** Where things are, as seen from the page that is being rendered. */
export interface Links {
  /** The URL of a symbol's page or anchor, here or on another site. Absent where it has none. */
  toSymbol(symbol: ApiSymbol): string | undefined;
  /** Whether this is the type's own page. */
  isPageOf(type: TypeSymbol): boolean;
  /** The URL of a file of this site, given by its path from the site's root. */
  toPath(path: string): string;
  /** The URL of the list of namespaces: of the reference in a folder, or else of the first. */
  toReference(folder?: string): string;
  /** The URL of a file of the repository on its git host, where that is known. */
  toSource(file: string, line?: number): string | undefined;
}

export interface Guides {
  /** The README's is `index.html`. */
  pages: Guide[];
  /** The top bar, where the author has laid one out. Each item's children are the sidebar of the pages under it. */
  sections: NavigationItem[];
  /** The sidebar of the guides that are in no section. */
  navigation: NavigationItem[];
  resources: Resource[];
  redirects: Redirect[];
  /** Packages' READMEs by their files, made to stand under a second-level heading. */
  readmes: ReadonlyMap<string, Guide["content"]>;
  /** Where the API has several. */
  references?: Reference[];
  presentation?: SitePresentation;
  /** Where a comment's link leads. It reports nothing, and only `commentLinks` bring files into the site. */
  targetOf(link: PlacedLink): Target;
  /** The drawing of a comment's Mermaid. */
  diagramOf?(source: string): Element | undefined;
}

/** A picture or another file to copy. */
export interface Resource {
  file: string;
  /** From the site's root. */
  path: string;
  /** Without `trustHtml`, in a form that cannot run. */
  content(): Uint8Array;
}

export interface Guide {
  file: string;
  /** From the site's root, such as `docs/install.html`. */
  path: string;
  title: string;
  description?: string;
  /** Where its front matter names a language. */
  lang?: string;
  /** What xrefs call it. */
  uid?: string;
  frontMatter: unknown;
  /** Those of the author's own HTML. */
  classes: ReadonlySet<string>;
  presentation?: Presentation;
  /** In order, for the outline and for search. The text before the first heading has no `id`. */
  sections: { id?: string; depth: number; title: string; text: string }[];
  /** The whole body, with its `h1`, as sanitized HTML. */
  render(links: Links): string;
  /** The same as a tree. */
  content(links: Links): ElementContent[];
}

export interface NavigationItem {
  title: string;
  /** The guide that it leads to, from the site's root. */
  path?: string;
  /** Absent for an item that only heads its children. */
  url(links: Links): string | undefined;
  /** Whether it stands for the API reference. */
  isReference: boolean;
  children: NavigationItem[];
}

/** A page that only sends its reader elsewhere. */
export interface Redirect {
  path: string;
  title: string;
  url(links: Links): string | undefined;
}
