// Three-valued logic for questions about types: where a type is unresolved, the answer may be unknown.

export type Verdict = "yes" | "no" | "unknown";

export function verdictOf(holds: boolean): Verdict {
  return holds ? "yes" : "no";
}

export function anyHolds<Item>(items: readonly Item[], judge: (item: Item, index: number) => Verdict): Verdict {
  return decide(items, judge, "yes", "no");
}

export function allHold<Item>(items: readonly Item[], judge: (item: Item, index: number) => Verdict): Verdict {
  return decide(items, judge, "no", "yes");
}

function decide<Item>(
  items: readonly Item[],
  judge: (item: Item, index: number) => Verdict,
  decisive: Verdict,
  otherwise: Verdict,
): Verdict {
  let result = otherwise;
  for (const [index, item] of items.entries()) {
    const verdict = judge(item, index);
    if (verdict === decisive) return verdict;
    if (verdict === "unknown") result = verdict;
  }
  return result;
}
