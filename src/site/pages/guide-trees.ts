// Where each guide stands in its sidebar: what that shows without JavaScript, and which guides come before and after.
import type { NavigationItem } from "../../markdown/guides/guide.ts";
import { type PageContext, siteIndex } from "../context.ts";
import type { GuideView, MenuItem } from "../view.ts";

/** A page holds a tree of this many items whole. Else a site would grow with the square of its guides. */
const SHORT_TREE = 40;
/** How many items a page holds of a long tree, on each side of each step that leads to it. */
const NEIGHBOURS = 8;

export interface GuideTree {
  /** The item of the top bar that it lies under. */
  section?: NavigationItem;
  items: NavigationItem[];
  /** Whether pages hold only their own part of it, and the script loads the rest. */
  isLong: boolean;
}

interface GuidePlace {
  tree: GuideTree;
  /** The index of its item at each depth. Empty if the tree does not list it. */
  trail: number[];
  previous?: NavigationItem;
  next?: NavigationItem;
}

/** The trees of the top bar's sections, and then that of the guides in no section. */
export const guideTreesOf = siteIndex(({ guides }): GuideTree[] =>
  [...guides.sections.map((section) => ({ section, items: section.children })), { items: guides.navigation }].map(
    (tree) => ({ ...tree, isLong: walk(tree.items).length > SHORT_TREE }),
  ),
);

/** By the guide's path. Of several trees that list a guide, the first has it. */
export const guidePlacesOf = siteIndex((site): ReadonlyMap<string, GuidePlace> => {
  const guidePaths = new Set(site.guides.pages.map((guide) => guide.path));
  const trees = guideTreesOf(site);
  const places = new Map<string, GuidePlace>();
  for (const tree of trees) {
    let before: { item: NavigationItem; place: GuidePlace } | undefined;
    for (const { item, trail } of walk(tree.items)) {
      if (!item.path || !guidePaths.has(item.path) || places.has(item.path)) continue;
      const place = { tree, trail, previous: before?.item };
      if (before) before.place.next = item;
      places.set(item.path, place);
      before = { item, place };
    }
    const own = tree.section?.path;
    if (own && guidePaths.has(own) && !places.has(own)) places.set(own, { tree, trail: [] });
  }
  const tree = trees.at(-1);
  for (const path of guidePaths) if (tree && !places.has(path)) places.set(path, { tree, trail: [] });
  return places;
});

/** Empty for a page that is no guide. */
export function guideSidebar(page: PageContext): MenuItem[] {
  const place = guidePlacesOf(page).get(page.path);
  if (!place) return [];
  const { tree, trail } = place;
  return tree.isLong ? itemsAlong(trail, tree.items, page) : tree.items.map((item) => wholeItem(item, page));
}

export function neighboursOf(page: PageContext): GuideView["neighbours"] {
  const place = guidePlacesOf(page).get(page.path);
  if (!place?.previous && !place?.next) return undefined;
  const linkTo = (item: NavigationItem | undefined) => item && { text: item.title, href: item.url(page.links) };
  return { previous: linkTo(place.previous), next: linkTo(place.next) };
}

/** Its own URL, or else that of the first item under it that has one. */
export function firstUrl(item: NavigationItem, page: PageContext): string | undefined {
  const own = item.url(page.links);
  if (own) return own;
  for (const child of item.children) {
    const url = firstUrl(child, page);
    if (url) return url;
  }
  return undefined;
}

function wholeItem({ title, path, url, children }: NavigationItem, page: PageContext): MenuItem {
  const items = children.map((child) => wholeItem(child, page));
  return { text: title, href: url(page.links), isCurrent: path === page.path, children: items };
}

/** A folder off the trail is closed, and leads to its first guide. */
function itemsAlong([step, ...rest]: number[], items: NavigationItem[], page: PageContext): MenuItem[] {
  const start = Math.max(0, (step ?? 0) - NEIGHBOURS);
  return items.slice(start, start + 2 * NEIGHBOURS + 1).map((item, index) => {
    const isOpen = start + index === step;
    return {
      text: item.title,
      href: isOpen ? item.url(page.links) : firstUrl(item, page),
      isCurrent: item.path === page.path,
      children: isOpen ? itemsAlong(rest, item.children, page) : [],
    };
  });
}

/** In reading order. */
function walk(items: readonly NavigationItem[], above: number[] = []): { item: NavigationItem; trail: number[] }[] {
  return items.flatMap((item, index) => {
    const trail = [...above, index];
    return [{ item, trail }, ...walk(item.children, trail)];
  });
}
