// The links in the header, and what the sidebar holds without JavaScript.

import type { NavigationItem } from "../../markdown/guides/guide.ts";
import type { PlainKey } from "../../wording/catalogue.ts";
import type { PageContext } from "../context.ts";
import { iconSvg } from "../icons.ts";
import { repositoryLinkOf } from "../links/repository-links.ts";
import { HOME_PATH } from "../links/urls.ts";
import type { Frame, MenuItem } from "../view.ts";
import { firstUrl, guidePlacesOf, guideSidebar } from "./guide-trees.ts";

export function menusOf(page: PageContext): Pick<Frame, "menu" | "navigation"> {
  const { sections } = page.guides;
  const current = guidePlacesOf(page).get(page.path)?.tree.section;
  const guideLinks =
    sections.length > 0 ? sections.map((each) => sectionItem(each, each === current, page)) : allGuides(page);
  const ownReference = page.urls.referencePaths.get(page.urls.referenceFolderOf(page.path)) ?? page.urls.referencePath;
  const reference = page.settings.api
    ? [pathItem("menu.api", ownReference, page), pathItem("menu.hierarchy", page.urls.hierarchyPath, page)]
    : [];
  const changes = page.changes ? [pathItem("changes.title", page.urls.changesPath, page)] : [];
  const hasReference = sections.some((section) => section.isReference);

  const repository = repositoryLinkOf(page);

  // The guides and the API each have their own sidebar, and the header leads from one to the other.
  const tree = guideSidebar(page);
  const others = page.settings.api ? [...reference, ...changes] : guideLinks.filter((item) => item.href);
  return {
    menu: [
      ...guideLinks.filter((item) => item.href),
      ...(hasReference ? [] : reference),
      ...changes,
      ...configuredLinks(page),
      ...(repository ? [{ text: repository.host ?? page.words.say("menu.repository"), href: repository.href }] : []),
    ],
    navigation: tree.length > 0 ? tree : others,
  };
}

/** The one item that stands for the guides where their author has laid out no top bar. */
function allGuides(page: PageContext): MenuItem[] {
  const first = findItem(page.guides.navigation, (item) => item.path !== undefined);
  const isCurrent = page.path !== HOME_PATH && guidePlacesOf(page).has(page.path);
  return first ? [{ text: page.words.say("menu.guides"), href: first.url(page.links), isCurrent }] : [];
}

function sectionItem(section: NavigationItem, isCurrent: boolean, page: PageContext): MenuItem {
  const href = firstUrl(section, page);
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

function pathItem(key: PlainKey, path: string, page: PageContext): MenuItem {
  return { text: page.words.say(key), href: page.links.toPath(path), isCurrent: path === page.path };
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
