// Warns of the doc comments in and around a declaration that the compiler drops.
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Declaration, DroppedComment } from "../model/symbols.ts";
import { commentRules } from "./rules.ts";

const EXPLANATIONS: Record<DroppedComment["reason"], [why: string, remedy: string]> = {
  afterAttribute: ["it stands after an attribute or a modifier", "Move it above them."],
  cutOff: [
    "an ordinary comment or a directive parts it from the doc comment below",
    "Join the two, or start this one with '//' if it documents nothing.",
  ],
  onAccessor: ["an accessor has no comment of its own", "Move its text to the comment above the member."],
  beforeUsing: ["it stands before a using directive", "Move it to the declaration that it describes."],
  onNothing: ["no declaration follows it", "Move it above one, or start it with '//'."],
};

export function droppedComments({ comment, place: { file } }: Declaration): Diagnostic[] {
  return (comment?.dropped ?? []).map(({ reason, line, column }) => {
    const [why, remedy] = EXPLANATIONS[reason];
    const message = `This doc comment is not read, because ${why}.`;
    return { rule: commentRules.misplacedComment, message, remedy, place: { file, line, column } };
  });
}
