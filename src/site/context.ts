// What pages are made from.
import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { Guides, Links } from "../markdown/guides/guide.ts";
import type { Prose, Rendered } from "../markdown/prose/prose.ts";
import type { XrefMaps } from "../markdown/xref-maps/xref-maps.ts";
import type { Api } from "../model/api.ts";
import type { BoundText } from "../model/uses.ts";
import type { Words } from "../wording/words.ts";
import type { Changes } from "./changes.ts";
import type { Examples } from "./examples/choose.ts";
import type { Urls } from "./links/urls.ts";

/** `Text` is the form that the output format takes comments in. */
export interface SiteInput<Text extends Rendered = Rendered> {
  api: Api;
  guides: Guides;
  xrefs: XrefMaps;
  prose: Prose<Text>;
  /** Where the settings name an earlier version. */
  changes?: Changes;
  /** Absent where the settings turn them off. */
  examples?: Examples;
  /** Where the settings ask for source pages. */
  source?: PublishedSource;
  settings: Settings;
  report: Report;
}

export interface PublishedSource {
  /** Absolute paths, sorted. */
  files: readonly string[];
  /** Nothing is kept, so that all of the source is never in memory. */
  bind(file: string): BoundText;
}

export interface SiteContext<Text extends Rendered = Rendered> extends SiteInput<Text> {
  urls: Urls;
  /** In the site's language. A guide may have its own, so an index takes its words from `wordsOf(settings)`. */
  words: Words;
}

/** The site as one page sees it. */
export interface PageContext<Text extends Rendered = Rendered> extends SiteContext<Text> {
  /** From the site's root. */
  path: string;
  links: Links;
}

/** Makes an index that is built when a page first needs it, and once for each site. */
export function siteIndex<Index>(build: (site: SiteContext) => Index): (site: SiteContext) => Index {
  // Every page's context is a copy of the site's, and all of them share its URLs.
  const built = new WeakMap<Urls, Index>();
  return (site) => {
    let index = built.get(site.urls);
    if (index === undefined) {
      index = build(site);
      built.set(site.urls, index);
    }
    return index;
  };
}
