// How much of what the reader sees has a summary.

import { compareOrdinal } from "../collections/compare.ts";
import { groupBy } from "../collections/group.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { Api } from "../model/api.ts";
import { isMember } from "../model/kinds.ts";
import type { DeclaredSymbol } from "../model/symbols.ts";
import { checkRules } from "./rules.ts";

export interface Tally {
  documented: number;
  total: number;
  /** Rounded down to a tenth, so that 100 means all. */
  percent: number;
}

export interface Coverage extends Tally {
  namespaces: (Tally & { name: string })[];
}

/** Inherited text counts, even where csdoc cannot read it. */
export function hasSummary(symbol: DeclaredSymbol, api: Api): boolean {
  const doc = api.docOf(symbol);
  return doc?.summary !== undefined || doc?.isIncomplete === true;
}

export function measureCoverage(
  symbols: readonly DeclaredSymbol[],
  withSummary: ReadonlySet<DeclaredSymbol>,
): Coverage {
  function tally(counted: typeof symbols): Tally {
    const documented = counted.filter((symbol) => withSummary.has(symbol)).length;
    const total = counted.length;
    return { documented, total, percent: total === 0 ? 100 : Math.floor((documented * 1000) / total) / 10 };
  }
  const byNamespace = groupBy(symbols, (symbol) => (isMember(symbol) ? symbol.container : symbol).namespace);
  const namespaces = [...byNamespace].map(([name, members]) => ({ name, ...tally(members) }));
  return { ...tally(symbols), namespaces: namespaces.sort((a, b) => compareOrdinal(a.name, b.name)) };
}

export function checkCoverage({ documented, total, percent }: Coverage, minimum: number, report: Report): void {
  // The 1e-9 absorbs floating-point error, which could otherwise round an exact result up by one.
  const lacking = Math.ceil((minimum * total) / 100 - 1e-9) - documented;
  if (lacking <= 0) return;
  report({
    rule: checkRules.lowCoverage,
    message: `Coverage is ${percent}%, below the minimum of ${minimum}%.`,
    remedy: `Give ${lacking} more of the ${total} symbols a summary.`,
  });
}
