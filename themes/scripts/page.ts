// The page that the script is on, and how to add to it.
import { wordsOfName } from "../../src/site/browser/format.ts";

export const html = document.documentElement;

/** The site's root. */
export const root = new URL(html.dataset.root ?? "./", location.href);

/** A file of the site, from a URL that is relative to its root. */
export function siteUrl(url: string): string {
  return new URL(url, root).href;
}

/** A path as a URL. */
export function encodePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

/** This page from the site's root. The address may differ, as hosts drop `.html` and `index.html`. */
export const pageUrl = encodePath(html.dataset.path ?? "");

/** Strings become text, so nothing that a library's author wrote is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | undefined> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) made.setAttribute(name, value);
  }
  made.append(...children);
  return made;
}

/** A name that breaks between its words, where it is too long for a line. */
export function wrappable(name: string): (Node | string)[] {
  return wordsOfName(name).flatMap((word, index) => (index === 0 ? [word] : [element("wbr"), word]));
}

/** The element that a fragment such as `#methods` leads to. */
export function targetOf(hash: string): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    // A stray `%` names nothing.
    return null;
  }
}

export function linkAt(target: EventTarget | null): HTMLAnchorElement | SVGAElement | null {
  return target instanceof Element ? target.closest<HTMLAnchorElement | SVGAElement>("a[href]") : null;
}

/** Scrolls a panel, and never the page, so that an element in it is in view. */
export function scrollWithin(panel: Element, item: Element): void {
  const outer = panel.getBoundingClientRect();
  const inner = item.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) panel.scrollTop += inner.top - outer.top - outer.height / 3;
}

/** Has a click beside a modal dialog close it. */
export function closeOnBackdrop(dialog: HTMLDialogElement): void {
  dialog.addEventListener("click", (event) => {
    if (event.target === dialog) dialog.close();
  });
}

/** Tells screen readers of something that happened. */
export function announce(message: string): void {
  document.getElementById("csdoc-status")?.replaceChildren(message);
}
