// Evaluates the condition of an `#if` or `#elif`, for all of a file's targets at once.
import { identifierEnd, identifierValue } from "./identifiers.ts";

/** A set of targets, with a bit for each. A project has at most 30. */
export type TargetSet = number;

export const NO_TARGET: TargetSet = 0;
const EVERY_TARGET: TargetSet = ~0;

/** From the loosest to the tightest. */
const PRECEDENCE = new Map([
  ["||", 1],
  ["&&", 2],
  ["==", 3],
  ["!=", 3],
  ["!", 4],
]);

/**
 * The targets for which a condition holds, or undefined if it is malformed. It uses an operator stack rather than
 * recursion, so any nesting is safe.
 */
export function evaluateCondition(
  condition: string,
  whereDefined: (symbol: string) => TargetSet,
): TargetSet | undefined {
  const values: TargetSet[] = [];
  const operators: string[] = [];
  let needsOperand = true;

  function applyDownTo(precedence: number): void {
    while ((PRECEDENCE.get(operators.at(-1) ?? "") ?? 0) >= precedence) values.push(apply(operators.pop(), values));
  }

  for (const token of condition.match(/\|\||&&|[=!]=|[^\s|&=!()]+|\S/g) ?? []) {
    const precedence = PRECEDENCE.get(token);
    if (needsOperand && (token === "!" || token === "(")) {
      operators.push(token);
    } else if (needsOperand) {
      if (identifierEnd(token, 0) !== token.length) return undefined;
      if (token === "true" || token === "false") values.push(token === "true" ? EVERY_TARGET : NO_TARGET);
      else values.push(whereDefined(identifierValue(token)));
      needsOperand = false;
    } else if (token === ")") {
      applyDownTo(1);
      if (operators.pop() !== "(") return undefined;
    } else {
      if (precedence === undefined || token === "!") return undefined;
      applyDownTo(precedence);
      operators.push(token);
      needsOperand = true;
    }
  }
  applyDownTo(1);
  return needsOperand || operators.length > 0 ? undefined : values[0];
}

function apply(operator: string | undefined, values: TargetSet[]): TargetSet {
  const right = values.pop() ?? NO_TARGET;
  if (operator === "!") return ~right;
  const left = values.pop() ?? NO_TARGET;
  if (operator === "||") return left | right;
  if (operator === "&&") return left & right;
  return operator === "==" ? ~(left ^ right) : left ^ right;
}
