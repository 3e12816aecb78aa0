// What every panel is made of: a gist, which is the sentence that shows while it is folded, and rows of names.

import { groupBy } from "../../collections/group.ts";
import type { AccessLevel } from "../../model/access.ts";
import { widestLevel } from "../../model/access.ts";
import { labelOf, nameOf } from "../../model/names.ts";
import type { DeclaredSymbol, MemberSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import type { PlainKey } from "../../wording/catalogue.ts";
import type { Words } from "../../wording/words.ts";
import type { PageContext } from "../context.ts";
import { phraseOf } from "../symbol/phrase.ts";
import type { Chains, LevelledLink, Matrix, PanelItem, PanelRow, Wording } from "./view.ts";
import { type Say, seenBy, wordings } from "./wording.ts";

/** Past this many names, a row counts the rest. */
const MAX_ITEMS = 40;

export interface PanelDraft {
  id: string;
  title: string;
  /** The panel is hidden from a reader for whom this gives no sentence. */
  gist: Say;
  chains?: Chains;
  rows: (PanelRow | undefined)[];
  matrix?: Matrix;
  footnote?: string;
  /** It is true of most classes, so it is worth a line only beside other panels. */
  isCommonplace?: boolean;
}

/** A name in a row. It gets its link only if it is printed. */
export interface Entry {
  text: string;
  symbol: DeclaredSymbol;
  level: AccessLevel;
  note?: string;
  field?: MemberSymbol;
}

export interface RowHead {
  label: string;
  href?: string;
  aside?: string;
  /** How many names to print, if not the usual number. */
  limit?: number;
}

/** The keys of the rows' labels that have an aside. */
type LabelKey = { [Key in PlainKey]: `${Key}.aside` extends PlainKey ? Key : never }[PlainKey];

export function headOf(label: LabelKey, words: Words): RowHead {
  return { label: words.say(label), aside: words.say(`${label}.aside`) };
}

export function entryOf(symbol: DeclaredSymbol, text = nameOf(symbol), note?: string): Entry {
  return { text, symbol, level: levelOf(symbol), note };
}

/** One entry for each name. It stands for the overload that the most readers see. */
export function entriesByName(members: readonly MemberSymbol[], textOf: (member: MemberSymbol) => string = nameOf) {
  return [...groupBy(members, textOf)].flatMap(([text, overloads]) => {
    const entries = overloads.map((member) => entryOf(member, text));
    const level = widestLevel(entries);
    return entries.find((entry) => entry.level === level) ?? [];
  });
}

/** Makes entries that have a parameter list only where the name alone is unclear among `members`. */
export function entriesAmong(members: readonly MemberSymbol[]): (member: MemberSymbol) => Entry {
  const namesakes = groupBy(members, (member) => member.name);
  return (member) => {
    const isClear = member.kind !== "indexer" && namesakes.get(member.name)?.length === 1;
    return entryOf(member, isClear ? nameOf(member) : labelOf(member));
  };
}

export function rowOf(head: RowHead, entries: readonly Entry[], page: PageContext): PanelRow | undefined {
  if (entries.length === 0) return undefined;
  const limit = head.limit ?? MAX_ITEMS;
  return {
    label: { text: head.label, href: head.href },
    aside: head.aside ? phraseOf(head.aside) : undefined,
    level: widestLevel(entries),
    items: entries.slice(0, limit).map((entry) => itemOf(entry, page)),
    more: moreOf(entries.slice(limit), page),
  };
}

/** Counts what a cap has left out. */
export function moreOf(omitted: readonly { level: AccessLevel }[], page: PageContext): Wording[] {
  if (omitted.length === 0) return [];
  return wordings((reader) => {
    const count = seenBy(reader, omitted).length;
    return count === 0 ? undefined : page.words.say("anatomy.moreInRow", { count });
  }, page);
}

export function linkOf({ text, symbol, level }: Entry, page: PageContext): LevelledLink {
  return { text, href: page.links.toSymbol(symbol), level };
}

function itemOf(entry: Entry, page: PageContext): PanelItem {
  const { text, href, level } = linkOf(entry, page);
  return { text, href, level, note: entry.note, field: entry.field && linkOf(entryOf(entry.field), page) };
}
