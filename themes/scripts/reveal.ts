// Shows what a link leads to, whatever hides it: a fold, a tab, the filter or the audience switch.
import { admit } from "./audience.ts";
import { unfilterList } from "./list-filter.ts";
import { unfilter } from "./member-filter.ts";
import { linkAt, targetOf } from "./page.ts";

export function startReveal(): void {
  reveal(location.hash);
  addEventListener("hashchange", () => reveal(location.hash));
  // A link to where the address already points changes no hash.
  document.addEventListener("click", ({ target }) => {
    const link = linkAt(target);
    if (link instanceof HTMLAnchorElement && link.href === location.href) reveal(link.hash);
  });
  addEventListener("beforeprint", unfoldForPrint);
}

function reveal(hash: string): void {
  const target = targetOf(hash);
  if (!target) return;
  const wasHidden = !target.checkVisibility();
  admit(target);
  unfilter(target);
  unfilterList(target);
  for (let outer: Element | null = target; outer; outer = outer.parentElement) {
    if (outer instanceof HTMLDetailsElement) outer.open = true;
    if (outer.matches(".tab-panel")) selectTab(outer);
  }
  if (wasHidden) target.scrollIntoView();
}

/** A panel follows the label that holds, or stands for, its radio button. */
function selectTab(panel: Element): void {
  const label = panel.previousElementSibling;
  if (label instanceof HTMLLabelElement && label.control instanceof HTMLInputElement) label.control.checked = true;
}

/** Paper has no folds to open. */
function unfoldForPrint(): void {
  for (const details of document.querySelectorAll<HTMLDetailsElement>("main details:not([open])")) {
    details.open = true;
    addEventListener("afterprint", () => details.removeAttribute("open"), { once: true });
  }
}
