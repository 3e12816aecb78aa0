// How a site lays out what it has, where its author has said so. Only a DocFX site's files say any of it.
import type { TypeSymbol } from "../../model/symbols.ts";

/** How one guide is shown. */
export interface Presentation {
  /** Both fill the page's width. `chromeless` also has no header or footer. */
  layout?: "landing" | "chromeless";
  hidesSidebar?: boolean;
  hidesOutline?: boolean;
  hidesEditLink?: boolean;
  /** Whether search engines are asked to pass it over. */
  isUnlisted?: boolean;
  /** The style sheets that this page needs and others may not, from the site's root. */
  styles?: string[];
}

/** A part of the API with a folder and a list of namespaces of its own. */
export interface Reference {
  folder: string;
  holds(type: TypeSymbol): boolean;
}

export interface SitemapEntry {
  lastmod?: string;
  changefreq?: string;
  priority?: string;
}

export interface SitePresentation {
  /** The style sheets of every page, from the site's root. */
  styles?: string[];
  /** For the page at a path from the site's root. */
  sitemapEntryOf?(path: string): SitemapEntry;
}
