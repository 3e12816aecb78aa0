// Takes what several overloads' comments all say out of each, so that it can be said once.
import { dequal } from "dequal";
import { groupBy } from "../../collections/group.ts";
import { hasDetails } from "../symbol/comment.ts";
import type { CommentView, MemberView, Term } from "../view.ts";

export interface Factored<Text> {
  shared: CommentView<Text> | undefined;
  /** The members, with what is left of their comments. */
  rest: MemberView<Text>[];
}

/** A section is shared if every comment has the same. A parameter is if all that describe it, two at least, agree. */
export function factor<Text>(members: readonly MemberView<Text>[]): Factored<Text> {
  const comments = members.map(({ comment }) => comment);
  const [first, ...others] = comments;
  if (others.length === 0) return { shared: undefined, rest: [...members] };

  function common<Key extends keyof CommentView>(key: Key): CommentView<Text>[Key] | undefined {
    return others.every((other) => dequal(other?.[key], first?.[key])) ? first?.[key] : undefined;
  }
  const shared: CommentView<Text> = {
    hasDetails: false,
    typeParameters: agreedTerms(comments.flatMap((comment) => comment?.typeParameters ?? [])),
    parameters: agreedTerms(comments.flatMap((comment) => comment?.parameters ?? [])),
    returns: common("returns"),
    value: common("value"),
    exceptions: common("exceptions") ?? [],
    permissions: common("permissions") ?? [],
    remarks: common("remarks"),
    examples: common("examples") ?? [],
    seeAlso: common("seeAlso") ?? [],
  };
  const rest = members.map((member) => ({ ...member, comment: member.comment && without(member.comment, shared) }));
  return { shared: unlessEmpty(shared), rest };
}

export function withoutSummary<Text>(member: MemberView<Text>): MemberView<Text> {
  return { ...member, comment: member.comment && unlessEmpty({ ...member.comment, summary: undefined }) };
}

function agreedTerms<Text>(terms: readonly Term<Text>[]): Term<Text>[] {
  return [...groupBy(terms, ({ name }) => name).values()].flatMap(([first, ...others]) =>
    first && others.length > 0 && others.every((other) => dequal(other, first)) ? [first] : [],
  );
}

function without<Text>(comment: CommentView<Text>, shared: CommentView<Text>): CommentView<Text> | undefined {
  const otherTerms = (key: "typeParameters" | "parameters") =>
    comment[key].filter(({ name }) => !shared[key].some((term) => term.name === name));
  return unlessEmpty({
    ...comment,
    typeParameters: otherTerms("typeParameters"),
    parameters: otherTerms("parameters"),
    returns: shared.returns ? undefined : comment.returns,
    value: shared.value ? undefined : comment.value,
    exceptions: shared.exceptions.length > 0 ? [] : comment.exceptions,
    permissions: shared.permissions.length > 0 ? [] : comment.permissions,
    remarks: shared.remarks ? undefined : comment.remarks,
    examples: shared.examples.length > 0 ? [] : comment.examples,
    seeAlso: shared.seeAlso.length > 0 ? [] : comment.seeAlso,
  });
}

function unlessEmpty<Text>(comment: CommentView<Text>): CommentView<Text> | undefined {
  const checked = { ...comment, hasDetails: hasDetails(comment) };
  const hasProse = Boolean(comment.summary ?? comment.remarks) || comment.examples.length + comment.seeAlso.length > 0;
  return checked.hasDetails || hasProse ? checked : undefined;
}
