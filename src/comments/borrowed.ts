// Members that are documented in a comment on something else.
import type { DocElement } from "../model/doc/comment.ts";
import { element } from "../model/doc/nodes.ts";
import { tagOf } from "../model/doc/tags.ts";
import type { MemberSymbol } from "../model/symbols.ts";
import { subjectOf } from "./sections.ts";

/** What a type's comment says about its primary constructor, or about one of its positional properties. */
export function positionalSections(member: MemberSymbol, ofType: readonly DocElement[]): DocElement[] {
  if (member.kind === "constructor") return ofType.filter((section) => tagOf(section.name).describesConstructor);
  const param = ofType.find((section) => subjectOf(section) === `param ${member.name}`);
  return param ? [element("summary", param.children)] : [];
}

/** What an extension block's comment says about each of its members: the receiver, and the type parameters. */
export function receiverSections(ofBlock: readonly DocElement[]): DocElement[] {
  return ofBlock.filter(({ name }) => name === "param" || name === "typeparam");
}
