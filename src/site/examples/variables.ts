// Which variables a statement takes from the code around it, and where those are declared. Bound text has only types and
// members, so this goes by the tokens. A mistake here can only make an excerpt longer or rank it wrongly.

import type { Holder } from "../../model/uses.ts";
import { LITERAL, NAME, PREDEFINED } from "../../syntax/scan/kinds.ts";
import { after, isWord, kindAt, offsetAt, type Range, type Tokens, textAt, tokenAt } from "../../syntax/scan/tokens.ts";
import { type Passage, usesIn } from "./passage.ts";

/** The contextual keywords of statements and expressions, and the discard. */
const KEYWORDS = new Set(
  `_ and ascending async await by descending dynamic equals from global group into join let nameof nint not nuint on or
   orderby select var when where with yield`.split(/\s+/),
);

const KEYWORDS_BEFORE_VARIABLE = new Set(["var", "dynamic", "nint", "nuint", "from", "let", "join", "into"]);

/** The variable that opens a hole of an interpolated string, which is one token. */
const HOLE = /(?<!\{)\{([a-z_]\w*)/g;

/** In tokens. A declaration that is further away has little to do with a statement. */
const FURTHEST = 2000;

export interface Names {
  /** The variables that the statement uses and does not declare. */
  variables: Set<string>;
  /** The other names that mean nothing known. One that follows a dot has it. */
  unknown: Set<string>;
}

export function freeNamesOf(passage: Passage, { from, to }: Range): Names {
  const tokens = passage.tokens();
  const uses = usesIn(passage, { start: offsetAt(tokens, from), end: offsetAt(tokens, to) });
  const bound = new Set(uses.map(({ start }) => start));
  const names: Names = { variables: new Set(), unknown: new Set() };
  const declared = new Set<string>();
  for (let at = from; at < to; at++) {
    const [kind, text] = [kindAt(tokens, at), textAt(tokens, at)];
    if (kind === LITERAL && /^@?\$/.test(text)) {
      for (const [, name = ""] of text.matchAll(HOLE)) if (!KEYWORDS.has(name)) names.variables.add(name);
    }
    if (kind !== NAME || bound.has(offsetAt(tokens, at)) || KEYWORDS.has(text) || isLabel(tokens, at)) continue;
    if (isDeclared(tokens, at)) declared.add(text);
    else if (kindAt(tokens, at - 1) === ".") names.unknown.add(`.${text}`);
    else if (/^\p{Lu}/u.test(text)) names.unknown.add(text);
    else names.variables.add(text);
  }
  for (const name of declared) names.variables.delete(name);
  return names;
}

/** The name of an argument, or of a member that an initializer sets. */
function isLabel(tokens: Tokens, at: number): boolean {
  const [before, next] = [kindAt(tokens, at - 1), kindAt(tokens, at + 1)];
  if (next === ":") return ["(", ",", "{"].includes(before);
  return next === "=" && ["{", ","].includes(before) && /^\p{Lu}/u.test(textAt(tokens, at));
}

function isDeclared(tokens: Tokens, at: number): boolean {
  const [before, next] = [kindAt(tokens, at - 1), kindAt(tokens, at + 1)];
  if (next === "=>" || before === PREDEFINED) return true;
  if (before === NAME) {
    const word = textAt(tokens, at - 1);
    return KEYWORDS_BEFORE_VARIABLE.has(word) || !KEYWORDS.has(word);
  }
  if ([">", "]", "?"].includes(before)) return next === "=" || next === "in" || isInDeclaringList(tokens, at);
  return (before === "(" || before === ",") && isInDeclaringList(tokens, at);
}

/** In a lambda's parameters, or in `var (a, b)`. */
function isInDeclaringList(tokens: Tokens, at: number): boolean {
  const open = openerAround(tokens, at);
  if (kindAt(tokens, open) !== "(") return false;
  return kindAt(tokens, after(tokens, open)) === "=>" || (open > 0 && textAt(tokens, open - 1) === "var");
}

/** The statement that declares and sets a variable, among those that come before a statement in its member. */
export function declarationOf(name: string, statement: Holder, tokens: Tokens): Range | undefined {
  const first = tokenAt(tokens, statement.start);
  const limit = bodyAround(statement, tokens).from;
  for (let at = previous(tokens, first); at >= limit; at = previous(tokens, at)) {
    if (kindAt(tokens, at + 1) !== "=" || textAt(tokens, at) !== name || !isDeclared(tokens, at)) continue;
    let [from, end] = [at, at];
    while (from > limit && ![";", "{", "}"].includes(kindAt(tokens, from - 1))) from = previous(tokens, from);
    while (end < first && kindAt(tokens, end) !== ";") end = after(tokens, end);
    return end < first ? { from, to: end + 1 } : undefined;
  }
  return undefined;
}

/** The tokens of the member's body that a statement is in. Without one in reach, all from there on. */
export function bodyAround(statement: Holder, tokens: Tokens): Range {
  if (statement.parent) return bodyAround(statement.parent, tokens);
  const open = openerAround(tokens, tokenAt(tokens, statement.start));
  if (open >= 0) return { from: open + 1, to: after(tokens, open) };
  return { from: Math.max(0, tokenAt(tokens, statement.start) - FURTHEST), to: tokens.count };
}

/** Whether a lambda, a loop or a pattern around a statement declares a variable. A caught exception does not count. */
export function isDeclaredAround(name: string, statement: Holder, tokens: Tokens): boolean {
  let outermost = statement;
  while (outermost.parent) outermost = outermost.parent;
  const first = tokenAt(tokens, statement.start);
  for (let at = Math.max(tokenAt(tokens, outermost.start), first - FURTHEST); at < first; at++) {
    if (!isWord(tokens, at, name) || !isDeclared(tokens, at)) continue;
    if (kindAt(tokens, openerAround(tokens, at) - 1) !== "catch") return true;
  }
  return false;
}

/** The bracket that is open at a token, or -1. */
function openerAround(tokens: Tokens, at: number): number {
  for (let open = previous(tokens, at); open >= Math.max(0, at - FURTHEST); open = previous(tokens, open)) {
    if (["(", "[", "{"].includes(kindAt(tokens, open)) && after(tokens, open) > at) return open;
  }
  return -1;
}

/** The token before, or the opening bracket if that one closes it. */
export function previous(tokens: Tokens, at: number): number {
  const isClosing = [")", "]", "}"].includes(kindAt(tokens, at - 1));
  return isClosing ? Math.min(tokens.partners[at - 1] ?? 0, at - 1) : at - 1;
}
