// Reads attribute lists.
import { splitList } from "./boundaries.ts";
import type { AttributeSyntax } from "./declarations.ts";
import { unexpected } from "./faults.ts";
import { readArguments } from "./read-expressions.ts";
import { readNameIn } from "./read-types.ts";
import { after, inside, isClosed, kindAt, nameAt, type Range, type Tokens } from "./tokens.ts";

/** The token after the attribute lists that start at `from`. */
export function afterAttributes(tokens: Tokens, from: number): number {
  let at = from;
  for (; kindAt(tokens, at) === "["; at = after(tokens, at)) {
    if (!isClosed(tokens, at)) throw unexpected(tokens, at);
  }
  return at;
}

/** Those of the lists that the range starts with. */
export function readAttributes(tokens: Tokens, { from, to }: Range): AttributeSyntax[] {
  const attributes: AttributeSyntax[] = [];
  for (let open = from; open < to && kindAt(tokens, open) === "["; open = after(tokens, open)) {
    const target = attributeTarget(tokens, open);
    const list = inside(tokens, open);
    if (target !== undefined) list.from += 2;
    for (const item of splitList(tokens, list)) attributes.push(readAttribute(tokens, item, target));
  }
  return attributes;
}

export function attributeTarget(tokens: Tokens, open: number): string | undefined {
  return kindAt(tokens, open + 2) === ":" ? nameAt(tokens, open + 1) : undefined;
}

function readAttribute(tokens: Tokens, { from, to }: Range, target: string | undefined): AttributeSyntax {
  const open = kindAt(tokens, to - 1) === ")" ? tokens.partners[to - 1] : undefined;
  return {
    name: readNameIn(tokens, { from, to: open ?? to }),
    target,
    arguments: open === undefined ? [] : readArguments(tokens, open, "attribute"),
  };
}
