// What every page has around its content: the title, the header and the navigation.
import { basename } from "node:path";
import type { NavigationItem } from "../markdown/guide.ts";
import { type PageContext, siteIndex } from "./context.ts";
import { HOME_PATH, rootFrom } from "./urls.ts";
import type { Frame, MenuItem, PageHead } from "./view.ts";

/** Without a title in the settings, an assembly gives its name if the others are named after it. */
export const siteTitleOf = siteIndex(({ api, settings }): string => {
  const names = api.assemblies.filter((assembly) => assembly.origin === "source").map((assembly) => assembly.name);
  const main = names.find((name) => names.every((other) => other === name || other.startsWith(`${name}.`)));
  return settings.title ?? main ?? basename(settings.root);
});

const guidePathsOf = siteIndex(({ guides }) => new Set(guides.pages.map((guide) => guide.path)));

export function frameOf(head: PageHead, page: PageContext): Frame {
  const siteTitle = siteTitleOf(page);
  const isGuide = guidePathsOf(page).has(page.path);
  const firstGuide = firstPath(page.guides.navigation);
  const sections = [
    ...(firstGuide ? [{ text: "Guides", href: page.links.toPath(firstGuide) }] : []),
    pathItem("API", page.urls.referencePath, page),
    pathItem("Hierarchy", page.urls.hierarchyPath, page),
  ];
  const guides = isGuide ? page.guides.navigation.map((item) => guideItem(item, page)) : [];
  return {
    siteTitle,
    documentTitle: head.title === siteTitle ? siteTitle : `${head.title} · ${siteTitle}`,
    path: page.path,
    root: rootFrom(page.path),
    home: page.links.toPath(HOME_PATH),
    menu: sections,
    navigation: guides.length > 0 ? [...guides, ...sections.slice(-2)] : sections,
  };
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
