// Pairs brackets, so that a body is passed over in one step. Where braces do not balance, indentation says which
// one lacks its partner, and the damage stays inside one declaration.

import { LIMITS, LimitExceeded } from "../limits.ts";
import { syntaxRules } from "../rules.ts";
import { codeOf } from "./kinds.ts";
import { addProblem, indentAt, kindAt, offsetAt, startsLine, type Tokens } from "./tokens.ts";

const OPEN_PARENTHESIS = codeOf("(");
const CLOSE_PARENTHESIS = codeOf(")");
const OPEN_BRACKET = codeOf("[");
const CLOSE_BRACKET = codeOf("]");
const OPEN_BRACE = codeOf("{");
const CLOSE_BRACE = codeOf("}");

export function pairBrackets(tokens: Tokens): void {
  const { surplus, isBalanced } = pairByNesting(tokens);
  if (!isBalanced) pairBracesByIndent(tokens, surplus);
}

/** `surplus` is the number of opening braces less that of closing ones. No other bracket pairs across a brace. */
function pairByNesting(tokens: Tokens): { surplus: number; isBalanced: boolean } {
  const { cells, count } = tokens;
  const open: number[] = [];
  let surplus = 0;
  let hasStray = false;
  for (let at = 0; at < count; at++) {
    const code = cells[3 * at];
    if (code === OPEN_PARENTHESIS || code === OPEN_BRACKET || code === OPEN_BRACE) {
      if (open.push(at) > LIMITS.nesting.most) throw new LimitExceeded(LIMITS.nesting, offsetAt(tokens, at));
      if (code === OPEN_BRACE) surplus++;
    } else if (code === CLOSE_PARENTHESIS || code === CLOSE_BRACKET) {
      const innermost = cells[3 * (open.at(-1) ?? at)];
      if (innermost === (code === CLOSE_BRACKET ? OPEN_BRACKET : OPEN_PARENTHESIS)) pair(tokens, open.pop(), at);
    } else if (code === CLOSE_BRACE) {
      let opener = open.pop();
      while (opener !== undefined && cells[3 * opener] !== OPEN_BRACE) opener = open.pop();
      pair(tokens, opener, at);
      surplus--;
      hasStray ||= opener === undefined;
    }
  }
  return { surplus, isBalanced: surplus === 0 && !hasStray };
}

function pair({ partners }: Tokens, opener: number | undefined, closer: number): void {
  if (opener === undefined) return;
  partners[opener] = closer;
  partners[closer] = opener;
}

interface OpenBrace {
  at: number;
  /** The indentation of the statement or declaration that the brace belongs to. */
  indent: number;
}

/** Makes only as many repairs as there are braces missing, so that odd layout elsewhere does no harm. */
function pairBracesByIndent(tokens: Tokens, surplus: number): void {
  const open: OpenBrace[] = [];
  let unrepaired = surplus;
  let statementStart = 0;
  for (let at = 0; at < tokens.count; at++) {
    const kind = kindAt(tokens, at);
    for (let brace = open.at(-1); brace && unrepaired > 0 && isOutside(tokens, at, brace); brace = open.at(-1)) {
      tokens.partners[brace.at] = at;
      warn(tokens, brace.at, "This brace is never closed.", "Add the closing brace.");
      open.pop();
      unrepaired--;
    }
    if (kind === "{") {
      open.push({ at, indent: Math.min(indentAt(tokens, at), indentAt(tokens, statementStart)) });
    } else if (kind === "}") {
      tokens.partners[at] = -1;
      const brace = open.at(-1);
      if (!brace || (unrepaired < 0 && indentAt(tokens, at) > indentAt(tokens, brace.at))) {
        warn(tokens, at, "This brace closes nothing.", "Remove it, or add the opening brace.");
        unrepaired++;
      } else {
        pair(tokens, open.pop()?.at, at);
      }
    }
    if (kind === "{" || kind === "}" || kind === ";") statementStart = at + 1;
  }
  const end = tokens.count;
  for (const brace of open) tokens.partners[brace.at] = end;
  if (open.length > 0) warn(tokens, end, "The file ends before its braces are closed.", "Restore the rest of it.");
}

function isOutside(tokens: Tokens, at: number, brace: OpenBrace): boolean {
  if (!startsLine(tokens, at)) return false;
  const isContentUnindented = brace.indent === 0 && indentAt(tokens, brace.at + 1) === 0;
  const isLabel = kindAt(tokens, at) === "case" || kindAt(tokens, at + 1) === ":";
  if (isContentUnindented || isLabel) return false;
  const indent = indentAt(tokens, at);
  const isBrace = kindAt(tokens, at) === "}" || kindAt(tokens, at) === "{";
  return isBrace ? indent < brace.indent : indent <= brace.indent;
}

function warn(tokens: Tokens, at: number, message: string, remedy: string): void {
  addProblem(tokens, at, { rule: syntaxRules.syntaxError, message, remedy });
}
