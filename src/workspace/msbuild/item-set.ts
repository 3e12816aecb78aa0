// The items of one type, indexed by path: a project may update or remove thousands of them one by one.
import { addToGroup } from "../../collections/group.ts";
import type { Place } from "../../diagnostics/diagnostic.ts";
import { Unevaluable } from "./text.ts";
import { matches, type Pattern } from "./wildcards.ts";

const MAX_ITEMS = 100_000;

export interface Item {
  /** Unescaped. */
  identity: string;
  /** The identity as an absolute path. */
  path: string;
  /** Unescaped values, by their name in lower case. */
  metadata: Map<string, string>;
  /** The element that included it. */
  place?: Place;
}

export class ItemSet {
  readonly #inOrder = new Set<Item>();
  readonly #byPath = new Map<string, Item[]>();

  all(): Item[] {
    return [...this.#inOrder];
  }

  add(item: Item): void {
    if (this.#inOrder.size >= MAX_ITEMS) throw new Unevaluable(`a list of more than ${MAX_ITEMS} items`);
    this.#inOrder.add(item);
    addToGroup(this.#byPath, item.path.toLowerCase(), item);
  }

  matching(pattern: Pattern): Item[] {
    if (pattern.names.length === 0) return this.#byPath.get(pattern.base.toLowerCase()) ?? [];
    return this.all().filter((item) => matches(pattern, item.path));
  }

  remove(pattern: Pattern): void {
    for (const item of this.matching(pattern)) {
      this.#inOrder.delete(item);
      this.#byPath.delete(item.path.toLowerCase());
    }
  }
}
