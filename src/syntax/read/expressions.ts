// Reads as much of an expression as constants, attributes and constructor chains need.

import { isConditionalAccess } from "../conditional-access.ts";
import type { ArgumentList, ArgumentSyntax, ExpressionSyntax } from "../declarations.ts";
import type { SyntaxNode } from "../grammar/grammar.ts";
import { childOf, originOf, parseExpression, type Shape } from "../grammar/shapes.ts";
import { NAME } from "../scan/kinds.ts";
import { readLiteral } from "../scan/literals.ts";
import { tokensOf } from "../scan/token-streams.ts";
import { inside, isWord, kindAt, nameAt, type Range, type Tokens, textAt } from "../scan/tokens.ts";
import { detached } from "../source.ts";
import { splitList } from "./boundaries.ts";
import { SyntaxFault } from "./faults.ts";
import { refKindIn } from "./modifiers.ts";
import { oneLine } from "./one-line.ts";
import { qualify, readName, readType } from "./types.ts";

const OTHER: ExpressionSyntax = { kind: "other" };

/**
 * Bounds an interpolation's length. It is parsed separately, so the depth limit of the enclosing expression misses it.
 */
const MAX_HOLE_LENGTH = 500;

export function readExpressionIn(tokens: Tokens, range: Range): ExpressionSyntax {
  const shape = parseExpression(tokens, range);
  return readExpression(shape, shape.root);
}

/**
 * Reads an expression without reporting syntax errors. An argument may be any code, such as a query, whose contextual
 * keywords its shape has replaced with `a`.
 */
function readUncheckedIn(tokens: Tokens, range: Range): ExpressionSyntax {
  try {
    return readExpressionIn(tokens, range);
  } catch (error) {
    if (error instanceof SyntaxFault) return OTHER;
    throw error;
  }
}

export function readArgumentList(tokens: Tokens, open: number): ArgumentList {
  return { text: oneLine(tokens, inside(tokens, open)), items: readArguments(tokens, open, "call") };
}

export function readArguments(tokens: Tokens, open: number, owner: "call" | "attribute"): ArgumentSyntax[] {
  return splitList(tokens, inside(tokens, open)).map((range) => {
    const separator = kindAt(tokens, range.from) === NAME ? kindAt(tokens, range.from + 1) : undefined;
    const isNamed = separator === ":" || (separator === "=" && owner === "attribute");
    const start = isNamed ? range.from + 2 : range.from;
    const refKind = refKindIn(tokens, { from: start, to: start + 1 });
    return {
      name: isNamed ? nameAt(tokens, range.from) : undefined,
      refKind,
      value: readUncheckedIn(tokens, { from: refKind ? start + 1 : start, to: range.to }),
      isProperty: (isNamed && separator === "=") || undefined,
      text: oneLine(tokens, { from: start, to: range.to }),
    };
  });
}

