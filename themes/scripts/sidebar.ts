// The sidebar: guides, then namespaces that unfold to their types. Only what is unfolded is ever put in the page.
import { ACCESS_LEVELS } from "../../src/model/access.ts";
import {
  type SidebarData,
  type SidebarLink,
  type SidebarNamespace,
  type SidebarType,
  usualUrl,
} from "../../src/site/browser/format.ts";
import { loadData } from "./data.ts";
import { element, pageUrl, scrollWithin, siteUrl } from "./page.ts";

/** How many of a namespace's types are added at a time. */
const BATCH = 300;
/** A list of guides with no more than this many links is not folded. */
const FEW_LINKS = 20;
const SCROLL_KEY = "csdoc-sidebar-scroll";

export async function startSidebar(): Promise<void> {
  const sidebar = document.getElementById("csdoc-sidebar");
  const data = sidebar && (await loadData("sidebar"));
  if (!data) return;

  const isGuide = document.body.classList.contains("page-guide");
  if (!isGuide && data.links.length > 0) sidebar.replaceChildren(linkList(data.links, siteUrl(data.linksBase)));
  foldLinks(sidebar);
  const namespaces = data.references.length > 1 ? namespacesHere(data) : data.namespaces;
  if (namespaces.length > 0) {
    sidebar.append(element("p", { class: "sidebar-heading" }, "Namespaces"), namespaceList(namespaces));
  }
  keepScroll(sidebar);
  showCurrent(sidebar);
}

export function showCurrent(sidebar: Element): void {
  const current = sidebar.querySelector("[aria-current]");
  if (current) scrollWithin(sidebar, current);
}

/** Of several references, a page lists only the one in its own folder. */
function namespacesHere({ namespaces }: SidebarData): SidebarNamespace[] {
  const folderOf = (url: string) => url.slice(0, url.lastIndexOf("/") + 1);
  return namespaces.flatMap(([name, url, level, types]): SidebarNamespace[] => {
    const own = types.filter((type) => folderOf(typeUrl(type, name)) === folderOf(pageUrl));
    return own.length > 0 ? [[name, url, level, own]] : [];
  });
}

function linkList(links: readonly SidebarLink[], base: string): HTMLElement {
  const items = links.map(({ text, href, children }) => {
    const label = href === undefined ? element("span", {}, text) : link(new URL(href, base).href, text);
    return element("li", {}, label, children ? linkList(children, base) : "");
  });
  return element("ul", {}, ...items);
}

function foldLinks(sidebar: Element): void {
  const areFew = sidebar.querySelectorAll("li").length <= FEW_LINKS;
  for (const list of sidebar.querySelectorAll<HTMLElement>("li > ul:has(li)")) {
    const item = list.parentElement;
    if (item) makeBranch(item, areFew || item.querySelector("[aria-current]") !== null, () => list);
  }
}

/** A namespace under another is indented, and named by what it adds. */
function namespaceList(namespaces: readonly SidebarNamespace[]): HTMLElement {
  const list = element("ul", { class: "namespaces" });
  let above: string[] = [];
  for (const [name, url, level, types] of namespaces) {
    above = above.filter((outer) => name.startsWith(`${outer}.`));
    const parent = above.at(-1);
    const label = link(siteUrl(url || usualUrl(name)), parent ? name.slice(parent.length) : name);
    label.title = name;
    const item = element("li", { "data-level": ACCESS_LEVELS[level] }, label);
    item.style.setProperty("--depth", String(above.length));

    const current = types.findIndex((type) => typeUrl(type, name) === pageUrl);
    const isOpen = current >= 0 || label.hasAttribute("aria-current") || namespaces.length === 1;
    makeBranch(item, isOpen, () => item.appendChild(typeList(types, name, current)));
    list.append(item);
    above.push(name);
  }
  return list;
}

/** It starts with the types around the current one. */
function typeList(types: readonly SidebarType[], namespace: string, current: number): HTMLElement {
  const items = (from: number, to: number) => types.slice(from, to).map((type) => typeItem(type, namespace));

  /** Stands for the types from `from` to `to`, and gives way to those of them that are next to the others. */
  function more(from: number, to: number, side: "before" | "after"): HTMLElement[] {
    if (from >= to) return [];
    const button = element("button", { type: "button", class: "more" }, `${to - from} more`);
    const item = element("li", {}, button);
    button.addEventListener("click", () => {
      const start = side === "before" ? Math.max(from, to - BATCH) : from;
      const added = items(start, Math.min(to, start + BATCH));
      item.replaceWith(...more(from, start, side), ...added, ...more(start + BATCH, to, side));
      added
        .at(side === "before" ? -1 : 0)
        ?.querySelector("a")
        ?.focus();
    });
    return [item];
  }

  const start = types.length <= BATCH ? 0 : Math.max(0, current - BATCH / 2);
  const end = start + BATCH;
  return element("ul", {}, ...more(0, start, "before"), ...items(start, end), ...more(end, types.length, "after"));
}

function typeItem(type: SidebarType, namespace: string): HTMLElement {
  const [name, , level, kind] = type;
  const label = link(siteUrl(typeUrl(type, namespace)), name);
  label.dataset.kind = kind;
  return element("li", { "data-level": ACCESS_LEVELS[level] }, label);
}

function typeUrl([name, url]: SidebarType, namespace: string): string {
  return url || usualUrl(namespace, name);
}

/** A long name breaks between its words. */
function link(href: string, text: string): HTMLAnchorElement {
  const pieces = text.split(/(?<=\p{Ll})(?=[\p{Lu}.<])/u).flatMap((piece) => [piece, element("wbr")]);
  return element("a", { href, "aria-current": href === siteUrl(pageUrl) ? "page" : undefined }, ...pieces);
}

/** Gives an item a button that folds its list, which is made when it is first needed. */
function makeBranch(item: HTMLElement, startsOpen: boolean, makeList: () => HTMLElement): void {
  const label = item.firstElementChild;
  const button = element("button", { type: "button", class: "twist", "aria-label": label?.textContent ?? "" });
  let list = item.querySelector<HTMLElement>("ul");

  function setOpen(isOpen: boolean): void {
    button.setAttribute("aria-expanded", String(isOpen));
    if (isOpen) list ??= makeList();
    if (list) list.hidden = !isOpen;
  }
  const toggle = () => setOpen(button.getAttribute("aria-expanded") !== "true");

  button.addEventListener("click", toggle);
  if (label?.tagName === "SPAN") label.addEventListener("click", toggle);
  item.classList.add("branch");
  label?.after(button);
  setOpen(startsOpen);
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
