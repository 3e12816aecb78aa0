// Reads an expression from its loosest operators down to its operands.
import { NAME } from "../scan/kinds.ts";
import { after } from "../scan/tokens.ts";
import { attributesAt } from "./attributes.ts";
import { takeInitializer, takeValue } from "./creation.ts";
import type { Cursor, Level } from "./cursor.ts";
import type { AnonymousFunction, Block, Expression } from "./nodes.ts";
import { grouped, isArithmetic, operatorAt, type Step } from "./operators.ts";
import { takeParameters } from "./parameters.ts";
import { takeCase, takePattern } from "./patterns.ts";
import { takePrimary } from "./primary.ts";
import { isQueryKeyword, startsQuery, takeQuery } from "./queries.ts";
import { startsOperand, takeType, typeEnd } from "./types.ts";

const PREFIXES = new Set(["+", "-", "!", "~", "^", "&", "*"]);

export function takeExpression(cursor: Cursor, loosest: Level = "any"): Expression {
  if (loosest === "unary") return takeUnary(cursor, loosest);
  const left = takeBinary(cursor, loosest);
  if (loosest === "shift") return left;
  const next = operatorAt(cursor);
  if (next?.isAssignment) {
    cursor.at += next.width;
    return { kind: "assignment", operator: next.operator, left, right: takeValue(cursor) };
  }
  if (!cursor.take("?")) return left;
  const whenTrue = cursor.expression();
  cursor.take(":");
  const whenFalse = cursor.nested(() => takeExpression(cursor, loosest), 1);
  return { kind: "conditional", condition: left, whenTrue, whenFalse };
}

function takeBinary(cursor: Cursor, loosest: Level): Expression {
  const first = takeSwitchOrWith(cursor, loosest);
  const steps: Step[] = [];
  for (let next = operatorAt(cursor); next && !next.isAssignment; next = operatorAt(cursor)) {
    const { operator, width } = next;
    if (loosest === "shift" && !isArithmetic(operator)) break;
    cursor.at += width;
    if (operator === "is") {
      const pattern = takePattern(cursor);
      steps.push({ operator, apply: (operand) => ({ kind: "is", operand, pattern }) });
    } else if (operator === "as") {
      const type = takeType(cursor, typeEnd(cursor, cursor.at, true));
      steps.push({ operator, apply: (operand) => ({ kind: "cast", type, operand }) });
    } else {
      steps.push({ operator, right: takeSwitchOrWith(cursor, loosest) });
    }
  }
  return steps.length === 0 ? first : grouped(cursor, first, steps);
}

function takeSwitchOrWith(cursor: Cursor, loosest: Level): Expression {
  let operand = takeRange(cursor, loosest);
  while (cursor.kind(1) === "{") {
    if (cursor.take("switch")) operand = { kind: "switch", operand, arms: cursor.list(() => takeArm(cursor)) };
    else if (cursor.takeWord("with")) operand = { kind: "with", operand, initializer: takeInitializer(cursor) };
    else break;
  }
  return operand;
}

function takeArm(cursor: Cursor) {
  const { pattern, guard } = takeCase(cursor);
  cursor.take("=>");
  return { pattern, guard, value: cursor.expression() };
}

function takeRange(cursor: Cursor, loosest: Level): Expression {
  const isAtRange = () => cursor.kind() === ".." && !cursor.isAtEllipsis;
  const start = isAtRange() ? undefined : takeUnary(cursor, loosest);
  if (start && !isAtRange()) return start;
  cursor.skip();
  const hasEnd = startsOperand(cursor.kind()) || PREFIXES.has(cursor.kind());
  const end = hasEnd ? takeUnary(cursor, loosest) : undefined;
  return { kind: "range", bounds: [start, end].filter((bound) => bound !== undefined) };
}

