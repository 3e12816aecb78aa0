// Line breaks in long signatures. A signature is first printed on one line, with the marker tokens below at the places
// where it may break.
import { type Token, text } from "../tokens.ts";

const INDENT = "\n    ";

export const BEFORE_BASES = text(" : ");
export const BETWEEN_BASES = text(", ");
export const BEFORE_CONSTRAINT = text(" ");
export const BEFORE_PARAMETERS = { "(": text("("), "[": text("[") };
export const BETWEEN_PARAMETERS = text(", ");

const BASES_ON_NEW_LINE = text(`${INDENT}: `);
const CONSTRAINT_ON_NEW_LINE = text(INDENT);

const CLAUSE_BREAKS = new Map([
  [BEFORE_BASES, BASES_ON_NEW_LINE],
  [BETWEEN_BASES, text(`,${INDENT}  `)],
  [BEFORE_CONSTRAINT, CONSTRAINT_ON_NEW_LINE],
]);

const PARAMETER_BREAKS = new Map([
  [BEFORE_PARAMETERS["("], text(`(${INDENT}`)],
  [BEFORE_PARAMETERS["["], text(`[${INDENT}`)],
  [BETWEEN_PARAMETERS, text(`,${INDENT}`)],
]);

/** Each base and constraint gets a line of its own, and if that is not enough, each parameter too. */
export function fitted(tokens: Token[], width: number): Token[] {
  if (firstLineLength(tokens) <= width) return tokens;
  const clauses = tokens.map((token) => CLAUSE_BREAKS.get(token) ?? token);
  if (firstLineLength(clauses) <= width) return clauses;
  return clauses.map((token) => PARAMETER_BREAKS.get(token) ?? token);
}

function firstLineLength(tokens: readonly Token[]): number {
  let length = 0;
  for (const token of tokens) {
    if (token === BASES_ON_NEW_LINE || token === CONSTRAINT_ON_NEW_LINE) break;
    length += token.text.length;
  }
  return length;
}
