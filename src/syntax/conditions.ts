// Evaluates the condition of an `#if` or `#elif`.
import { identifierEnd, identifierValue } from "./identifiers.ts";

/** From the loosest to the tightest. */
const PRECEDENCE = new Map([
  ["||", 1],
  ["&&", 2],
  ["==", 3],
  ["!=", 3],
  ["!", 4],
]);

/** Gives nothing if the condition is malformed. Operators wait on a stack, so no nesting is too deep. */
export function evaluateCondition(condition: string, isDefined: (symbol: string) => boolean): boolean | undefined {
  const values: boolean[] = [];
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
      values.push(token === "true" || (token !== "false" && isDefined(identifierValue(token))));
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

function apply(operator: string | undefined, values: boolean[]): boolean {
  const right = values.pop() === true;
  if (operator === "!") return !right;
  const left = values.pop() === true;
  if (operator === "||") return left || right;
  if (operator === "&&") return left && right;
  return operator === "==" ? left === right : left !== right;
}
