// Reads attribute lists.
import { NONE } from "../../collections/none.ts";
import type { AttributeSyntax } from "../declarations.ts";
import { after, inside, isClosed, kindAt, nameAt, type Range, type Tokens } from "../scan/tokens.ts";
import { splitList } from "./boundaries.ts";
import { readArguments } from "./expressions.ts";
import { SyntaxFault, unexpected, warnOfFault } from "./faults.ts";
import { readNameIn } from "./types.ts";

/** The token after the attribute lists that start at `from`. */
export function afterAttributes(tokens: Tokens, from: number): number {
  let at = from;
  for (; kindAt(tokens, at) === "["; at = after(tokens, at)) {
    if (!isClosed(tokens, at)) throw unexpected(tokens, at);
  }
  return at;
}

/** The attributes in the lists at the start of a range. */
export function readAttributes(tokens: Tokens, { from, to }: Range): readonly AttributeSyntax[] {
  if (kindAt(tokens, from) !== "[") return NONE;
  const attributes: AttributeSyntax[] = [];
  for (let open = from; open < to && kindAt(tokens, open) === "["; open = after(tokens, open)) {
    for (const attribute of readAttributeList(tokens, open)) attributes.push(attribute);
  }
  return attributes;
}

function readAttributeList(tokens: Tokens, open: number): AttributeSyntax[] {
  const target = attributeTarget(tokens, open);
  const list = inside(tokens, open);
  if (target !== undefined) list.from += 2;
  try {
    return splitList(tokens, list).map((item) => readAttribute(tokens, item, target));
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    warnOfFault(tokens, error, "the attribute was left out");
    return [];
  }
}

export function attributeTarget(tokens: Tokens, open: number): string | undefined {
  return kindAt(tokens, open + 2) === ":" ? nameAt(tokens, open + 1) : undefined;
}

function readAttribute(tokens: Tokens, { from, to }: Range, target: string | undefined): AttributeSyntax {
  const partner = tokens.partners[to - 1] ?? -1;
  const open = kindAt(tokens, to - 1) === ")" && partner >= from ? partner : undefined;
  return {
    name: readNameIn(tokens, { from, to: open ?? to }),
    target,
    arguments: open === undefined ? [] : readArguments(tokens, open, "attribute"),
  };
}
