// Takes what several overloads' comments all say out of each, so that it can be said once.
import { dequal } from "dequal";
import { groupBy } from "../../collections/group.ts";
import type { CommentView, Term } from "../view.ts";

export interface Factored<Text> {
  shared: CommentView<Text> | undefined;
  /** What is left of each comment. */
  own: (CommentView<Text> | undefined)[];
}

type Comments<Text> = readonly (CommentView<Text> | undefined)[];

/** A section is shared if every comment has the same. A parameter is if all that describe it, two at least, agree. */
export function factor<Text>(comments: Comments<Text>, { withSummary }: { withSummary: boolean }): Factored<Text> {
  const [first, ...others] = comments;
  if (others.length === 0) return { shared: undefined, own: [first] };

  function common<Key extends keyof CommentView>(key: Key): CommentView<Text>[Key] | undefined {
    return others.every((other) => dequal(other?.[key], first?.[key])) ? first?.[key] : undefined;
  }
  const shared: CommentView<Text> = {
    summary: withSummary ? common("summary") : undefined,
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
  return { shared: unlessEmpty(shared), own: comments.map((comment) => comment && without(comment, shared)) };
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
    summary: shared.summary ? undefined : comment.summary,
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
  const { summary, typeParameters, parameters, returns, value, exceptions, permissions, remarks } = comment;
  const termCount = typeParameters.length + parameters.length + exceptions.length + permissions.length;
  const hasDetails = termCount > 0 || returns !== undefined || value !== undefined;
  const hasProse = Boolean(summary ?? remarks) || comment.examples.length + comment.seeAlso.length > 0;
  return hasDetails || hasProse ? { ...comment, hasDetails } : undefined;
}
