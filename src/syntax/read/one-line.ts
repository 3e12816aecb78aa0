// Source text as a page shows it: on one line, without comments and directives.

import { LITERAL } from "../scan/kinds.ts";
import { readLiteral } from "../scan/literals.ts";
import { kindAt, type Range, type Tokens, textAt, touchesPrevious } from "../scan/tokens.ts";
import { detached } from "../source.ts";

export function oneLine(tokens: Tokens, { from, to }: Range): string {
  let text = "";
  for (let at = from; at < to; at++) {
    if (at > from && needsSpaceBefore(tokens, at)) text += " ";
    const written = textAt(tokens, at);
    text += kindAt(tokens, at) === LITERAL && written.includes("\n") ? stringOnOneLine(written) : written;
  }
  return detached(text);
}

function needsSpaceBefore(tokens: Tokens, at: number): boolean {
  if (touchesPrevious(tokens, at)) return false;
  return !["(", "["].includes(kindAt(tokens, at - 1)) && ![")", "]", ".", ","].includes(kindAt(tokens, at));
}

function stringOnOneLine(written: string): string {
  const literal = readLiteral(written, () => ({ kind: "other" }));
  return literal.kind === "literal" ? JSON.stringify(literal.value) : '$"…"';
}
