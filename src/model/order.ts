// The order of types and members on a page. It does not depend on the machine's locale.
import { ACCESSES } from "./access.ts";
import { nameOf } from "./names.ts";
import type { MemberKind, MemberSymbol, TypeSymbol } from "./symbols.ts";

const MEMBER_GROUPS = [
  "values",
  "constants",
  "fields",
  "constructors",
  "finalizer",
  "properties",
  "indexers",
  "events",
  "methods",
  "operators",
] as const;
export type MemberGroup = (typeof MEMBER_GROUPS)[number];

const GROUP_OF_KIND: Record<MemberKind, MemberGroup> = {
  enumMember: "values",
  field: "fields",
  constructor: "constructors",
  finalizer: "finalizer",
  property: "properties",
  indexer: "indexers",
  event: "events",
  method: "methods",
  operator: "operators",
  conversion: "operators",
};

export function groupOf(member: MemberSymbol): MemberGroup {
  return member.kind === "field" && member.modifiers.includes("const") ? "constants" : GROUP_OF_KIND[member.kind];
}

/**
 * By group, accessibility and name. Overloads stand together, under the widest of them, the shortest first.
 * Under `source`, and for an enum's values, each group keeps the written order.
 */
export function sortMembers(members: readonly MemberSymbol[], order: "kind" | "source"): MemberSymbol[] {
  const entries = members.map((member) => {
    const group = MEMBER_GROUPS.indexOf(groupOf(member));
    const name = member.kind === "conversion" ? member.name : nameOf(member);
    return { member, group, name, rank: accessRank(member), overloads: `${group} ${name}` };
  });
  const widest = new Map<string, number>();
  for (const { overloads, rank } of entries) widest.set(overloads, Math.min(rank, widest.get(overloads) ?? rank));

  entries.sort((a, b) => {
    if (a.group !== b.group || order === "source" || a.member.kind === "enumMember") return a.group - b.group;
    return (
      (widest.get(a.overloads) ?? 0) - (widest.get(b.overloads) ?? 0) ||
      compareNames(a.name, b.name) ||
      a.rank - b.rank ||
      a.member.parameters.length - b.member.parameters.length ||
      compareOrdinal(a.member.id, b.member.id)
    );
  });
  return entries.map((entry) => entry.member);
}

export function compareTypes(a: TypeSymbol, b: TypeSymbol): number {
  return compareNames(a.name, b.name) || compareOrdinal(a.id, b.id) || compareOrdinal(a.assembly.name, b.assembly.name);
}

/** Alphabetical, with letter case only as a tie-break. */
export function compareNames(a: string, b: string): number {
  return compareOrdinal(a.toLowerCase(), b.toLowerCase()) || compareOrdinal(a, b);
}

export function compareOrdinal(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Explicit implementations, which only a cast reaches, come last. */
function accessRank(member: MemberSymbol): number {
  return member.explicitInterface ? ACCESSES.length : ACCESSES.indexOf(member.access);
}
