// The guides' menus: as the plan lays them out, or else as the folders do.

import { posix } from "node:path";
import { compareOrdinal } from "../../collections/compare.ts";
import { groupBy } from "../../collections/group.ts";
import { capitalized } from "../../diagnostics/words.ts";
import { NUMBER_PREFIX } from "../generators/routes.ts";
import type { Destinations, GuidePage } from "../links/destinations.ts";
import { resolveLink } from "../links/resolve-link.ts";
import { type Target, urlOf } from "../links/target.ts";
import type { NavigationItem } from "./guide.ts";
import type { PlannedItem } from "./layout.ts";
import { type GuidePlan, HOME_PATH } from "./plan.ts";

interface Entry {
  item: NavigationItem;
  order: number;
  name: string;
}

export function plannedNavigation(items: PlannedItem[], destinations: Destinations): NavigationItem[] {
  return items.map(({ title, href, place, isReference = false, folder, children }) => {
    const fallback: Target = isReference ? { kind: "reference", folder } : { kind: "nowhere" };
    const target = href === undefined ? fallback : resolveLink({ written: href, place }, destinations);
    return {
      title: title ?? target.label ?? href ?? "",
      path: target.kind === "path" && !target.anchor ? target.path : undefined,
      url: (links) => urlOf(target, links),
      isReference,
      children: plannedNavigation(children, destinations),
    };
  });
}

/** Each folder is headed by its index page. Pages go by their front matter's order, then by their files' names. */
export function folderNavigation(pages: GuidePage[], labels?: GuidePlan["labels"]): NavigationItem[] {
  const guides = pages.filter(({ path }) => path !== HOME_PATH);
  return itemsIn(commonFolder(guides), guides, labels);
}

function commonFolder(pages: GuidePage[]): string {
  let folder = pages[0]?.path ?? "";
  do folder = folder.replace(/[^/]*\/?$/, "");
  while (!pages.every(({ path }) => path.startsWith(folder)));
  return folder;
}

/** `folder` is empty or ends with a slash. */
function itemsIn(folder: string, pages: GuidePage[], labels: GuidePlan["labels"]): NavigationItem[] {
  const groups = groupBy(pages, ({ path }) => /^[^/]*\/?/.exec(path.slice(folder.length))?.[0] ?? "");
  const entries = [...groups].map(([name, members]): Entry => {
    const own = members.find(({ path }) => path === folder + name || isIndex(path.slice(folder.length + name.length)));
    const label = labels?.get(folder + name.replace(/\/$/, ""));
    const others = members.filter((member) => member !== own);
    const item: NavigationItem = {
      title: label?.title ?? own?.parsed.frontMatter.label ?? own?.title ?? titleFromName(name),
      path: own?.path,
      url: (links) => own && links.toPath(own.path),
      isReference: false,
      children: itemsIn(folder + name, others, labels),
    };
    const order = label?.order ?? own?.parsed.frontMatter.order ?? (isIndex(name) ? -Infinity : Infinity);
    return { item, order, name: name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(9, "0")) };
  });
  return entries.sort((a, b) => a.order - b.order || compareOrdinal(a.name, b.name)).map(({ item }) => item);
}

export function isIndex(name: string): boolean {
  return name.replace(NUMBER_PREFIX, "") === "index.html";
}

/** `01-getting-started.html` gives `Getting started`. */
export function titleFromName(path: string): string {
  const words = posix.basename(path, ".html").replace(NUMBER_PREFIX, "").replace(/[-_]+/g, " ").trim();
  return capitalized(words);
}
