// The overloads of one name as one thing: one row in the overview, and one block that says what they share once.
import { groupBy } from "../../collections/group.ts";
import type { MemberBlock, MemberView, OverloadsView, Row } from "../view.ts";
import { factor } from "./shared-comment.ts";

export interface Listed<Text> {
  member: MemberView<Text>;
  row: Row<Text>;
}

/** Overloads of different access stay apart, since a reader may see only some. */
export function groupOverloads<Text>(listed: readonly Listed<Text>[]): {
  rows: Row<Text>[];
  blocks: MemberBlock<Text>[];
} {
  const rows: Row<Text>[] = [];
  const blocks: MemberBlock<Text>[] = [];
  for (const [first, ...others] of groupBy(listed, ({ member }) => `${member.level} ${member.name}`).values()) {
    if (!first) continue;
    const overloads = others.length > 0 ? overloadsView(first.member, others) : undefined;
    blocks.push(overloads ? { overloads } : { member: first.member });
    rows.push(overloads ? overloadsRow(first.row, others, overloads) : first.row);
  }
  return { rows, blocks };
}

function overloadsView<Text>(first: MemberView<Text>, others: readonly Listed<Text>[]): OverloadsView<Text> {
  const members = [first, ...others.map(({ member }) => member)];
  const alike = [...groupBy(members, ({ comment }) => comment?.summary).values()];
  // With one summary for all, the one set of signatures has all that is shared under it.
  const { shared, own } = alike.length > 1 ? factor(commentsOf(members), { withSummary: false }) : leftWhole(members);
  const rest = new Map(members.map((member, index) => [member, own[index]]));
  const id = members.find(({ overloadsId }) => overloadsId)?.overloadsId;

  const sets = alike.map((set) => {
    const factored = factor(
      set.map((member) => rest.get(member)),
      { withSummary: true },
    );
    return {
      members: set.map((member, index) => ({
        ...member,
        overloadsId: undefined,
        isOverload: true,
        comment: factored.own[index],
      })),
      comment: factored.shared,
    };
  });
  const { name, level } = first;
  return { id, href: `#${id ?? first.id}`, name, level, count: members.length, sets, comment: shared };
}

function commentsOf<Text>(members: readonly MemberView<Text>[]) {
  return members.map(({ comment }) => comment);
}

function leftWhole<Text>(members: readonly MemberView<Text>[]) {
  return { shared: undefined, own: commentsOf(members) };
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
