// The links in the header, and what the sidebar holds without JavaScript.
import type { NavigationItem } from "../markdown/guide.ts";
import { type PageContext, siteIndex } from "./context.ts";
import { HOME_PATH } from "./urls.ts";
import type { Frame, MenuItem } from "./view.ts";

const guidePathsOf = siteIndex(({ guides }) => new Set(guides.pages.map((guide) => guide.path)));

export function menusOf(page: PageContext): Pick<Frame, "menu" | "navigation"> {
  const firstGuide = firstPath(page.guides.navigation);
  const guideSections = firstGuide ? [{ text: "Guides", href: page.links.toPath(firstGuide) }] : [];
  const reference = [
    pathItem("API", page.urls.referencePath, page),
    pathItem("Hierarchy", page.urls.hierarchyPath, page),
  ];
  // The guides' tree is only on their own pages, which are few beside the API's.
  const isGuide = guidePathsOf(page).has(page.path);
  const guides = isGuide ? page.guides.navigation.map((item) => guideItem(item, page)) : guideSections;
  return {
    menu: [...guideSections, ...reference, ...configuredLinks(page)],
    navigation: [...guides, ...reference],
  };
}

function configuredLinks(page: PageContext): MenuItem[] {
  const root = page.urls.rootFrom(page.path);
  return page.settings.links.map(({ text, href }) => ({
    text,
    href: URL.canParse(href) || href.startsWith("/") ? href : root + href,
  }));
}

function pathItem(text: string, path: string, page: PageContext): MenuItem {
  return { text, href: page.links.toPath(path), isCurrent: path === page.path };
}

function guideItem({ title, path, children }: NavigationItem, page: PageContext): MenuItem {
  const item = path === undefined || URL.canParse(path) ? { text: title, href: path } : pathItem(title, path, page);
  return { ...item, children: children.map((child) => guideItem(child, page)) };
}

function firstPath(items: readonly NavigationItem[]): string | undefined {
  for (const { path, children } of items) {
    const found = path !== undefined && path !== HOME_PATH && !URL.canParse(path) ? path : firstPath(children);
    if (found) return found;
  }
  return undefined;
}
