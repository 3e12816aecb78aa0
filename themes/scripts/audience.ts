// The audience switch. It sets `data-audience` on the root, and the style sheet hides each `data-level` beyond it.
import { ACCESS_LEVELS } from "../../src/model/access.ts";
import type { Level } from "../../src/site/browser/format.ts";
import { onChoiceElsewhere, recall, remember } from "./choices.ts";
import { html } from "./page.ts";

const EVERYTHING = ACCESS_LEVELS.length - 1;
const listeners: (() => void)[] = [];

export function audience(): Level {
  return levelNamed(html.dataset.audience) ?? EVERYTHING;
}

export function onAudienceChange(listener: () => void): void {
  listeners.push(listener);
}

export function restoreAudience(): void {
  setAudience(levelNamed(recall("audience")) ?? EVERYTHING);
}

export function startAudience(): void {
  const select = document.querySelector<HTMLSelectElement>("#csdoc-audience");
  // Sites on one host share what is remembered, and a page without the switch could never undo it.
  if (!select || !hasEffect(select)) {
    (select?.closest("label") ?? select)?.remove();
    setAudience(EVERYTHING);
    return;
  }

  onAudienceChange(() => {
    select.selectedIndex = Math.min(audience(), select.length - 1);
  });
  select.addEventListener("change", () => {
    setAudience(select.selectedIndex);
    remember("audience", select.value);
  });

  // A page that the reader has come to is never empty.
  const restore = () => setAudience(Math.max(levelNamed(recall("audience")) ?? EVERYTHING, pageLevel(select)));
  onChoiceElsewhere("audience", restore);
  restore();
}

/** Widens the audience, on this page only, until it sees an element. */
export function admit(target: Element): void {
  const level = levelOf(target);
  if (level > audience()) setAudience(level);
}

/** The first audience that sees an element. */
export function levelOf(target: Element): Level {
  const marked = target.closest("[data-level]");
  if (!marked) return 0;
  const own = levelNamed(marked.getAttribute("data-level")) ?? 0;
  return marked.parentElement ? Math.max(own, levelOf(marked.parentElement)) : own;
}

/** With internal symbols in the site, it also changes every page's sidebar. */
function hasEffect(select: HTMLSelectElement): boolean {
  return select.length > 2 || document.querySelector(`main [data-level]:not([data-level="public"])`) !== null;
}

function pageLevel(select: HTMLSelectElement): Level {
  const groups = [...document.querySelectorAll(".page-namespace .group")];
  return levelNamed(select.dataset.pageLevel) ?? (groups.length === 0 ? 0 : Math.min(...groups.map(levelOf)));
}

function setAudience(level: Level): void {
  html.dataset.audience = ACCESS_LEVELS[level];
  for (const listener of listeners) listener();
}

function levelNamed(name: string | null | undefined): Level | undefined {
  const names: readonly string[] = ACCESS_LEVELS;
  return name && names.includes(name) ? names.indexOf(name) : undefined;
}
