// Marks the part of the page that is being read in its outline.
import { onAudienceChange } from "./audience.ts";
import { html, scrollWithin, targetOf } from "./page.ts";

/** How far below where a link puts its target a part counts as reached. */
const SLACK = 24;

export function startOutline(): void {
  const outline = document.querySelector(".outline");
  if (!outline) return;
  const parts = [...outline.querySelectorAll("a")].flatMap((link) => {
    const target = targetOf(link.hash);
    return target ? [{ link, target }] : [];
  });
  let marked: Element | undefined;
  let frame = 0;

  const mark = () => {
    if (!outline.checkVisibility()) return;
    const shown = parts.filter(({ target }) => target.checkVisibility());
    const current = currentOf(shown)?.link;
    if (current === marked) return;
    marked?.removeAttribute("aria-current");
    current?.setAttribute("aria-current", "location");
    marked = current;
    if (current) scrollWithin(outline, current);
  };
  const markSoon = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(mark);
  };

  for (const event of ["scroll", "resize", "hashchange", "input"]) addEventListener(event, markSoon, { passive: true });
  onAudienceChange(markSoon);
  markSoon();
}

function currentOf<Part extends { target: Element }>(parts: readonly Part[]): Part | undefined {
  const topOf = ({ target }: Part) => target.getBoundingClientRect().top;
  const line = (Number.parseFloat(getComputedStyle(html).scrollPaddingTop) || 0) + SLACK;
  const reached = parts.findLast((part) => topOf(part) <= line);
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= html.scrollHeight - 1;
  if (!isAtEnd) return reached;
  // The last parts cannot scroll to the top.
  return parts.find((part) => part.target.matches(":target") && topOf(part) >= 0) ?? parts.at(-1);
}
