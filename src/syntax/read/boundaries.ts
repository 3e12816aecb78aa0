// Finds where headers and expressions end, from their tokens alone.

import { LIMITS } from "../limits.ts";
import { END, INVALID, LITERAL, NAME, PREDEFINED } from "../scan/kinds.ts";
import {
  after,
  indentAt,
  isClosed,
  isWord,
  kindAt,
  type Range,
  startsLine,
  type Tokens,
  textAt,
} from "../scan/tokens.ts";
import { unexpected, unfinished } from "./faults.ts";

/**
 * Keywords that start a declaration: outside brackets, none can occur in an expression or after a header's modifiers.
 */
const DECLARATION_KEYWORDS = new Set(
  "public protected internal private abstract virtual override sealed const event namespace interface enum".split(" "),
);
const TYPE_TOKENS = new Set([NAME, PREDEFINED, ..."< > , . :: ? * ( [ delegate ref in out readonly".split(" ")]);
const EXPRESSION_ENDS = new Set([NAME, LITERAL, ..."true false null this default ) ] }".split(" ")]);
/** The words of queries and patterns, which may stand beside a name. */
const INFIX_WORDS = new Set(
  "and or not when with await async from let where join on equals into orderby select group by ascending descending".split(
    " ",
  ),
);

/**
 * The token after a header: the start of its body or initializer, its `;`, or the `,` after a field's name.
 * A member's header also ends at the `:` of a constructor's initializer.
 */
export function headerEnd(tokens: Tokens, from: number, to: number, owner: "type" | "member"): number {
  let angles = 0;
  let isInList = owner === "type";
  let isOperatorName = false;
  for (let at = from; at < to; at = after(tokens, at)) {
    const kind = kindAt(tokens, at);
    if (kind === "{" || kind === ";" || kind === "=>") return at;
    if (kind === "}" || DECLARATION_KEYWORDS.has(kind)) throw unfinished(tokens, at);
    if ((kind === "(" || kind === "[") && !isClosed(tokens, at)) throw unexpected(tokens, at);
    if (kind === "operator" || kind === "(") isOperatorName = kind === "operator";
    if (isOperatorName) continue;
    if (kind === "<") angles++;
    else if (kind === ">") angles--;
    else if (kind === "=" || (kind === "," && angles === 0 && !isInList)) return at;
    else if (kind === ":" && !isInList && kindAt(tokens, at - 1) === ")") return at;
    else if (kind === ":") isInList = true;
  }
  throw unfinished(tokens, to);
}

/** The `,`, `;` or closing bracket after an expression. */
export function expressionEnd(tokens: Tokens, from: number, to: number): number {
  let at = from;
  while (at < to) {
    const kind = kindAt(tokens, at);
    if (kind === "," || kind === ";" || kind === ")" || kind === "]" || kind === "}") return at;
    at = kind === "<" ? afterTypeArguments(tokens, at) : after(tokens, at);
  }
  return to;
}

/** The token after `<A, B>`, or else after the `<`, which is then an operator. */
function afterTypeArguments(tokens: Tokens, open: number): number {
  let angles = 0;
  for (let at = open; TYPE_TOKENS.has(kindAt(tokens, at)) && angles <= LIMITS.nesting.most; at = after(tokens, at)) {
    if (kindAt(tokens, at) === "<") angles++;
    else if (kindAt(tokens, at) === ">" && --angles === 0) {
      const isComparison = kindAt(tokens, at + 1) === LITERAL;
      return isComparison ? open + 1 : at + 1;
    }
  }
  return open + 1;
}

/** The items of a list that commas separate. A comma may follow the last. */
export function splitList(tokens: Tokens, { from, to }: Range): Range[] {
  const items: Range[] = [];
  for (let at = from; at < to; ) {
    const end = expressionEnd(tokens, at, to);
    if (end === at || (end < to && kindAt(tokens, end) !== ",")) throw unexpected(tokens, end);
    items.push({ from: at, to: end });
    at = end + 1;
  }
  return items;
}

/** The `;` after an initializer or `=>`, or the `,` before a further variable. Nothing else in it is checked. */
export function valueEnd(tokens: Tokens, from: number, to: number, declaration: number): number {
  let isOrdered = false;
  let at = from;
  while (at < to) {
    const kind = kindAt(tokens, at);
    isOrdered ||= isWord(tokens, at, "orderby");
    if (kind === ";" || (kind === "," && (!isOrdered || startsVariable(tokens, at + 1)))) {
      if (at === from) throw unexpected(tokens, at);
      return at;
    }
    if (kind === INVALID) throw unexpected(tokens, at);
    if (kind === "}" || startsDeclaration(tokens, at, declaration)) throw unfinished(tokens, at);
    at = kind === "<" ? afterTypeArguments(tokens, at) : after(tokens, at);
  }
  throw unfinished(tokens, to);
}

/** Tells `int a = 1, b;` from a query's `orderby a, b select c`. */
function startsVariable(tokens: Tokens, at: number): boolean {
  return kindAt(tokens, at) === NAME && (kindAt(tokens, at + 1) === "=" || kindAt(tokens, at + 1) === ";");
}

/** Whether a semicolon is missing, because the token starts the next declaration. */
function startsDeclaration(tokens: Tokens, at: number, current: number): boolean {
  const kind = kindAt(tokens, at);
  if (kind === END || DECLARATION_KEYWORDS.has(kind)) return true;
  const isWordlike =
    kind === NAME || kind === PREDEFINED || kind === "static" || kind === "readonly" || kind === "class";
  if (!isWordlike || !EXPRESSION_ENDS.has(kindAt(tokens, at - 1)) || !startsLine(tokens, at)) return false;
  if (INFIX_WORDS.has(textAt(tokens, at)) || INFIX_WORDS.has(textAt(tokens, at - 1))) return false;
  const mayFollowCast = kindAt(tokens, at - 1) === ")" && /^[.(;[]/.test(kindAt(tokens, at + 1));
  return !mayFollowCast && indentAt(tokens, at) <= indentAt(tokens, current);
}
