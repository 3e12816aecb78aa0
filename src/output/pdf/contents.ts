// The order of a book's chapters: the guides as the menus list them, the packages, then each namespace with its types.
import { inReadingOrder } from "../../markdown/guides/reading-order.ts";
import { nameOf } from "../../model/names.ts";
import type { NamespaceSymbol, TypeSymbol } from "../../model/symbols.ts";
import { catalogOf, namespaceTitle } from "../../site/catalog.ts";
import { packagesOf } from "../../site/packages/packages.ts";
import type { Site } from "../../site/site.ts";

export interface Chapter {
  /** Its page's, from the site's root. */
  path: string;
  title: string;
  children: Chapter[];
}

export function guideChapters({ guides, urls }: Site): Chapter[] {
  return inReadingOrder(guides)
    .filter(({ path }) => path !== urls.notFoundPath)
    .map(({ path, title }) => ({ path, title, children: [] }));
}

export function packageChapters(site: Site): Chapter[] {
  return [...packagesOf(site).values()].map(({ path, id }) => ({ path, title: id, children: [] }));
}

export function referenceChapters(site: Site): Chapter[] {
  const pathOf = (symbol: NamespaceSymbol | TypeSymbol) => site.urls.paths.get(symbol) ?? "";
  return [...catalogOf(site).values()].map(({ namespace, types }) => ({
    path: pathOf(namespace),
    title: namespaceTitle(namespace, site.words),
    children: types.map((type) => ({ path: pathOf(type), title: nameOf(type), children: [] })),
  }));
}