function takeUnary(cursor: Cursor, loosest: Level): Expression {
  const kind = cursor.kind();
  const operand = () => cursor.nested(() => takeUnary(cursor, loosest), 1);
  if (PREFIXES.has(kind)) {
    const isDoubled = (kind === "+" || kind === "-") && cursor.touches(kind, 1);
    cursor.at += isDoubled ? 2 : 1;
    return { kind: "unary", operator: isDoubled ? kind + kind : kind, operand: operand() };
  }
  if (cursor.take("throw") || cursor.take("ref"))
    return { kind: "unary", operator: kind, operand: cursor.expression() };
  if (startsOperand(cursor.kind(1)) && cursor.takeWord("await")) {
    return { kind: "unary", operator: "await", operand: operand() };
  }
  // In a switch expression's pattern or guard, `=>` starts the arm's value.
  const start = cursor.at;
  const lambda = loosest === "any" ? takeAnonymousFunction(cursor) : undefined;
  if (lambda) return kind === "[" ? { ...lambda, attributes: attributesAt(cursor, start) } : lambda;
  if (startsQuery(cursor)) return takeQuery(cursor);
  if (!isCast(cursor)) return takePrimary(cursor);
  return { kind: "cast", type: cursor.enclosed(() => takeType(cursor)), operand: operand() };
}

/** `(A) - b` is a subtraction, while `(int) - b` is a cast: its parentheses can hold nothing but a type. */
function isCast(cursor: Cursor): boolean {
  const close = cursor.kind() === "(" ? typeEnd(cursor, cursor.at + 1) : cursor.at;
  if (cursor.kindOf(close) !== ")") return false;
  const next = cursor.kindOf(close + 1);
  const isOnlyAType = cursor.kindOf(close - 1) !== NAME && cursor.kindOf(close - 1) !== ")";
  if (isOnlyAType) return startsOperand(next) || PREFIXES.has(next) || next === "[";
  if (next === "!") return startsOperand(cursor.kindOf(close + 2));
  const ahead = close + 1 - cursor.at;
  const isWith = cursor.isWord("with", ahead) && cursor.kind(ahead + 1) === "{";
  const isKeyword = isWith || ["and", "or", "when"].some((word) => cursor.isWord(word, ahead));
  return startsOperand(next) && !isKeyword && !isQueryKeyword(cursor, close + 1);
}

function takeAnonymousFunction(cursor: Cursor): AnonymousFunction | undefined {
  const start = cursor.at;
  let isAsync = false;
  while (cursor.kind() === "[") cursor.skip();
  while (cursor.kind() === "static" || (cursor.isWord("async") && cursor.kind(1) !== "=>")) {
    isAsync ||= cursor.kind() === NAME;
    cursor.skip();
  }
  if (cursor.kind(1) !== "*" && cursor.take("delegate")) {
    const parameters = cursor.kind() === "(" ? takeParameters(cursor) : undefined;
    return { kind: "lambda", parameters, isAsync, body: takeFunctionBody(cursor) };
  }
  if (cursor.kind() === NAME && cursor.kind(1) === "=>") {
    return { kind: "lambda", parameters: [{ name: cursor.takeName() }], isAsync, body: takeFunctionBody(cursor) };
  }
  const startsParameters = (at: number) =>
    cursor.kindOf(at) === "(" && cursor.kindOf(after(cursor.tokens, at)) === "=>";
  const open = startsParameters(cursor.at) ? cursor.at : typeEnd(cursor, cursor.at, true);
  if (startsParameters(open)) {
    const returnType = open === cursor.at ? undefined : takeType(cursor, open);
    return { kind: "lambda", returnType, parameters: takeParameters(cursor), isAsync, body: takeFunctionBody(cursor) };
  }
  cursor.at = start;
  return undefined;
}

/** A block or an expression, with or without `=>` before it. */
export function takeFunctionBody(cursor: Cursor): Block | Expression {
  cursor.take("=>");
  return cursor.kind() === "{" ? cursor.block() : cursor.expression();
}
