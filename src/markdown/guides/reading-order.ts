import type { Guide, Guides, NavigationItem } from "./guide.ts";
import { HOME_PATH } from "./plan.ts";

/** The home page, then the guides as the menus list them, then those that no menu lists. */
export function inReadingOrder({ pages, sections, navigation }: Guides): Guide[] {
  const byPath = new Map(pages.map((guide) => [guide.path, guide]));
  const paths = new Set([HOME_PATH, ...pathsIn([...sections, ...navigation]), ...byPath.keys()]);
  return [...paths].flatMap((path) => byPath.get(path) ?? []);
}

function pathsIn(items: readonly NavigationItem[]): string[] {
  return items.flatMap(({ path, children }) => [...(path === undefined ? [] : [path]), ...pathsIn(children)]);
}
