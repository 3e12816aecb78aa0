// Deriving from it: what a subclass must, may and cannot override.

import { groupBy } from "../../collections/group.ts";
import { type AccessLevel, reaches, widestLevel } from "../../model/access.ts";
import { baseChain } from "../../model/hierarchy.ts";
import { sortMembers } from "../../model/order.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { canBeDerivedFrom, levelOf } from "../../model/visibility.ts";
import type { PageContext } from "../context.ts";
import { inheritedBy } from "../type/inheritance.ts";
import { constructorsOf } from "./chains.ts";
import { descendantsOf } from "./family.ts";
import { matrixOf, slotOf } from "./matrix.ts";
import { type Entry, entriesAmong, entryOf, type PanelDraft, rowOf } from "./panel.ts";
import { isShort, named, seenBy, sentenceOf } from "./wording.ts";

type Duty = "must" | "may" | "sealed" | "fixed";

const OVERRIDABLE_KINDS = new Set(["method", "property", "indexer", "event", "operator"]);
const OBJECT_METHOD = /\.(ToString|GetHashCode|Equals\(System\.Object\))$/;

/** How many members that cannot be overridden are listed. They matter least to the author of a subclass. */
const MAX_FIXED = 16;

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

  const entryFor = entriesAmong(shown);
  const duties = groupBy(shown, dutyOf);
  const entriesOf = (duty: Duty) => duties.get(duty)?.map(entryFor) ?? [];
  const must = entriesOf("must");
  const may = entriesOf("may").sort((a, b) => Number(isHook(b)) - Number(isHook(a)));
  const isOwn = ({ symbol }: Entry) => symbol.container === type;
  const obstacle = obstacleOf(type, members);
  const matrix = matrixOf(type, [...must, ...may], subclasses, page);
  if (!invites && !matrix && !obstacle) return undefined;

  function gist(reader: AccessLevel): string | undefined {
    if (!reaches(reader, "protected")) return undefined;
    const [required, optional] = [seenBy(reader, must), seenBy(reader, may)];
    const isBarred = obstacle && !reaches(reader, obstacle.level);
    const compared = matrix ? seenBy(reader, matrix.subclasses) : [];
    return sentenceOf([
      isBarred && obstacle.reason,
      !isBarred && required.length > 0 && `must override ${named(required)}`,
      !isBarred && optional.length > 0 && `may override ${optionsOf(optional)}`,
      compared.length > 0 && `see how ${named(compared)} ${compared.length === 1 ? "does" : "do"} it`,
    ]);
  }

  const fixed = entriesOf("fixed").filter(({ symbol }) => symbol.assembly.origin === "source");
  const rows = [
    rowOf({ label: "Must override", aside: "unless it is abstract too" }, must, page),
    rowOf({ label: "May override" }, may.filter(isOwn), page),
    rowOf(
      { label: "May override", aside: "inherited" },
      may.filter((entry) => !isOwn(entry)),
      page,
    ),
    rowOf({ label: "Cannot override", aside: "sealed" }, entriesOf("sealed"), page),
    rowOf({ label: "Cannot override", aside: "not virtual", limit: MAX_FIXED }, fixed, page),
  ];
  return { id: "deriving", title: "Deriving from it", gist, rows, matrix, footnote: caveatOf(type, members, page) };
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
function obstacleOf(type: TypeSymbol, members: MemberSymbol[]): { level: AccessLevel; reason: string } | undefined {
  const level = widestLevel(constructorsOf(type).map((each) => ({ level: levelOf(each) })));
  if (!reaches("protected", level)) return { level, reason: "it has no constructor that your subclass could call" };
  const isInternal = ({ access }: MemberSymbol) => access === "internal" || access === "private protected";
  if (!members.some((member) => dutyOf(member) === "must" && isInternal(member))) return undefined;
  return { level: "internal", reason: "a concrete subclass needs access to its assembly's internals" };
}

function caveatOf(type: TypeSymbol, members: MemberSymbol[], page: PageContext): string | undefined {
  const root = baseChain(type).at(-1);
  if (root?.kind === "unresolved") return `Whatever it inherits from \`${root.name}\` is not listed.`;
  const hasUnlisted = members.some((member) => dutyOf(member) === "must" && !page.api.shows(member));
  return hasUnlisted ? "Not everything that a subclass must override is documented here." : undefined;
}

/** A protected virtual member exists for subclasses alone. */
function isHook({ symbol }: Entry): boolean {
  return symbol.access === "protected" || symbol.access === "protected internal";
}

function optionsOf(entries: readonly Entry[]): string {
  const hooks = entries.filter((entry) => isHook(entry) && isShort(entry)).slice(0, 3);
  if (hooks.length === 0 || entries.length <= 3) return named(entries);
  const names = hooks.map((hook) => `\`${hook.text}\``);
  return `${names.join(", ")} and ${entries.length - hooks.length} more`;
}