function readExpression(shape: Shape, node: SyntaxNode): ExpressionSyntax {
  const first = textAt(shape.tokens, originOf(shape, node.from));
  const operand = (index: number) => readOperand(shape, node, index);
  const type = (index: number) => readType(shape, childOf(shape, node, index));
  switch (node.type) {
    case "identifier":
    case "generic_name":
    case "qualified_name":
    case "alias_qualified_name":
      return readName(shape, node);
    case "predefined_type":
      return { kind: "predefined", keyword: first };
    case "integer_literal":
      return readLiteral(detached(first), readHole);
    case "boolean_literal":
      return { kind: "literal", keyword: "bool", value: first === "true" };
    case "null_literal":
      return { kind: "null" };
    case "member_access_expression":
      return readMemberAccess(shape, node);
    case "conditional_access_expression":
      return readConditionalAccess(shape, node);
    case "is_expression":
    case "is_pattern_expression":
      return { kind: "cast", type: { kind: "predefined", keyword: "bool" }, operand: OTHER };
    case "parenthesized_expression": {
      // These parentheses matter, as they end what `?.` skips.
      const inner = operand(0);
      return isConditionalAccess(inner) ? OTHER : inner;
    }
    case "postfix_unary_expression":
    case "checked_expression":
      return operand(0);
    case "prefix_unary_expression":
      return { kind: "unary", operator: wordsBefore(shape, node, 0), operand: operand(0) };
    case "binary_expression":
      if (node.children.length < 2) return OTHER;
      return { kind: "binary", operator: wordsBefore(shape, node, 1), left: operand(0), right: operand(1) };
    case "conditional_expression":
      if (node.children.length < 3) return OTHER;
      return { kind: "conditional", condition: operand(0), whenTrue: operand(1), whenFalse: operand(2) };
    case "cast_expression":
      return { kind: "cast", type: type(0), operand: operand(1) };
    case "as_expression":
      return { kind: "cast", type: type(-1), operand: node.children.length < 2 ? OTHER : operand(0) };
    case "default_expression":
      return node.children.length > 0 ? { kind: "default", type: type(0) } : { kind: "default" };
    case "typeof_expression":
      return { kind: "typeof", type: type(0) };
    case "sizeof_expression":
      return { kind: "sizeof", type: type(0) };
    case "object_creation_expression":
    case "array_creation_expression":
      return { kind: "new", type: type(0) };
    case "implicit_object_creation_expression":
      return { kind: "new" };
    case "implicit_array_creation_expression":
      return {
        kind: "implicitArray",
        elements: childOf(shape, node, 0).children.map((item) => readExpression(shape, item)),
      };
    case "collection_expression":
    case "element_binding_expression":
      return { kind: "collection" };
    case "invocation_expression":
      return node.children.length < 2 ? OTHER : readCall(shape, node);
    case "lambda_expression":
      return readLambda(node);
    case "throw_expression":
      return { kind: "throw" };
    default:
      return OTHER;
  }
}

/** `this` and `base` have no node. */
function readOperand(shape: Shape, node: SyntaxNode, index: number): ExpressionSyntax {
  const child = node.children[index];
  return child ? readExpression(shape, child) : OTHER;
}

/** The operator between a child and the one before it. */
function wordsBefore(shape: Shape, node: SyntaxNode, index: number): string {
  const origins = shape.origins.slice(node.children[index - 1]?.to ?? node.from, node.children[index]?.from);
  return origins.map((at) => kindAt(shape.tokens, at)).join("");
}

function readMemberAccess(shape: Shape, node: SyntaxNode): ExpressionSyntax {
  const name = readName(shape, childOf(shape, node, -1));
  const target = node.children.length < 2 ? OTHER : readOperand(shape, node, 0);
  return target.kind === "name" ? qualify(target, name) : { kind: "member", target, name: name.name, args: name.args };
}

function readConditionalAccess(shape: Shape, node: SyntaxNode): ExpressionSyntax {
  const binding = node.children[1];
  if (binding?.type !== "member_binding_expression") return OTHER;
  const { name, args } = readName(shape, childOf(shape, binding, 0));
  return { kind: "member", target: readOperand(shape, node, 0), name, args, isConditional: true };
}

function readCall(shape: Shape, node: SyntaxNode): ExpressionSyntax {
  const target = readOperand(shape, node, 0);
  const list = childOf(shape, node, 1);
  if (list.from === node.from + 1 && isWord(shape.tokens, originOf(shape, node.from), "nameof")) {
    const named = readOperand(shape, childOf(shape, list, 0), 0);
    return named.kind === "name" || named.kind === "member" ? { kind: "nameof", name: named.name } : OTHER;
  }
  return { kind: "call", target, arguments: readArguments(shape.tokens, originOf(shape, list.from), "call") };
}

function readLambda(node: SyntaxNode): ExpressionSyntax {
  const parameters = node.children.find((child) => child.type === "parameter_list")?.children;
  const implicit = node.children.filter((child) => child.type === "implicit_parameter");
  const isUntyped = implicit.length > 0 || parameters?.some((each) => each.children.length === 1) || undefined;
  return { kind: "lambda", parameterCount: (parameters ?? implicit).length, isUntyped };
}

function readHole(code: string): ExpressionSyntax {
  if (code.length > MAX_HOLE_LENGTH) return OTHER;
  const tokens = tokensOf(code);
  return readUncheckedIn(tokens, { from: 0, to: tokens.count });
}
