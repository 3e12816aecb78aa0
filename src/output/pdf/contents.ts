// The order of a book's chapters: the guides as the menus list them, then each namespace with its types.
import type { NavigationItem } from "../../markdown/guides/guide.ts";
import { nameOf } from "../../model/names.ts";
import type { NamespaceSymbol, TypeSymbol } from "../../model/symbols.ts";
import { catalogOf, namespaceTitle } from "../../site/catalog.ts";
import { HOME_PATH } from "../../site/links/urls.ts";
import type { Site } from "../../site/site.ts";

export interface Chapter {
  /** Its page's, from the site's root. */
  path: string;
  title: string;
  children: Chapter[];
}

export function guideChapters({ guides, urls }: Site): Chapter[] {
  const titles = new Map(guides.pages.map(({ path, title }) => [path, title]));
  titles.delete(urls.notFoundPath);
  const paths = new Set([HOME_PATH, ...pathsIn([...guides.sections, ...guides.navigation]), ...titles.keys()]);
  return [...paths].flatMap((path) => {
    const title = titles.get(path);
    return title === undefined ? [] : [{ path, title, children: [] }];
  });
}

export function referenceChapters(site: Site): Chapter[] {
  const pathOf = (symbol: NamespaceSymbol | TypeSymbol) => site.urls.paths.get(symbol) ?? "";
  return [...catalogOf(site).values()].map(({ namespace, types }) => ({
    path: pathOf(namespace),
    title: namespaceTitle(namespace, site.words),
    children: types.map((type) => ({ path: pathOf(type), title: nameOf(type), children: [] })),
  }));
}

function pathsIn(items: readonly NavigationItem[]): string[] {
  return items.flatMap(({ path, children }) => [...(path === undefined ? [] : [path]), ...pathsIn(children)]);
}
