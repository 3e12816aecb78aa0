// Deriving from it: what a subclass must, may and cannot override.

import { groupBy } from "../../collections/group.ts";
import { type AccessLevel, reaches, widestLevel } from "../../model/access.ts";
import { baseChain } from "../../model/hierarchy.ts";
import { sortMembers } from "../../model/order.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { canBeDerivedFrom, levelOf } from "../../model/visibility.ts";
import type { Words } from "../../wording/words.ts";
import type { PageContext } from "../context.ts";
import { asCode } from "../symbol/phrase.ts";
import { inheritedBy } from "../type/inheritance.ts";
import { constructorsOf } from "./chains.ts";
import { descendantsOf } from "./family.ts";
import { matrixOf, slotOf } from "./matrix.ts";
import { type Entry, entriesAmong, entryOf, headOf, type PanelDraft, rowOf } from "./panel.ts";
import { isShort, named, namedAmong, seenBy, sentenceOf } from "./wording.ts";

type Duty = "must" | "may" | "sealed" | "fixed";

const OVERRIDABLE_KINDS = new Set(["method", "property", "indexer", "event", "operator"]);
const OBJECT_METHOD = /\.(ToString|GetHashCode|Equals\(System\.Object\))$/;

/** How many members that cannot be overridden are listed. They matter least to the author of a subclass. */
const MAX_FIXED = 16;

/** How many inherited ones that may be overridden are listed. "Inherited members" has them all. */
const MAX_INHERITED = 12;

export function derivingPanel(type: TypeSymbol, page: PageContext): PanelDraft | undefined {
  if (type.kind !== "class" || !canBeDerivedFrom(type) || !reaches(page.api.access, "protected")) return undefined;
  const members = instanceMembers(type, page);
  const shown = members.filter(page.api.shows);
  const overridable = shown.filter((member) => dutyOf(member) === "must" || dutyOf(member) === "may");
  const subclasses = descendantsOf(type, page).map((subclass) => entryOf(subclass));
  // Every exception inherits virtual members from the platform, and few are meant as bases.
  const offersOwn = overridable.some((member) => slotOf(member, page).assembly.origin === "source");
  const invites = offersOwn || type.modifiers.includes("abstract");
  if (!invites && subclasses.length === 0) return undefined;

  const { words } = page;
  const entryFor = entriesAmong(shown);
  const duties = groupBy(shown, dutyOf);
  const entriesOf = (duty: Duty) => duties.get(duty)?.map(entryFor) ?? [];
  const must = entriesOf("must");
  const may = entriesOf("may").sort((a, b) => Number(isHook(b)) - Number(isHook(a)));
  const isOwn = ({ symbol }: Entry) => symbol.container === type;
  const obstacle = obstacleOf(type, members, words);
  const matrix = matrixOf(type, [...must, ...may], subclasses, page);
  if (!invites && !matrix && !obstacle) return undefined;

  function gist(reader: AccessLevel): string | undefined {
    if (!reaches(reader, "protected")) return undefined;
    const [required, optional] = [seenBy(reader, must), seenBy(reader, may)];
    const isBarred = obstacle && !reaches(reader, obstacle.level);
    const compared = matrix ? seenBy(reader, matrix.subclasses) : [];
    const clauses = [
      isBarred && obstacle.reason,
      !isBarred && required.length > 0 && words.say("deriving.mustOverride", { names: named(required, words) }),
      !isBarred && optional.length > 0 && words.say("deriving.mayOverride", { names: optionsOf(optional, words) }),
      compared.length > 0 && words.say("deriving.seeHow", { names: named(compared, words), count: compared.length }),
    ];
    return sentenceOf(clauses, words);
  }

  const fixed = entriesOf("fixed").filter(({ symbol }) => symbol.assembly.origin === "source");
  const inherited = may.filter((entry) => !isOwn(entry));
  const [mayLabel, cannotLabel] = [words.say("deriving.may"), words.say("deriving.cannot")];
  const rows = [
    rowOf(headOf("deriving.must", words), must, page),
    rowOf({ label: mayLabel }, may.filter(isOwn), page),
    rowOf({ label: mayLabel, aside: words.say("deriving.may.inherited"), limit: MAX_INHERITED }, inherited, page),
    rowOf({ label: cannotLabel, aside: words.say("deriving.cannot.sealed") }, entriesOf("sealed"), page),
    rowOf({ label: cannotLabel, aside: words.say("deriving.cannot.notVirtual"), limit: MAX_FIXED }, fixed, page),
  ];
  const footnote = caveatOf(type, members, page);
  return { id: "deriving", title: words.say("deriving.title"), gist, rows, matrix, footnote };
}

/** Its own and then its bases', shown or not, without those that every object or every record has. */
function instanceMembers(type: TypeSymbol, page: PageContext): MemberSymbol[] {
  const inherited = inheritedBy(page)(type).flatMap((group) => group.members.map((use) => use.member));
  return [...sortMembers(type.members, page.settings.memberOrder), ...inherited].filter((member) => {
    if (!OVERRIDABLE_KINDS.has(member.kind) || member.modifiers.includes("static")) return false;
    if (member.synthesis || member.explicitInterface || member.access === "private") return false;
    const duty = dutyOf(member);
    return duty === "must" || duty === "sealed" || !comesFromObject(member, page);
  });
}

function comesFromObject(member: MemberSymbol, page: PageContext): boolean {
  const { container, modifiers, id } = slotOf(member, page);
  // An override from an assembly does not record what it overrides.
  return container.id === "T:System.Object" || (modifiers.includes("override") && OBJECT_METHOD.test(id));
}

function dutyOf({ modifiers }: MemberSymbol): Duty {
  if (modifiers.includes("abstract")) return "must";
  if (modifiers.includes("sealed")) return "sealed";
  return modifiers.includes("virtual") || modifiers.includes("override") ? "may" : "fixed";
}

/** Why the readers before `level` cannot write a subclass. A member that a filter hides is still an obstacle. */
function obstacleOf(
  type: TypeSymbol,
  members: MemberSymbol[],
  words: Words,
): { level: AccessLevel; reason: string } | undefined {
  const level = widestLevel(constructorsOf(type).map((each) => ({ level: levelOf(each) })));
  if (!reaches("protected", level)) return { level, reason: words.say("deriving.noConstructor") };
  const isInternal = ({ access }: MemberSymbol) => access === "internal" || access === "private protected";
  if (!members.some((member) => dutyOf(member) === "must" && isInternal(member))) return undefined;
  return { level: "internal", reason: words.say("deriving.needsInternals") };
}

function caveatOf(type: TypeSymbol, members: MemberSymbol[], page: PageContext): string | undefined {
  const root = baseChain(type).at(-1);
  if (root?.kind === "unresolved") return page.words.say("deriving.unknownBase", { name: asCode(root.name) });
  const hasUnlisted = members.some((member) => dutyOf(member) === "must" && !page.api.shows(member));
  return hasUnlisted ? page.words.say("deriving.unlisted") : undefined;
}

/** A protected virtual member exists for subclasses alone. */
function isHook({ symbol }: Entry): boolean {
  return symbol.access === "protected" || symbol.access === "protected internal";
}

function optionsOf(entries: readonly Entry[], words: Words): string {
  const hooks = entries.filter((entry) => isHook(entry) && isShort(entry)).slice(0, 3);
  if (hooks.length === 0 || entries.length <= 3) return named(entries, words);
  return namedAmong(hooks, entries.length, words);
}
