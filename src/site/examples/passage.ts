// A piece of bound C# that may be quoted: a file of a sample or a test, or a block of a guide.

import type { ClientKind } from "../../model/clients.ts";
import type { BoundText, Holder, Span, Use } from "../../model/uses.ts";
import type { Tokens } from "../../syntax/scan/tokens.ts";

export interface Passage extends BoundText {
  origin: Origin;
  tokens(): Tokens;
}

export type Origin = { kind: ClientKind; file: string } | GuideOrigin;

interface GuideOrigin {
  kind: "guide";
  /** From the site's root. */
  path: string;
  title: string;
  /** The id of the heading above the block. */
  anchor?: string;
  /** What the guide says between the last heading or block and this one. */
  lead: string;
}

export interface Occurrence {
  passage: Passage;
  use: Use;
}

export function usesIn({ uses }: BoundText, { start, end }: Span): Use[] {
  return uses.slice(firstFrom(uses, start), firstFrom(uses, end));
}

/** The first few statements that follow one in its member, of those that name a type or a member. */
export function statementsAfter({ start, end }: Holder, { uses }: BoundText, most: number): Holder[] {
  const owner = uses[firstFrom(uses, start)]?.owner;
  const found = new Set<Holder>();
  for (let index = firstFrom(uses, end); found.size < most; index++) {
    const use = uses[index];
    if (!use || use.owner !== owner) break;
    if (use.statement && use.statement.start >= end) found.add(use.statement);
  }
  return [...found];
}

function firstFrom(uses: readonly Use[], offset: number): number {
  let [low, high] = [0, uses.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((uses[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
