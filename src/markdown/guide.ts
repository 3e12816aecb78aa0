// A Markdown page beside the API, as the site takes it.
import type { ApiSymbol } from "../model/symbols.ts";

/** Where things are, as seen from the page that is being rendered. */
export interface Links {
  /** The URL of a symbol's page or anchor, here or on another site. Absent where it has none. */
  toSymbol(symbol: ApiSymbol): string | undefined;
  /** The URL of a file of this site, given by its path from the site's root. */
  toPath(path: string): string;
  /** The URL of a file of the repository on its git host, where that is known. */
  toSource(file: string, line?: number): string | undefined;
}

export interface Guides {
  /** The README's is `index.html`. */
  pages: Guide[];
  /** The guides' part of the sidebar. */
  navigation: NavigationItem[];
  /** Images and other files to copy: from an absolute path to a path from the site's root. */
  resources: { file: string; path: string }[];
}

export interface Guide {
  file: string;
  /** From the site's root, such as `docs/install.html`. */
  path: string;
  title: string;
  description?: string;
  /** In order, for the outline and for search. The text before the first heading has no `id`. */
  sections: { id?: string; depth: number; title: string; text: string }[];
  /** The whole body, with its `h1`, as sanitized HTML. */
  render(links: Links): string;
}

export interface NavigationItem {
  title: string;
  /** From the site's root, or an absolute URL. */
  path?: string;
  children: NavigationItem[];
}
