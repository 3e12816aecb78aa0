// A base class's virtual members against its subclasses: which inherit, override or hide each.

import { memoize } from "../../caching/memoize.ts";
import { narrower, reaches, widestLevel } from "../../model/access.ts";
import { isMember } from "../../model/kinds.ts";
import type { ApiSymbol, MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { type PageContext, type SiteContext, siteIndex } from "../context.ts";
import { derivedIndexOf } from "../type/inheritance.ts";
import { type Entry, entryOf, linkOf } from "./panel.ts";
import type { Matrix, MatrixCell } from "./view.ts";
import { seenBy, wordings } from "./wording.ts";

const MAX_SUBCLASSES = 16;
const MAX_MEMBERS = 30;
const MAX_WORDY_COLUMNS = 4;

/** The results of `slotOf`. Without them, a long chain of overrides would be walked once for each of its members. */
const knownSlotsIn = siteIndex(() => new Map<MemberSymbol, MemberSymbol>());

/** What a class declares for each slot that it overrides or hides. */
const redeclaredIn = siteIndex((site) =>
  memoize((type: TypeSymbol) => {
    const bySlot = new Map<ApiSymbol, MemberSymbol>();
    for (const member of type.members) {
      const replaced = member.overrides ?? member.hides;
      const slot = replaced && isMember(replaced) ? slotOf(replaced, site) : undefined;
      if (slot && !bySlot.has(slot)) bySlot.set(slot, member);
    }
    return bySlot;
  }),
);

/** The first known declaration in a line of overrides, which stands for all of them. */
export function slotOf(member: MemberSymbol, site: SiteContext): MemberSymbol {
  const knownSlots = knownSlotsIn(site);
  const line: MemberSymbol[] = [];
  let top = member;
  for (; top.overrides && !knownSlots.has(top); top = top.overrides) line.push(top);
  const slot = knownSlots.get(top) ?? top;
  for (const each of line) knownSlots.set(each, slot);
  return slot;
}

/** `subclasses` has the nearest first. There is no matrix where it would only say "inherits". */
export function matrixOf(type: TypeSymbol, members: Entry[], subclasses: Entry[], page: PageContext) {
  if (subclasses.length === 0) return undefined;
  const columns = inTreeOrder(type, new Set(subclasses.slice(0, MAX_SUBCLASSES).map((entry) => entry.symbol)), page);
  const redeclared = columns.map(redeclaredIn(page));
  function cellsOf({ symbol }: Entry): MatrixCell[] {
    const slot = isMember(symbol) ? slotOf(symbol, page) : symbol;
    return columns.map((column, index) => cellOf(column, redeclared[index]?.get(slot), page));
  }
  const varied = new Set(members.filter((entry) => cellsOf(entry).some(({ verb }) => verb && verb !== "inherits")));
  if (varied.size === 0) return undefined;

  const ordered = [...varied, ...members.filter((entry) => !varied.has(entry))];
  const rows = ordered.slice(0, MAX_MEMBERS).map((entry) => ({ cells: cellsOf(entry), ...linkOf(entry, page) }));
  const links = columns.map((column) => linkOf(entryOf(column), page));
  return {
    level: narrower(widestLevel(rows), widestLevel(links)),
    isDense: columns.length > MAX_WORDY_COLUMNS,
    subclasses: links,
    rows,
    more: omissions(ordered.slice(MAX_MEMBERS), subclasses.slice(MAX_SUBCLASSES), page),
  } satisfies Matrix;
}

/** Each subclass straight after its base. */
function inTreeOrder(type: TypeSymbol, chosen: ReadonlySet<ApiSymbol>, page: PageContext): TypeSymbol[] {
  const children = derivedIndexOf(page).derivedFrom(type);
  return children.filter((child) => chosen.has(child)).flatMap((child) => [child, ...inTreeOrder(child, chosen, page)]);
}

function cellOf(subclass: TypeSymbol, member: MemberSymbol | undefined, page: PageContext): MatrixCell {
  const level = levelOf(subclass);
  if (!member) return { verb: "inherits", level };
  const verb = member.overrides ? "overrides" : "hides";
  if (page.api.shows(member)) return { verb, href: page.links.toSymbol(member), level };
  if (reaches(page.api.access, levelOf(member))) return { level };
  // This reader cannot see the member. An override still runs, such as a sealed class's protected one,
  // whereas a `new` member hides nothing from a reader who cannot reach it.
  return { verb: member.overrides ? "overrides" : "inherits", level };
}

function omissions(members: Entry[], subclasses: Entry[], page: PageContext): Matrix["more"] {
  const { words } = page;
  return wordings((reader) => {
    const [rows, columns] = [seenBy(reader, members).length, seenBy(reader, subclasses).length];
    const counts = [
      ...(rows > 0 ? [words.say("matrix.moreMembers", { count: rows })] : []),
      ...(columns > 0 ? [words.say("matrix.moreSubclasses", { count: columns })] : []),
    ];
    return counts.length === 0 ? undefined : words.say("matrix.omitted", { counts: words.list(counts) });
  }, page);
}
