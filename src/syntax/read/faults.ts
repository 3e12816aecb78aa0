// Error recovery: how a declaration with a syntax error is abandoned, and where parsing resumes.

import { syntaxRules } from "../rules.ts";
import { END } from "../scan/kinds.ts";
import {
  addProblem,
  after,
  indentAt,
  isWord,
  kindAt,
  type Range,
  startsLine,
  type Tokens,
  textAt,
} from "../scan/tokens.ts";

const UNFINISHED = "Something is missing after this";

/** A declaration is not valid C#. The message is a clause that says why. */
export class SyntaxFault extends Error {
  readonly at: number;

  constructor(at: number, message: string) {
    super(message);
    this.at = at;
  }
}

export function unexpected(tokens: Tokens, at: number): SyntaxFault {
  if (kindAt(tokens, at) === END) return new SyntaxFault(at, "The file ends inside a declaration");
  return new SyntaxFault(at, `'${textAt(tokens, at).slice(0, 40).split("\n")[0]}' is not expected here`);
}

/** The error for a declaration that stops short just before token `at`. */
export function unfinished(tokens: Tokens, at: number): SyntaxFault {
  if (kindAt(tokens, at) === END || !startsLine(tokens, at)) return unexpected(tokens, at);
  return new SyntaxFault(at - 1, UNFINISHED);
}

/**
 * Reads declarations up to token `to`. `read` returns the token after the one that it read. On a syntax error, a
 * warning is recorded, that declaration is dropped, and `skip` finds the next.
 */
export function readEach(
  tokens: Tokens,
  { from, to }: Range,
  read: (at: number) => number,
  skip = afterBrokenDeclaration,
): void {
  for (let at = from; at < to; ) {
    try {
      at = kindAt(tokens, at) === ";" ? at + 1 : read(at);
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      const next = skip(tokens, at, to);
      // An error that is detected only in the next declaration is reported at the end of this one.
      const fault = error.at < next ? error : new SyntaxFault(next - 1, UNFINISHED);
      if (!isExplained(tokens, { from: at, to: next })) warnOfFault(tokens, fault, "the declaration was left out");
      at = next;
    }
  }
}

/** Whether the error comes from an unmatched brace, which has its own warning. */
function isExplained(tokens: Tokens, { from, to }: Range): boolean {
  for (let at = from; at < to; at = after(tokens, at)) {
    if (kindAt(tokens, at) === "}") return true;
  }
  return false;
}

export function warnOfFault(tokens: Tokens, fault: SyntaxFault, consequence: string): void {
  const message = `${fault.message}, so ${consequence}.`;
  addProblem(tokens, fault.at, { rule: syntaxRules.syntaxError, message, remedy: "Correct the syntax." });
}

/**
 * Finds the next declaration by indentation, as the syntax cannot be trusted: it starts a line that is indented no
 * further than the broken one.
 */
function afterBrokenDeclaration(tokens: Tokens, from: number, to: number): number {
  const indent = indentAt(tokens, from);
  let start = from;
  while (kindAt(tokens, start) === "[" && after(tokens, start) > start + 1) start = after(tokens, start);
  let isType = false;
  let previous = kindAt(tokens, start);
  for (let at = after(tokens, start); at < to; at = after(tokens, at)) {
    const kind = kindAt(tokens, at);
    const isPastEnd = previous === ";" || previous === "{" || previous === "}";
    const mayStart = /^[a-z([~]/.test(kind) && !isWord(tokens, at, "where");
    if (mayStart && (isPastEnd || startsLine(tokens, at)) && indentAt(tokens, at) <= indent) return at;
    // A line that is indented further may start a declaration too, unless it is a member of the broken type.
    isType ||= previous === "class" || previous === "struct" || previous === "interface" || previous === "enum";
    if (!isType && (tokens.docComments.has(at) || (kind === "public" && startsLine(tokens, at)))) return at;
    previous = kind;
  }
  return to;
}
