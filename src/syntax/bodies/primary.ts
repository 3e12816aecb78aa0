// Reads primary expressions: names, literals and the like, with the accesses and calls that follow them.
import { LIMITS, LimitExceeded } from "../limits.ts";
import { LITERAL, NAME, PREDEFINED } from "../scan/kinds.ts";
import { readLiteral } from "../scan/literals.ts";
import { tokensOf } from "../scan/token-streams.ts";
import { offsetAt, type Tokens, textAt, touchesPrevious } from "../scan/tokens.ts";
import { detached } from "../source.ts";
import { inferredName, takeCollection, takeCreation } from "./creation.ts";
import type { Cursor } from "./cursor.ts";
import type { Expression } from "./nodes.ts";
import { takeSimpleName, takeType } from "./types.ts";
import { takeArguments, takeDeclaration } from "./variables.ts";

const OTHER: Expression = { kind: "other" };

export function takePrimary(cursor: Cursor): Expression {
  let expression = takeAtom(cursor);
  for (let count = 0; count < LIMITS.chain.most; count++) {
    const longer = takeSuffix(cursor, expression);
    if (!longer) return expression;
    expression = longer;
  }
  throw new LimitExceeded(LIMITS.chain, offsetAt(cursor.tokens, cursor.at));
}

function takeAtom(cursor: Cursor): Expression {
  const kind = cursor.kind();
  if (kind === NAME) return takeName(cursor);
  if (kind === "(") return takeParenthesized(cursor);
  if (kind === "[") return takeCollection(cursor);
  if (kind === LITERAL) return takeLiteral(cursor);
  if (kind === PREDEFINED) return { kind: "predefined", keyword: textAt(cursor.tokens, cursor.at++) };
  if (cursor.take("null") || cursor.take("this") || cursor.take("base")) return { kind } as Expression;
  if (cursor.take("true") || cursor.take("false")) return { kind: "literal", keyword: "bool", value: kind === "true" };
  if (cursor.take("new") || cursor.take("stackalloc")) return takeCreation(cursor, kind === "stackalloc");
  if (cursor.take("default") && cursor.kind() !== "(") return { kind: "default" };
  if (kind === "default" || ((kind === "typeof" || kind === "sizeof") && cursor.take(kind) && cursor.kind() === "(")) {
    return { kind, type: cursor.enclosed(() => takeType(cursor)) };
  }
  if ((cursor.take("checked") || cursor.take("unchecked")) && cursor.kind() === "(") return takeParenthesized(cursor);
  cursor.takeEllipsis();
  return OTHER;
}

function takeName(cursor: Cursor): Expression {
  if (cursor.kind(1) === "::" && cursor.kind(2) === NAME) {
    const alias = cursor.takeName();
    cursor.skip();
    return { ...takeSimpleName(cursor), alias };
  }
  if (cursor.kind(1) !== "(") return takeSimpleName(cursor);
  if (cursor.takeWord("nameof")) {
    const operand = cursor.enclosed(() => cursor.expression());
    return { kind: "nameof", name: inferredName(operand) ?? "", operand };
  }
  return (cursor.isWord("var") ? takeDeclaration(cursor) : undefined) ?? takeSimpleName(cursor);
}

function takeLiteral(cursor: Cursor): Expression {
  if (cursor.touches(NAME, 1) && (cursor.isWord("u8", 1) || cursor.isWord("U8", 1))) {
    cursor.at += 2;
    return { kind: "utf8String" };
  }
  const start = offsetAt(cursor.tokens, cursor.at);
  return readLiteral(detached(textAt(cursor.tokens, cursor.at++)), (code, offset): Expression => {
    const hole = cursor.over(tokensOfHole(cursor.tokens, code, start + offset));
    const value = hole.expression();
    if (hole.isDone) return value;
    return { kind: "other", parts: hole.take(",") ? [value, hole.expression()] : [value] };
  });
}

/** The tokens of an interpolation, with their offsets in the file. */
function tokensOfHole({ source, keepsOffsets }: Tokens, code: string, start: number): Tokens {
  const tokens = tokensOf(code);
  const cells = tokens.cells.map((cell, index) => (index % 3 === 0 ? cell : cell + start));
  return { ...tokens, cells, source, keepsOffsets };
}

function takeParenthesized(cursor: Cursor): Expression {
  const elements = takeArguments(cursor);
  if (elements.length > 1) return { kind: "tuple", elements };
  const operand = elements[0]?.value ?? OTHER;
  // Parentheses matter only where they end what `?.` skips.
  return isConditionalAccess(operand) ? { kind: "parenthesized", operand } : operand;
}

function takeSuffix(cursor: Cursor, target: Expression): Expression | undefined {
  const kind = cursor.kind();
  switch (kind) {
    case ".":
      return takeMember(cursor, 1, target);
    case "(":
      return { kind: "call", target, arguments: takeArguments(cursor) };
    case "[":
      return { kind: "elementAccess", target, arguments: takeArguments(cursor) };
    case "!":
      cursor.skip();
      return target;
    case "?":
      if (cursor.kind(1) === ".") return takeMember(cursor, 2, target);
      // With a space before it, `?[` starts a conditional expression's branch.
      if (!cursor.touches("[", 1) || !touchesPrevious(cursor.tokens, cursor.at)) return undefined;
      cursor.skip();
      return { kind: "elementAccess", target, arguments: takeArguments(cursor), isConditional: true };
    case "-":
    case "+":
      if (kind === "-" && cursor.touches(">", 1)) return takeMember(cursor, 2, target);
      if (!cursor.touches(kind, 1)) return undefined;
      cursor.at += 2;
      return { kind: "unary", operator: kind + kind, operand: target };
    default:
      return undefined;
  }
}

/** `width` is the number of tokens in the operator. */
function takeMember(cursor: Cursor, width: number, target: Expression): Expression | undefined {
  if (cursor.kind(width) !== NAME) return undefined;
  const first = cursor.kind();
  cursor.at += width;
  const name = takeSimpleName(cursor);
  if (first === ".") return { kind: "member", target, name };
  return { kind: "member", target, name, isConditional: first === "?", isIndirect: first === "-" };
}

/** Whether a chain of accesses and calls has a `?.` anywhere along it, and so may stop short with null. */
export function isConditionalAccess(expression: Expression): boolean {
  for (let link = expression; "target" in link; link = link.target) {
    if (link.kind !== "call" && link.isConditional) return true;
  }
  return false;
}
