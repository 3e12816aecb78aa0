// The links in the header, and what the sidebar holds without JavaScript.

import type { NavigationItem } from "../../markdown/guides/guide.ts";
import { type PageContext, siteIndex } from "../context.ts";
import { iconSvg } from "../icons.ts";
import { HOME_PATH } from "../links/urls.ts";
import type { Frame, MenuItem } from "../view.ts";
import { CHANGES_TITLE } from "./changes-page.ts";

const guidePathsOf = siteIndex(({ guides }) => new Set(guides.pages.map((guide) => guide.path)));

/** The first section that holds each guide. */
const sectionsByPathOf = siteIndex(({ guides }) => {
  const entries = guides.sections.flatMap((section) => flatten([section]).map(({ path }) => [path, section] as const));
  return new Map(entries.reverse());
});

export function menusOf(page: PageContext): Pick<Frame, "menu" | "navigation"> {
  const { sections, navigation } = page.guides;
  const isGuide = guidePathsOf(page).has(page.path);
  const current = isGuide ? sectionsByPathOf(page).get(page.path) : undefined;
  const guideLinks =
    sections.length > 0 ? sections.map((each) => sectionItem(each, each === current, page)) : allGuides(page);
  const ownReference = page.urls.referencePaths.get(page.urls.referenceFolderOf(page.path)) ?? page.urls.referencePath;
  const reference = page.settings.api
    ? [pathItem("API", ownReference, page), pathItem("Hierarchy", page.urls.hierarchyPath, page)]
    : [];
  const changes = page.changes ? [pathItem(CHANGES_TITLE, page.urls.changesPath, page)] : [];
  const hasReference = sections.some((section) => section.isReference);

  // The guides' tree is only on their own pages, which are few beside the API's.
  const tree = isGuide ? (current?.children ?? navigation).map((item) => guideItem(item, page)) : [];
  const sidebar =
    tree.length > 0 ? tree : guideLinks.filter((item, index) => item.href && !sections[index]?.isReference);
  return {
    menu: [
      ...guideLinks.filter((item) => item.href),
      ...(hasReference ? [] : reference),
      ...changes,
      ...configuredLinks(page),
    ],
    navigation: [...sidebar, ...reference, ...changes],
  };
}

/** The one item that stands for the guides where their author has laid out no top bar. */
function allGuides(page: PageContext): MenuItem[] {
  const first = findItem(page.guides.navigation, (item) => item.path !== undefined);
  const isCurrent = page.path !== HOME_PATH && guidePathsOf(page).has(page.path);
  return first ? [{ text: "Guides", href: first.url(page.links), isCurrent }] : [];
}

function sectionItem(section: NavigationItem, isCurrent: boolean, page: PageContext): MenuItem {
  const href = findItem([section], (item) => Boolean(item.url(page.links)))?.url(page.links);
  return {
    text: section.title,
    href,
    isCurrent: isCurrent || (section.isReference && href === page.links.toPath(page.path)),
  };
}

function configuredLinks(page: PageContext): MenuItem[] {
  const root = page.urls.rootFrom(page.path);
  return page.settings.links.map(({ text, href, icon }) => ({
    text,
    icon: icon && iconSvg(icon),
    href: URL.canParse(href) || href.startsWith("/") ? href : root + href,
  }));
}

function pathItem(text: string, path: string, page: PageContext): MenuItem {
  return { text, href: page.links.toPath(path), isCurrent: path === page.path };
}

function guideItem({ title, path, url, children }: NavigationItem, page: PageContext): MenuItem {
  const items = children.map((child) => guideItem(child, page));
  return { text: title, href: url(page.links), isCurrent: path === page.path, children: items };
}

/** The first item that matches, at any depth. It runs for every page, so it searches no further. */
function findItem(
  items: readonly NavigationItem[],
  isWanted: (item: NavigationItem) => boolean,
): NavigationItem | undefined {
  for (const item of items) {
    const found = isWanted(item) ? item : findItem(item.children, isWanted);
    if (found) return found;
  }
  return undefined;
}

function flatten(items: readonly NavigationItem[]): NavigationItem[] {
  return items.flatMap((item) => [item, ...flatten(item.children)]);
}
