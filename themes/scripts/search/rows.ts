// The rows of the search dialog. Laying them out takes longer than finding them, so only those in view are drawn, and
// one that the next key leaves unchanged stays in the page.
import type { Result } from "./best.ts";
import { resultElement } from "./result.ts";

/** One more than fit in the dialog. */
const BATCH = 12;

export class Rows {
  readonly #list: HTMLElement;
  /** Watches the last row, to draw more when it comes into view. */
  readonly #observer = new IntersectionObserver((changes) => {
    if (changes.some(({ isIntersecting }) => isIntersecting)) this.#draw(this.#list.childElementCount + BATCH);
  });
  /** By their markup. */
  #drawn = new Map<string, HTMLElement>();
  #results: readonly Result[] = [];
  #query = "";

  constructor(list: HTMLElement) {
    this.#list = list;
  }

  show(results: readonly Result[], query: string): void {
    this.#results = results;
    this.#query = query;
    this.#draw(BATCH);
  }

  drawAll(): void {
    if (this.#list.childElementCount < this.#results.length) this.#draw(this.#results.length);
  }

  #draw(count: number): void {
    const wanted = new Map<string, HTMLElement>();
    for (const result of this.#results.slice(0, count)) {
      const row = resultElement(result, this.#query);
      const markup = row.outerHTML;
      wanted.set(markup, this.#drawn.get(markup) ?? row);
    }
    for (const [markup, row] of this.#drawn) if (!wanted.has(markup)) row.remove();
    this.#drawn = wanted;

    const rows = [...wanted.values()];
    for (const [index, row] of rows.entries()) {
      const present = this.#list.children.item(index);
      if (present !== row) this.#list.insertBefore(row, present);
      row.ariaPosInSet = String(index + 1);
      row.ariaSetSize = String(this.#results.length);
    }
    this.#observer.disconnect();
    const last = rows.at(-1);
    if (last && count < this.#results.length) this.#observer.observe(last);
  }
}
