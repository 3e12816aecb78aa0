// Reads types and names from the grammar's nodes.

import { memoize } from "../../caching/memoize.ts";
import { NONE } from "../../collections/none.ts";
import type { NameSyntax, TypeSyntax } from "../declarations.ts";
import type { SyntaxNode } from "../grammar/grammar.ts";
import { childOf, cutBefore, FRAMES, originOf, parseSignature, type Shape } from "../grammar/shapes.ts";
import { endAt, nameAt, offsetAt, type Range, type Tokens, textAt } from "../scan/tokens.ts";
import { unexpected } from "./faults.ts";
import { refKindIn } from "./modifiers.ts";
import { oneLine } from "./one-line.ts";

const predefinedType = memoize((keyword: string): TypeSyntax => ({ kind: "predefined", keyword }));

export function readTypeIn(tokens: Tokens, range: Range): TypeSyntax {
  const shape = parseSignature(tokens, range, FRAMES.type);
  return readType(shape, shape.root);
}

export function readNameIn(tokens: Tokens, range: Range): NameSyntax {
  const shape = parseSignature(tokens, range, FRAMES.type);
  return readName(shape, shape.root);
}

export function readType(shape: Shape, node: SyntaxNode): TypeSyntax {
  switch (node.type) {
    case "predefined_type":
      return predefinedType(textAt(shape.tokens, originOf(shape, node.from)));
    case "nullable_type":
      return { kind: "nullable", element: readType(shape, childOf(shape, node, 0)) };
    case "pointer_type":
      return { kind: "pointer", element: readType(shape, childOf(shape, node, 0)) };
    case "array_type":
      return readArray(shape, node);
    case "tuple_type":
      return { kind: "tuple", elements: node.children.map((element) => readTupleElement(shape, element)) };
    case "function_pointer_type":
      return readFunctionPointer(shape, node);
    default:
      return readName(shape, node);
  }
}

export function readName(shape: Shape, node: SyntaxNode): NameSyntax {
  switch (node.type) {
    case "identifier":
      return placedName(shape.tokens, originOf(shape, node.from), NONE);
    case "generic_name":
      return placedName(shape.tokens, originOf(shape, node.from), readTypeArguments(shape, childOf(shape, node, 1)));
    case "qualified_name":
      return qualify(readName(shape, childOf(shape, node, 0)), readName(shape, childOf(shape, node, 1)));
    case "alias_qualified_name":
      return { ...readName(shape, childOf(shape, node, 1)), alias: identifierOf(shape, node) };
    default:
      throw unexpected(shape.tokens, originOf(shape, node.from));
  }
}

/** The name that a token is. */
export function placedName(tokens: Tokens, at: number, args: readonly TypeSyntax[]): NameSyntax {
  const name = nameAt(tokens, at);
  if (!tokens.keepsOffsets) return { kind: "name", name, args };
  return { kind: "name", name, args, offset: offsetAt(tokens, at), end: endAt(tokens, at) };
}

function qualify(qualifier: NameSyntax, { name, args, offset, end }: NameSyntax): NameSyntax {
  return offset === undefined
    ? { kind: "name", name, args, qualifier }
    : { kind: "name", name, args, qualifier, offset, end };
}

/** The identifier that the node starts with. */
export function identifierOf(shape: Shape, node: SyntaxNode): string {
  return nameAt(shape.tokens, originOf(shape, node.from));
}

function readTypeArguments(shape: Shape, list: SyntaxNode): TypeSyntax[] {
  if (list.children.length > 0) return list.children.map((argument) => readType(shape, argument));
  return Array.from({ length: list.to - list.from - 1 }, () => ({ kind: "omitted" }));
}

/** The grammar makes the last rank the outermost, and C# the first. */
function readArray(shape: Shape, array: SyntaxNode): TypeSyntax {
  const ranks: number[] = [];
  let node = array;
  for (; node.type === "array_type"; node = childOf(shape, node, 0)) ranks.push(rankOf(childOf(shape, node, 1)));
  return ranks.reduce<TypeSyntax>((element, rank) => ({ kind: "array", element, rank }), readType(shape, node));
}

function rankOf(specifier: SyntaxNode): number {
  return specifier.children.length || specifier.to - specifier.from - 1;
}

function readTupleElement(shape: Shape, element: SyntaxNode): { type: TypeSyntax; name?: string } {
  const type = readType(shape, childOf(shape, element, 0));
  const name = element.children[1];
  return name ? { type, name: identifierOf(shape, name) } : { type };
}

function readFunctionPointer(shape: Shape, node: SyntaxNode): TypeSyntax {
  const signature = node.children.map((part) => ({
    type: readType(shape, part.type === "function_pointer_parameter" ? childOf(shape, part, 0) : part),
    refKind: refKindIn(shape.tokens, cutBefore(shape, part.from)),
  }));
  const convention = oneLine(shape.tokens, cutBefore(shape, node.from + 2)) || undefined;
  return { kind: "functionPointer", convention, signature };
}
