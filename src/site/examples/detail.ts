// Looks at the tokens around a use: what it is called on, and what it is given.

import { isMember } from "../../model/kinds.ts";
import type { Use } from "../../model/uses.ts";
import { END, NAME } from "../../syntax/scan/kinds.ts";
import { after, kindAt, type Range, type Tokens, textAt, tokenAt } from "../../syntax/scan/tokens.ts";
import { previous } from "./variables.ts";

const ENDS_OF_EXPRESSION = [",", ";", ")", "]", "}", END];

/**
 * The tokens that show how a symbol is used: a call's arguments, the value that is assigned, the member that follows a
 * property, or all that is done with a type.
 */
export function detailOf({ symbol, end }: Use, tokens: Tokens): Range {
  const from = afterTypeArguments(tokens, tokenAt(tokens, end));
  let to = from;
  if (!isMember(symbol) || symbol.kind === "constructor" || kindAt(tokens, from) === "=") {
    while (!ENDS_OF_EXPRESSION.includes(kindAt(tokens, to))) to = afterTypeArguments(tokens, after(tokens, to));
    return { from, to };
  }
  if (kindAt(tokens, to) === ".") to = afterTypeArguments(tokens, to + 2);
  return { from, to: kindAt(tokens, to) === "(" ? after(tokens, to) : to };
}

/** The same token, unless it opens a list of type arguments. */
function afterTypeArguments(tokens: Tokens, at: number): number {
  let depth = 0;
  for (let next = at; next < tokens.count; next = after(tokens, next)) {
    const kind = kindAt(tokens, next);
    if (kind === "<") depth++;
    if (depth === 0 || [";", ")", "]", "}"].includes(kind)) break;
    if (kind === ">" && --depth === 0) return next + 1;
  }
  return at;
}

/** The name that starts the chain of accesses and calls that a use is in, such as `bell` in `bell.Rope.Pull().Tie`. */
export function receiverOf({ start }: Use, tokens: Tokens): string | undefined {
  let at = tokenAt(tokens, start);
  while (kindAt(tokens, at - 1) === ".") {
    at--;
    while (["?", "!", ")", "]"].includes(kindAt(tokens, at - 1))) at = previous(tokens, at);
    at--;
  }
  return kindAt(tokens, at) === NAME ? textAt(tokens, at) : undefined;
}
