// Finds where a type ends among a body's tokens, by the language's rules for telling types from expressions.
import { NONE } from "../../collections/none.ts";
import type { NameSyntax, TypeSyntax } from "../declarations.ts";
import { LIMITS, LimitExceeded } from "../limits.ts";
import { SyntaxFault } from "../read/faults.ts";
import { placedName, readTypeIn } from "../read/types.ts";
import { LITERAL, NAME, PREDEFINED } from "../scan/kinds.ts";
import { inside, offsetAt } from "../scan/tokens.ts";
import type { Cursor } from "./cursor.ts";

export const NO_TYPE: TypeSyntax = { kind: "omitted" };

/** What the scanning functions give where no type starts. */
export const NOT_A_TYPE = -1;

/** After one of these, `F<A>` is a generic name and not two comparisons. */
const AFTER_TYPE_ARGUMENTS = new Set([..."( ) ] } : ; , . ? == != | ^ & [ is as =>".split(" "), ""]);

const STARTS_OPERAND = new Set([
  ...[NAME, LITERAL, PREDEFINED],
  ..."( ~ ! new this base null true false default typeof sizeof checked unchecked delegate stackalloc throw".split(" "),
]);

export function startsOperand(kind: string): boolean {
  return STARTS_OPERAND.has(kind);
}

/** The token after the type that starts at `from`. After `is` and `as`, a `?` or `*` may be an operator instead. */
export function typeEnd(cursor: Cursor, from: number, isOperand = false, depth = 0): number {
  if (depth > LIMITS.nesting.most) throw new LimitExceeded(LIMITS.nesting, offsetAt(cursor.tokens, from));
  let at = elementTypeEnd(cursor, from, depth);
  while (at !== NOT_A_TYPE) {
    const [kind, next] = [cursor.kindOf(at), cursor.kindOf(at + 1)];
    if (kind === "[" && (next === "]" || next === ",")) at = inside(cursor.tokens, at).to + 1;
    else if (kind === "*" && !isOperand) at++;
    else if (kind === "?" && isNullableMark(cursor, at, isOperand)) at++;
    else break;
  }
  return at;
}

function isNullableMark(cursor: Cursor, at: number, isOperand: boolean): boolean {
  const next = cursor.kindOf(at + 1);
  if (next === "?") return cursor.kindOf(at + 2) === "?";
  if (!isOperand) return true;
  if (next === "[") return cursor.kindOf(at + 2) === "]" && cursor.kindOf(at + 3) !== ":";
  return !startsOperand(next) && next !== "-" && next !== "+";
}

function elementTypeEnd(cursor: Cursor, from: number, depth: number): number {
  const kind = cursor.kindOf(from);
  if (kind === PREDEFINED) return from + 1;
  if (kind === "(") return tupleTypeEnd(cursor, from, depth);
  if (kind === "delegate" && cursor.kindOf(from + 1) === "*") return functionPointerEnd(cursor, from);
  for (let at = from; cursor.kindOf(at) === NAME; at++) {
    at = cursor.kindOf(at + 1) === "<" ? typeArgumentsEnd(cursor, at + 1, depth) : at + 1;
    const isQualifier = (cursor.kindOf(at) === "." || cursor.kindOf(at) === "::") && cursor.kindOf(at + 1) === NAME;
    if (!isQualifier) return at;
  }
  return NOT_A_TYPE;
}

function tupleTypeEnd(cursor: Cursor, open: number, depth: number): number {
  for (let at = open, count = 1; ; count++) {
    at = typeEnd(cursor, at + 1, false, depth + 1);
    if (cursor.kindOf(at) === NAME) at++;
    if (cursor.kindOf(at) !== ",") return cursor.kindOf(at) === ")" && count > 1 ? at + 1 : NOT_A_TYPE;
  }
}

function functionPointerEnd(cursor: Cursor, from: number): number {
  let depth = 0;
  for (let at = from; at < from + LIMITS.chain.most && cursor.kindOf(at) !== ";"; at++) {
    if (cursor.kindOf(at) === "<") depth++;
    else if (cursor.kindOf(at) === ">" && --depth === 0) return at + 1;
  }
  return NOT_A_TYPE;
}

function typeArgumentsEnd(cursor: Cursor, open: number, depth: number): number {
  let at = open;
  do {
    const isOmitted = cursor.kindOf(at + 1) === "," || cursor.kindOf(at + 1) === ">";
    at = isOmitted ? at + 1 : typeEnd(cursor, at + 1, false, depth + 1);
  } while (cursor.kindOf(at) === ",");
  return cursor.kindOf(at) === ">" ? at + 1 : NOT_A_TYPE;
}

/** Has the grammar read the type that ends at `end`. */
export function takeType(cursor: Cursor, end = typeEnd(cursor, cursor.at)): TypeSyntax {
  if (end === NOT_A_TYPE) return NO_TYPE;
  const from = cursor.at;
  cursor.at = end;
  if (end === from + 1 && cursor.kindOf(from) === NAME) return placedName(cursor.tokens, from, NONE);
  try {
    return readTypeIn(cursor.tokens, { from, to: end });
  } catch (error) {
    if (error instanceof SyntaxFault) return NO_TYPE;
    throw error;
  }
}

/** An identifier in an expression, with its type arguments if it has any. */
export function takeSimpleName(cursor: Cursor): NameSyntax {
  const from = cursor.at;
  const end = cursor.kind(1) === "<" ? typeArgumentsEnd(cursor, from + 1, 0) : NOT_A_TYPE;
  const isGeneric = end !== NOT_A_TYPE && AFTER_TYPE_ARGUMENTS.has(cursor.kindOf(end));
  const name = takeType(cursor, isGeneric ? end : from + 1);
  return name.kind === "name" ? name : placedName(cursor.tokens, from, NONE);
}
