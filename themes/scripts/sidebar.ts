// The sidebar: the guides' tree on their pages, and the API's on the others.
import { dataPath, type SidebarLink } from "../../src/site/browser/format.ts";
import { apiTree } from "./api-tree.ts";
import { makeBranch, sidebarLink } from "./branches.ts";
import { loadData } from "./data.ts";
import { element, pageUrl, scrollWithin, siteUrl } from "./page.ts";

/** A list of guides with no more than this many links is not folded. */
const FEW_LINKS = 20;
const SCROLL_KEY = "csdoc-sidebar-scroll";

export async function startSidebar(): Promise<void> {
  const sidebar = document.getElementById("csdoc-sidebar");
  if (!sidebar) return;
  // The build says which sidebar a page has by the data that it loads.
  if ([...document.scripts].some(({ src }) => src === siteUrl(dataPath("guides")))) {
    const tree = (await loadData("guides"))?.find(({ pages }) => pages.includes(pageUrl));
    if (tree) sidebar.querySelector("ul")?.replaceWith(linkList(tree.links));
    foldLinks(sidebar);
  } else {
    const data = await loadData("sidebar");
    if (data) sidebar.append(...apiTree(data));
  }
  keepScroll(sidebar);
  showCurrent(sidebar);
}

export function showCurrent(sidebar: Element): void {
  const current = sidebar.querySelector("[aria-current]");
  if (current) scrollWithin(sidebar, current);
}

function linkList(links: readonly SidebarLink[]): HTMLElement {
  const items = links.map(({ text, href, children }) =>
    element("li", {}, sidebarLink(href, text), children ? linkList(children) : ""),
  );
  return element("ul", {}, ...items);
}

function foldLinks(sidebar: Element): void {
  const areFew = sidebar.querySelectorAll("li").length <= FEW_LINKS;
  for (const list of sidebar.querySelectorAll<HTMLElement>("li > ul:has(li)")) {
    const item = list.parentElement;
    if (item) makeBranch(item, areFew || item.querySelector("[aria-current]") !== null, () => list);
  }
}

/** The sidebar stays where it was while the reader goes from one of its links to the next. */
function keepScroll(sidebar: Element): void {
  try {
    const storage = sessionStorage;
    sidebar.scrollTop = Number(storage.getItem(SCROLL_KEY));
    storage.removeItem(SCROLL_KEY);
    sidebar.addEventListener("click", () => storage.setItem(SCROLL_KEY, String(sidebar.scrollTop)));
  } catch {
    // Without storage it starts at the current page.
  }
}
