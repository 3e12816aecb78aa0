// The links and folds that both sidebars are made of.
import { element, pageUrl, siteUrl, wrappable } from "./page.ts";

/** `url` is from the site's root. */
export function sidebarLink(url: string | undefined, text: string): HTMLElement {
  const pieces = wrappable(text);
  if (url === undefined) return element("span", {}, ...pieces);
  const href = siteUrl(url);
  return element("a", { href, "aria-current": href === siteUrl(pageUrl) ? "page" : undefined }, ...pieces);
}

/** Gives an item a button that folds its list, which is made when it is first needed. */
export function makeBranch(item: HTMLElement, startsOpen: boolean, makeList: () => HTMLElement): void {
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
