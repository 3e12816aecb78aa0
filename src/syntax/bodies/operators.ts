// Reads a run of binary operators. Each operand is one word of the shape, and the grammar says how they group.
import { parseShape, type SyntaxNode, TOO_DEEP } from "../grammar/grammar.ts";
import { FRAMES } from "../grammar/shapes.ts";
import { LIMITS, LimitExceeded } from "../limits.ts";
import { offsetAt } from "../scan/tokens.ts";
import type { Cursor } from "./cursor.ts";
import type { Expression } from "./nodes.ts";

/** An operator with what stands on its right: it makes an expression of its left operand. */
export interface Step {
  operator: string;
  /** Absent after `is` and `as`. */
  right?: Expression;
  apply?: (left: Expression) => Expression;
}

/** For each operator, one that binds as tightly and that the grammar cannot take for part of a type. */
const WORDS: ReadonlyMap<string, string> = new Map(
  ["% * /", "+ -", "<< >> >>>", "<= < > >= is as", "== !=", "&", "^", "|", "&&", "||", "??"].flatMap((level) => {
    const operators = level.split(" ");
    return operators.map((operator): [string, string] => [operator, operators[0] ?? operator]);
  }),
);

const DOUBLED = new Set(["&", "|", "?", ">"]);

/** The binary or assignment operator that comes next, which the scanner may have left in several tokens. */
export function operatorAt(cursor: Cursor): { operator: string; width: number; isAssignment: boolean } | undefined {
  let operator = cursor.kind();
  if (operator === "=" || operator === "|=") return { operator, width: 1, isAssignment: true };
  if (operator !== "?" && !WORDS.has(operator)) return undefined;
  let width = 1;
  const first = operator;
  while (DOUBLED.has(first) && width < (first === ">" ? 3 : 2) && cursor.touches(first, width)) {
    operator += first;
    width++;
  }
  const last = first === ">" ? ">=" : "=";
  if (cursor.touches(last, width)) return { operator: operator + last, width: width + 1, isAssignment: true };
  return WORDS.has(operator) ? { operator, width, isAssignment: false } : undefined;
}

/** Whether an operator binds at least as tightly as a shift, and so may be part of a pattern's constant. */
export function isArithmetic(operator: string): boolean {
  return ["%", "+", "<<"].includes(WORDS.get(operator) ?? "");
}

export function grouped(cursor: Cursor, first: Expression, steps: readonly Step[]): Expression {
  const levels = steps.map(({ operator }) => WORDS.get(operator) ?? operator);
  // Operators of one level group from the left, so that most runs need no parse.
  if (levels.every((level) => level === levels[0] && level !== "??")) {
    return steps.reduce((left, step) => applied(step, left, step.right), first);
  }
  const root = steps.length < LIMITS.chain.most && parseShape(shapeOf(levels), FRAMES.expression);
  if (!root || root.type === TOO_DEEP) throw new LimitExceeded(LIMITS.chain, offsetAt(cursor.tokens, cursor.at));
  const operands = [first, ...steps.map((step) => step.right)];

  function read({ from, children: [left, right] }: SyntaxNode): Expression | undefined {
    const step = right && steps[right.from / 2 - 1];
    if (!left || !right || !step) return operands[from / 2];
    return applied(step, read(left) ?? { kind: "other" }, read(right));
  }
  const whole = root.type === "binary_expression" ? read(root) : undefined;
  return whole ?? { kind: "other", parts: operands.filter((operand) => operand !== undefined) };
}

function shapeOf(levels: readonly string[]): string[] {
  return ["0 ", ...levels.flatMap((level) => [level, "0 "])];
}

function applied({ operator, apply }: Step, left: Expression, right: Expression | undefined): Expression {
  return apply ? apply(left) : { kind: "binary", operator, left, right: right ?? { kind: "other" } };
}
