// The order of types and members on a page. It does not depend on the machine's locale.

import { compareNames, compareOrdinal } from "../collections/compare.ts";
import { groupBy } from "../collections/group.ts";
import { ACCESSES, type AccessLevel } from "./access.ts";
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
  const groups = groupBy(members, groupOf);
  const sorted: MemberSymbol[] = [];
  for (const group of MEMBER_GROUPS) {
    const own = groups.get(group);
    if (!own) continue;
    const isKept = own.length === 1 || order === "source" || group === "values";
    for (const member of isKept ? own : sortGroup(own)) sorted.push(member);
  }
  return sorted;
}

function sortGroup(members: readonly MemberSymbol[]): MemberSymbol[] {
  const widest = new Map<string, { rank: number }>();
  const entries = members.map((member) => {
    const name = member.kind === "conversion" ? member.name : nameOf(member);
    const rank = accessRank(member);
    const overloads = widest.get(name) ?? { rank };
    overloads.rank = Math.min(rank, overloads.rank);
    widest.set(name, overloads);
    return { member, name, rank, overloads };
  });
  entries.sort(
    (a, b) =>
      a.overloads.rank - b.overloads.rank ||
      compareNames(a.name, b.name) ||
      a.rank - b.rank ||
      a.member.parameters.length - b.member.parameters.length ||
      compareOrdinal(a.member.id, b.member.id),
  );
  return entries.map((entry) => entry.member);
}

/** Members with the same key are shown as one. Overloads of different access stay apart, as a reader may see only some. */
export function overloadsKey(level: AccessLevel, name: string): string {
  return `${level} ${name}`;
}

export function compareTypes(a: TypeSymbol, b: TypeSymbol): number {
  return compareNames(a.name, b.name) || compareOrdinal(a.id, b.id) || compareOrdinal(a.assembly.name, b.assembly.name);
}

/** Explicit implementations, which only a cast reaches, come last. */
function accessRank(member: MemberSymbol): number {
  return member.explicitInterface ? ACCESSES.length : ACCESSES.indexOf(member.access);
}
