// The members that can be called on a type but are declared elsewhere: inherited ones and extensions.
// Thousands of pages can list the same member, so each is one line with one link.

import { posix } from "node:path";
import { memoize, remembering } from "../../caching/memoize.ts";
import { groupBy } from "../../collections/group.ts";
import { widestLevel } from "../../model/access.ts";
import { indexExtensions } from "../../model/extensions/extensions.ts";
import { type Substitution, selfType, substitutionOf } from "../../model/generics.ts";
import { nameOf, typeName } from "../../model/names.ts";
import { compareTypes, sortMembers } from "../../model/order.ts";
import { signatureOf } from "../../model/signature/signature.ts";
import type { MemberSymbol, NamedType, TypeSymbol } from "../../model/symbols.ts";
import { textOf } from "../../model/tokens.ts";
import { canBeDerivedFrom, levelOf, showsType } from "../../model/visibility.ts";
import { type PageContext, siteIndex } from "../context.ts";
import type { BorrowedGroup, BorrowedMember, BorrowedMembers } from "../view.ts";
import { inheritedBy } from "./inheritance.ts";

/** Past these, a page counts the rest. Otherwise a deep chain or a huge base would make a site's size quadratic. */
const MAX_MEMBERS = 400;
const MAX_GROUPS = 30;

/** A base's static members are called on the base. More than these would bury the rest, so they are only counted. */
const MAX_STATICS = 40;

/** Readers cannot guess that extensions exist, so a few are shown unfolded. */
const MAX_UNFOLDED_EXTENSIONS = 12;

/** Every C# programmer knows their members, so names are enough. */
const UNIVERSAL_BASES = new Set(["T:System.Object", "T:System.ValueType"]);

interface Source {
  from: NamedType;
  members: MemberSymbol[];
  /** How many more it has, which are not to be listed. */
  unlisted: number;
  isOpen: boolean;
  substitutionFor(member: MemberSymbol): Substitution | undefined;
}

const extensionIndexOf = siteIndex(({ api }) => indexExtensions(api));

/** The lines that have no type arguments to fill in, by the folder whose pages share them and their links. */
const plainLinesOf = siteIndex(() => memoize((_folder: string) => new Map<MemberSymbol, BorrowedMember>()));

export function inheritedView(type: TypeSymbol, page: PageContext): BorrowedMembers | undefined {
  if (type.kind === "enum" || type.kind === "delegate") return undefined;
  const { shows, access } = page.api;
  // Where nothing can derive from a type, only its own code can use the protected members that it inherits.
  const reachesProtected = canBeDerivedFrom(type) || access === "private";
  const isUsable = (member: MemberSymbol) => shows(member) && (reachesProtected || levelOf(member) !== "protected");
  const sources = inheritedBy(page)(type)
    .filter(({ from }) => showsType(shows, from))
    .map(({ from, members }): Source => {
      const substitution = substitutionOf(from);
      const shown = members.map((use) => use.member).filter(isUsable);
      const distinct = UNIVERSAL_BASES.has(from.symbol.id) ? firstOfEachName(shown) : shown;
      const listed = withoutManyStatics(distinct);
      const unlisted = distinct.length - listed.length;
      return { from, members: listed, unlisted, isOpen: false, substitutionFor: () => substitution };
    });
  return borrowedView("inherited-members", page.words.say("members.inherited"), sources, page);
}

export function extensionsView(type: TypeSymbol, page: PageContext): BorrowedMembers | undefined {
  const uses = extensionIndexOf(page).extensionsOf(type);
  const substitutions = new Map(uses.map((use) => [use.member, use.substitution]));
  const sources = [...groupBy(substitutions.keys(), (member) => member.container)].map(
    ([container, members]): Source => ({
      from: selfType(container),
      members,
      unlisted: 0,
      isOpen: uses.length <= MAX_UNFOLDED_EXTENSIONS,
      substitutionFor: (member) => substitutions.get(member),
    }),
  );
  sources.sort((a, b) => compareTypes(a.from.symbol, b.from.symbol));
  return borrowedView("extension-members", page.words.say("members.extensions"), sources, page);
}

function borrowedView(id: string, title: string, sources: Source[], page: PageContext): BorrowedMembers | undefined {
  const groups: BorrowedGroup[] = [];
  let room = MAX_MEMBERS;
  let omitted = 0;
  for (const source of sources) {
    const count = groups.length < MAX_GROUPS ? Math.min(room, source.members.length) : 0;
    if (count > 0) groups.push(groupView(source, count, page));
    room -= count;
    omitted += source.members.length - count + source.unlisted;
  }
  return groups.length === 0 ? undefined : { id, title, level: widestLevel(groups), groups, omitted };
}

function groupView(
  { from, members, isOpen, substitutionFor }: Source,
  count: number,
  page: PageContext,
): BorrowedGroup {
  const isBrief = UNIVERSAL_BASES.has(from.symbol.id);
  const known = plainLinesOf(page)(posix.dirname(page.path));
  const plainLine = remembering(known, (member) => printLine(member, undefined, page));
  const lines = sortMembers(members.slice(0, count), page.settings.memberOrder).map((member) => {
    if (isBrief) return briefLine(member, page);
    const substitution = substitutionFor(member);
    return substitution?.size ? printLine(member, substitution, page) : plainLine(member);
  });
  return { from: typeName(from), isBrief, isOpen, level: widestLevel(lines), members: lines };
}

function printLine(member: MemberSymbol, substitution: Substitution | undefined, page: PageContext): BorrowedMember {
  const tokens = signatureOf(asCalled(member), { reader: page.api, substitution });
  const nameIndex = tokens.findIndex((token) => token.kind === "name");
  return {
    before: textOf(tokens.slice(0, nameIndex)).replace(/^public /, ""),
    name: textOf(tokens.slice(nameIndex).slice(0, 1)),
    after: textOf(tokens.slice(nameIndex).slice(1)),
    href: page.links.toSymbol(member),
    level: levelOf(member),
  };
}

/** A classic extension method is called as if it were the type's own. */
function asCalled(member: MemberSymbol): MemberSymbol {
  if (!member.parameters[0]?.isThis) return member;
  const modifiers = member.modifiers.filter((modifier) => modifier !== "static");
  return { ...member, modifiers, parameters: member.parameters.slice(1) };
}

function briefLine(member: MemberSymbol, page: PageContext): BorrowedMember {
  return { before: "", name: nameOf(member), after: "", href: page.links.toSymbol(member), level: levelOf(member) };
}

function withoutManyStatics(members: MemberSymbol[]): MemberSymbol[] {
  const ofInstances = members.filter(({ modifiers }) => !modifiers.includes("static") && !modifiers.includes("const"));
  return members.length - ofInstances.length > MAX_STATICS ? ofInstances : members;
}

function firstOfEachName(members: readonly MemberSymbol[]): MemberSymbol[] {
  const named = groupBy(members, (member) => member.name);
  return [...named.values()].flatMap(([first]) => (first && first.kind !== "finalizer" ? [first] : []));
}
