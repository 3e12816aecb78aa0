// Parses and evaluates MSBuild's `Condition` attributes.
import { memoizeRecent } from "../../caching/recent.ts";
import { compareVersions, parseVersion } from "../projects/versions.ts";
import { isSame, skipGroup, Unevaluable } from "./text.ts";

type Condition =
  | { kind: "text"; text: string }
  | { kind: "not"; operand: Condition }
  | { kind: "and" | "or"; operands: Condition[] }
  | { kind: "compare"; operator: string; left: Condition; right: Condition }
  | { kind: "call"; name: string; argument: Condition };

export interface ConditionContext {
  /** Replaces properties and items, and unescapes. */
  expand(text: string): string;
  exists(path: string): boolean;
}

const MAX_DEPTH = 100;
const MALFORMED = "a malformed condition";

/** Each framework of each project meets the same conditions. */
const parsedOf = memoizeRecent(parse);

/** Throws `Unevaluable`, and nothing else, for a condition that is malformed or compares what has no order. */
export function isTrue(condition: string, context: ConditionContext): boolean {
  const parsed = parsedOf(condition);
  return !parsed || truthOf(parsed, context);
}

/** False for one that is empty. */
function parse(condition: string): Condition | false {
  // Reversed, so that the next token is the last.
  const tokens = tokenize(condition).reverse();
  if (tokens.length === 0) return false;
  const parsed = parseList("or", tokens, 0);
  if (tokens.length > 0) throw new Unevaluable(MALFORMED);
  return parsed;
}

/** A quoted string keeps its quotes. */
function tokenize(text: string): string[] {
  const tokens: string[] = [];
  const simple = /\s+|[=!<>]=|[<>!()]|[\w.+-]+/y;
  for (let start = 0; start < text.length; ) {
    simple.lastIndex = start;
    const end = simple.test(text) ? simple.lastIndex : endOfOperand(text, start);
    if (end < 0) throw new Unevaluable(MALFORMED);
    const token = text.slice(start, end);
    if (token.trim()) tokens.push(token);
    start = end;
  }
  return tokens;
}

function endOfOperand(text: string, start: number): number {
  const isExpression = (index: number) => /^[$@%]\($/.test(text.slice(index, index + 2));
  if (text[start] !== "'") return isExpression(start) ? skipGroup(text, start + 1) : -1;
  let index = start + 1;
  while (index > 0 && index < text.length && text[index] !== "'") {
    index = isExpression(index) ? skipGroup(text, index + 1) : index + 1;
  }
  return text[index] === "'" ? index + 1 : -1;
}

function parseList(kind: "and" | "or", tokens: string[], depth: number): Condition {
  const parseOperand = () => (kind === "or" ? parseList("and", tokens, depth) : parseComparison(tokens, depth));
  const first = parseOperand();
  const operands = [first];
  while (accept(tokens, kind)) operands.push(parseOperand());
  return operands.length === 1 ? first : { kind, operands };
}

function parseComparison(tokens: string[], depth: number): Condition {
  const left = parseFactor(tokens, depth);
  const operator = ["==", "!=", "<", "<=", ">", ">="].find((candidate) => accept(tokens, candidate));
  return operator ? { kind: "compare", operator, left, right: parseFactor(tokens, depth) } : left;
}

function parseFactor(tokens: string[], depth: number): Condition {
  if (depth > MAX_DEPTH) throw new Unevaluable("a condition that nests too deeply");
  if (accept(tokens, "!")) return { kind: "not", operand: parseFactor(tokens, depth + 1) };
  if (accept(tokens, "(")) return parseGroup(tokens, depth);
  const token = tokens.pop();
  if (token === undefined || /^[=!<>)]/.test(token)) throw new Unevaluable(MALFORMED);
  if (/^\w/.test(token) && accept(tokens, "(")) {
    return { kind: "call", name: token, argument: parseGroup(tokens, depth) };
  }
  return { kind: "text", text: token.startsWith("'") ? token.slice(1, -1) : token };
}

function parseGroup(tokens: string[], depth: number): Condition {
  const inner = parseList("or", tokens, depth + 1);
  if (!accept(tokens, ")")) throw new Unevaluable(MALFORMED);
  return inner;
}

function accept(tokens: string[], expected: string): boolean {
  return tokens.at(-1)?.toLowerCase() === expected && tokens.pop() !== undefined;
}

function truthOf(condition: Condition, context: ConditionContext): boolean {
  switch (condition.kind) {
    case "text": {
      const truth = booleanOf(context.expand(condition.text));
      if (truth === undefined) throw new Unevaluable("a condition that is neither true nor false");
      return truth;
    }
    case "not":
      return !truthOf(condition.operand, context);
    case "and":
      return condition.operands.every((operand) => truthOf(operand, context));
    case "or":
      return condition.operands.some((operand) => truthOf(operand, context));
    case "compare":
      return compare(textOf(condition.left, context), condition.operator, textOf(condition.right, context));
    case "call": {
      const argument = textOf(condition.argument, context).trim();
      if (isSame(condition.name, "Exists")) return argument !== "" && context.exists(argument);
      if (isSame(condition.name, "HasTrailingSlash")) return /[/\\]$/.test(argument);
      throw new Unevaluable(`the function '${condition.name}'`);
    }
  }
}

function textOf(condition: Condition, context: ConditionContext): string {
  return condition.kind === "text" ? context.expand(condition.text) : String(truthOf(condition, context));
}

function compare(left: string, operator: string, right: string): boolean {
  if (operator === "==" || operator === "!=") return areEqual(left, right) === (operator === "==");
  const order = isNumber(left) && isNumber(right) ? Number(left) - Number(right) : versionOrder(left, right);
  if (order === 0) return operator.endsWith("=");
  return operator.startsWith("<") ? order < 0 : order > 0;
}

function areEqual(left: string, right: string): boolean {
  if (isNumber(left) && isNumber(right)) return Number(left) === Number(right);
  const truth = booleanOf(left);
  return truth === undefined ? isSame(left, right) : truth === booleanOf(right);
}

/** Negative where the first is the lower. */
export function versionOrder(first: string, second: string): number {
  const a = parseVersion(first);
  const b = parseVersion(second);
  if (!a || !b) throw new Unevaluable("a comparison of values that are not numbers or versions");
  return compareVersions(a, b);
}

function isNumber(text: string): boolean {
  return /^([+-]?(\d+(\.\d*)?|\.\d+)|0x[0-9a-f]+)$/i.test(text);
}

export function booleanOf(text: string): boolean | undefined {
  if (/^(true|on|yes|!false|!off|!no)$/i.test(text)) return true;
  return /^(false|off|no|!true|!on|!yes)$/i.test(text) ? false : undefined;
}
