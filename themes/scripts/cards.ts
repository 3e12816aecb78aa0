// The card with a symbol's signature and summary, shown while a link to it is hovered or has the keyboard's focus.

import { type Card, COLOURED_KINDS, cardKey, cardShard, TOKEN_MARK } from "../../src/site/browser/format.ts";
import { loadData } from "./data.ts";
import { element, html, linkAt, pageUrl, root, siteUrl } from "./page.ts";
import { say } from "./words.ts";

const CARD_ID = "csdoc-card";
const SHOW_DELAY_MS = 300;
/** Long enough for the pointer to cross from the link to the card. */
const HIDE_DELAY_MS = 200;
const GAP = 8;

let wanted: Element | null = null;
let timer: number | undefined;

export function startCards(): void {
  document.addEventListener("pointerover", ({ target, pointerType }) => {
    if (pointerType === "touch") return;
    if (target instanceof Element && target.closest(`#${CARD_ID}`)) want(describedLink());
    else want(linkAt(target));
  });
  html.addEventListener("pointerleave", () => want(null));
  document.addEventListener("focusin", ({ target }) => {
    const link = linkAt(target);
    want(link?.matches(":focus-visible") ? link : null);
  });
  document.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") dismiss();
  });
  document.addEventListener("click", ({ target }) => {
    if (linkAt(target)) dismiss();
  });
  addEventListener("resize", dismiss);
}

function want(link: Element | null): void {
  // A member's own heading has all that a card would say right under it.
  const next = link?.closest("main") && !link.closest("h1, h2, h3, .values dt") ? link : null;
  if (next === wanted) return;
  wanted = next;
  clearTimeout(timer);
  if (next && next === describedLink()) return;
  timer = next ? setTimeout(() => show(next), SHOW_DELAY_MS) : setTimeout(hide, HIDE_DELAY_MS);
}

function dismiss(): void {
  want(null);
  hide();
}

function describedLink(): Element | null {
  return document.querySelector(`[aria-describedby="${CARD_ID}"]`);
}

function hide(): void {
  describedLink()?.removeAttribute("aria-describedby");
  document.getElementById(CARD_ID)?.remove();
}

async function show(link: Element): Promise<void> {
  const box = await cardFor(link.getAttribute("href") ?? "");
  if (link !== wanted) return;
  hide();
  if (!box) return;
  link.closest("main")?.append(box);
  link.setAttribute("aria-describedby", CARD_ID);
  place(box, link.getBoundingClientRect());
}

async function cardFor(href: string): Promise<HTMLElement | undefined> {
  const url = URL.parse(href, siteUrl(pageUrl))?.href;
  const sidebar = await loadData("sidebar");
  if (!url || !sidebar?.references.some((folder) => url.startsWith(siteUrl(folder)))) return undefined;
  const fromRoot = url.slice(root.href.length);
  const [shard, key] = [cardShard(fromRoot, sidebar.cardShards), cardKey(fromRoot)];
  const data = await loadData(`cards-${shard}`);
  const card = data?.cards.find(([each]) => each === key);
  return data && card && cardElement(card, data.texts);
}

function cardElement([, owner, signature, summary, status]: Card, texts: readonly string[]): HTMLElement {
  const tokens = signature.split(TOKEN_MARK).map((part, index) => (index % 2 === 0 ? part : colouredToken(part)));
  return element(
    "div",
    { id: CARD_ID, class: "card", role: "tooltip" },
    element("small", {}, texts[owner] ?? "", status ? element("strong", { class: status }, say(`card.${status}`)) : ""),
    element("code", {}, ...tokens),
    texts[summary] ? element("p", {}, texts[summary]) : "",
  );
}

function colouredToken(marked: string): HTMLElement {
  return element("span", { class: COLOURED_KINDS.find((kind) => kind[0] === marked[0]) }, marked.slice(1));
}

/** Under the link, or over it where there is more room. */
function place(box: HTMLElement, link: DOMRect): void {
  const { width, height, left, top } = box.getBoundingClientRect();
  const roomBelow = innerHeight - link.bottom;
  const isAbove = roomBelow < height + GAP && link.top > roomBelow;
  const x = Math.max(GAP, Math.min(link.left, html.clientWidth - width - GAP));
  const y = isAbove ? link.top - height - GAP : link.bottom + GAP;
  box.style.translate = `${Math.round(x - left)}px ${Math.round(y - top)}px`;
}
