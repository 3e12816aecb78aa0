// A piece of bound C# that may be quoted: a file of a sample or a test, or a block of a guide.

import { bisect } from "../../collections/bisect.ts";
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

/** The next statement in the same member that names a type or a member. */
export function statementAfter({ start, end }: Holder, { uses }: BoundText): Holder | undefined {
  const next = uses[firstFrom(uses, end)];
  const isInSameMember = next?.owner === uses[firstFrom(uses, start)]?.owner;
  return isInSameMember && next?.statement && next.statement.start >= end ? next.statement : undefined;
}

function firstFrom(uses: readonly Use[], offset: number): number {
  return bisect(uses.length, (index) => (uses[index]?.start ?? offset) < offset);
}
