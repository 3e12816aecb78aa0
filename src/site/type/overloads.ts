// The overloads of one name as one thing: one row in the overview, and one block that says what they share once.

import { groupBy } from "../../collections/group.ts";
import { overloadsKey } from "../../model/order.ts";
import type { MemberBlock, MemberView, OverloadsView, Row } from "../view.ts";
import { factor, withoutSummary } from "./shared-comment.ts";
import { factorSignatures } from "./shared-signature.ts";

export interface Listed<Text> {
  member: MemberView<Text>;
  row: Row<Text>;
}

export function groupOverloads<Text>(listed: readonly Listed<Text>[]): {
  rows: Row<Text>[];
  blocks: MemberBlock<Text>[];
} {
  const rows: Row<Text>[] = [];
  const blocks: MemberBlock<Text>[] = [];
  for (const [first, ...others] of groupBy(listed, ({ member }) => overloadsKey(member.level, member.name)).values()) {
    if (!first) continue;
    const overloads = others.length > 0 ? overloadsView(first.member, others) : undefined;
    blocks.push(overloads ? { overloads } : { member: first.member });
    rows.push(overloads ? overloadsRow(first.row, others, overloads) : first.row);
  }
  return { rows, blocks };
}

function overloadsView<Text>(first: MemberView<Text>, others: readonly Listed<Text>[]): OverloadsView<Text> {
  const whole = [first, ...others.map(({ member }) => member)];
  const id = whole.find(({ overloadsId }) => overloadsId)?.overloadsId;
  const { attributes, differences, own } = factorSignatures(whole);
  const members = whole.map((member, index) => ({
    ...member,
    ...own[index],
    overloadsId: undefined,
    isOverload: true,
  }));

  // A lone set has all that is shared under it.
  const { shared, rest } = setsOf(members).length > 1 ? factor(members) : { shared: undefined, rest: members };
  const sets = setsOf(rest).map(setView);
  return {
    id,
    href: `#${id ?? first.id}`,
    name: first.name,
    level: first.level,
    count: members.length,
    attributes,
    differences,
    sets: sets.map((set, index) => (set.summary === sets[index - 1]?.summary ? { ...set, summary: undefined } : set)),
    comment: shared,
  };
}

/** Those with the same summary, remarks and examples. Sets with one summary follow each other. */
function setsOf<Text>(members: readonly MemberView<Text>[]): MemberView<Text>[][] {
  const discussionOf = ({ comment }: MemberView<Text>) => [comment?.remarks, comment?.examples].join();
  const bySummary = [...groupBy(members, ({ comment }) => comment?.summary).values()];
  return bySummary.flatMap((alike) => [...groupBy(alike, discussionOf).values()]);
}

function setView<Text>(set: readonly MemberView<Text>[]): OverloadsView<Text>["sets"][number] {
  const { shared, rest } = factor(set.map(withoutSummary));
  return { summary: set[0]?.comment?.summary, members: rest, comment: shared };
}

/** It has the summary of the first overload that has one, and otherwise only what is true of them all. */
function overloadsRow<Text>(first: Row<Text>, others: readonly Listed<Text>[], { href, count }: OverloadsView<Text>) {
  const rows = [first, ...others.map(({ row }) => row)];
  const common = <Key extends keyof Row>(key: Key) =>
    rows.every((row) => row[key] === first[key]) ? first[key] : undefined;
  const described =
    rows.find(({ summary, status }) => summary && !status) ?? rows.find(({ summary }) => summary) ?? first;
  return {
    ...described,
    href,
    parameters: first.parameters?.startsWith("[") ? "[…]" : "(…)",
    overloadCount: count,
    type: common("type"),
    note: common("note"),
    status: common("status"),
    isNew: common("isNew"),
    isSynthesized: common("isSynthesized"),
  };
}
