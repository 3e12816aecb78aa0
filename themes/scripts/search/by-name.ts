// Finds entries by their dotted names. A name is judged at most once, and only the entries of a match are visited.
import type { Best } from "./best.ts";
import type { Entry, EntryName } from "./entries.ts";
import { COST, type Name, parseName } from "./names.ts";
import type { SearchIndex } from "./search-index.ts";

type Matcher = (query: Name, name: Name) => number | undefined;
type NameCost = (name: EntryName) => number;

const UNKNOWN = -1;
const NO_MATCH = 10_000;
const OTHER_CASE_COST = 1;
/** For each namespace or outer type that a dotted query leaves out. */
const PASSED_OVER_COST = 5;

export function findByName(parts: readonly string[], match: Matcher, index: SearchIndex, best: Best): void {
  // It is empty in `Duration.`, which then lists all that is in `Duration`.
  const typed = parts.at(-1) ?? "";
  const query = parseName(typed);

  function offer(entry: Entry, own: number, outer: number): void {
    const isSameCase = own === COST.exact && entry.title.includes(typed);
    best.offer(entry, own + outer + (isSameCase ? 0 : OTHER_CASE_COST));
  }

  if (parts.length === 1) {
    const isSpaced = typed.includes(" ");
    for (const name of index.names.values()) {
      const own = match(query, name);
      if (own === undefined) continue;
      // An extension method is sought without its verb: `lazy loading` for `UseLazyLoadingProxies`.
      const asExtension =
        isSpaced && name.folded.startsWith(query.folded, name.starts[1]) ? Math.min(own, COST.spoken) : own;
      if (asExtension > best.limit) continue;
      for (const entry of name.entries) {
        // A constructor has its type's name, and would follow every type that is found.
        if (entry.kind !== "constructor") offer(entry, entry.role === "extension" ? asExtension : own, 0);
      }
    }
    return;
  }

  const ownCost = costsFor(query, match, index.names.size);
  const qualifiers = parts.slice(0, -1).map((part) => costsFor(parseName(part), match, index.names.size));
  for (const siblings of index.siblings) {
    const outer = qualifiersCost(qualifiers, siblings[0]);
    if (outer === NO_MATCH || outer > best.limit) continue;
    for (const entry of siblings) {
      const own = ownCost(entry.name);
      // Else any two words of a type's name would find its constructor.
      if (entry.kind === "constructor" ? own <= COST.prefix : own !== NO_MATCH) offer(entry, own, outer);
    }
  }
}

function costsFor(query: Name, match: Matcher, nameCount: number): NameCost {
  const known = new Int16Array(nameCount).fill(UNKNOWN);
  return (name) => {
    if (known[name.id] === UNKNOWN) known[name.id] = match(query, name) ?? NO_MATCH;
    return known[name.id] ?? NO_MATCH;
  };
}

/** From the inside out. A member's first qualifier is its type, but namespaces may be passed over. */
function qualifiersCost(qualifiers: readonly NameCost[], entry: Entry): number {
  let left = qualifiers.length;
  let total = 0;
  for (let outer: Entry | undefined = entry; outer; outer = outer.parent) {
    for (let index = outer.names.length - (outer === entry ? 2 : 1); index >= 0; index--) {
      const name = outer.names[index];
      const cost = (name && qualifiers[left - 1]?.(name)) ?? NO_MATCH;
      total += cost === NO_MATCH ? PASSED_OVER_COST : cost;
      if (cost !== NO_MATCH && --left === 0) return total;
    }
    if (outer !== entry && outer.group === "type" && left === qualifiers.length) break;
  }
  return NO_MATCH;
}
