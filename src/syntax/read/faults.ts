// How the readers give up on a declaration, and where they take up the next one.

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

/** The declaration goes no further than the token before `at`. */
export function unfinished(tokens: Tokens, at: number): SyntaxFault {
  if (kindAt(tokens, at) === END || !startsLine(tokens, at)) return unexpected(tokens, at);
  return new SyntaxFault(at - 1, UNFINISHED);
}

/**
 * Calls `read`, which gives the token after the declaration that it read, until `to` is reached.
 * A fault costs a warning and that one declaration; `skip` finds the next.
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
      // A fault that shows only in the next declaration belongs at the end of this one.
      const fault = error.at < next ? error : new SyntaxFault(next - 1, UNFINISHED);
      if (!isExplained(tokens, { from: at, to: next })) warnOfFault(tokens, fault, "the declaration was left out");
      at = next;
    }
  }
}

/** A stray brace has its own warning. */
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

/** Goes by layout, as the syntax cannot be trusted: the next declaration starts a line that is indented no further. */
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
    // What is indented further is a declaration all the same, unless it is a member of the broken one.
    isType ||= previous === "class" || previous === "struct" || previous === "interface" || previous === "enum";
    if (!isType && (tokens.docComments.has(at) || (kind === "public" && startsLine(tokens, at)))) return at;
    previous = kind;
  }
  return to;
}
