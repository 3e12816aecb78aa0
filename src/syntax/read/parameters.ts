// Reads parameters, and type parameters with their constraints.
import { NONE } from "../../collections/none.ts";
import type { ConstraintKeyword } from "../../model/symbols.ts";
import type { ParameterSyntax, TypeParameterSyntax } from "../declarations.ts";
import type { SyntaxNode } from "../grammar/grammar.ts";
import { childOf, cutBefore, findChild, originOf, type Shape } from "../grammar/shapes.ts";
import { isWord, kindAt, positionAt } from "../scan/tokens.ts";
import { readAttributes } from "./attributes.ts";
import { readExpressionIn } from "./expressions.ts";
import { hasWordIn, refKindIn } from "./modifiers.ts";
import { oneLine } from "./one-line.ts";
import { identifierOf, readType } from "./types.ts";

const CONSTRAINT_KEYWORDS: readonly ConstraintKeyword[] = [
  "class",
  "class?",
  "struct",
  "unmanaged",
  "notnull",
  "default",
];

/** The parameters of the declaration that a shape was made from, or undefined if it has no parameter list. */
export function readParameters(shape: Shape): readonly ParameterSyntax[] | undefined {
  const list = findChild(shape.root, "parameter_list") ?? findChild(shape.root, "bracketed_parameter_list");
  if (list?.children.length === 0) return NONE;
  return list?.children
    .filter((node) => !isWord(shape.tokens, originOf(shape, node.from), "__arglist"))
    .map((node) => readParameter(shape, node));
}

export function readParameter(shape: Shape, node: SyntaxNode): ParameterSyntax {
  const { tokens } = shape;
  const name = node.type === "receiver_parameter" ? node.children[1] : childOf(shape, node, 1);
  const { line, column } = positionAt(tokens, originOf(shape, (name ?? node).from));
  const prefix = cutBefore(shape, node.from);
  const suffix = cutBefore(shape, node.to);
  const value = { from: suffix.from + 1, to: suffix.to };
  return {
    name: name ? identifierOf(shape, name) : "",
    line,
    column,
    type: readType(shape, childOf(shape, node, 0)),
    refKind: refKindIn(tokens, prefix),
    isThis: hasWordIn(tokens, prefix, "this"),
    isParams: hasWordIn(tokens, prefix, "params"),
    isScoped: hasWordIn(tokens, prefix, "scoped"),
    defaultValue:
      value.to < value.from ? undefined : { text: oneLine(tokens, value), value: readExpressionIn(tokens, value) },
    attributes: readAttributes(tokens, prefix),
  };
}

export function readTypeParameters(shape: Shape): readonly TypeParameterSyntax[] {
  const list = findChild(shape.root, "type_parameter_list");
  if (!list) return NONE;
  const parameters = list.children.map((node): TypeParameterSyntax => {
    const variance = refKindIn(shape.tokens, cutBefore(shape, node.from));
    return {
      name: identifierOf(shape, node),
      variance: variance === "in" || variance === "out" ? variance : undefined,
      constraintTypes: [],
    };
  });
  const byName = new Map(parameters.map((parameter) => [parameter.name, parameter]));
  for (const clause of shape.root.children) {
    if (clause.type !== "type_parameter_constraints_clause") continue;
    const parameter = byName.get(identifierOf(shape, childOf(shape, clause, 0)));
    if (!parameter) continue;
    for (const constraint of clause.children.slice(1)) addConstraint(shape, constraint, parameter);
  }
  return parameters;
}

function addConstraint(shape: Shape, node: SyntaxNode, parameter: TypeParameterSyntax): void {
  const { tokens } = shape;
  const from = originOf(shape, node.from);
  const written = oneLine(tokens, { from, to: originOf(shape, node.to) }).replace(" ?", "?");
  const keyword = CONSTRAINT_KEYWORDS.find((candidate) => candidate === written);
  if (keyword) parameter.constraintKeyword = keyword;
  else if (kindAt(tokens, from) === "new") parameter.needsConstructor = true;
  else if (written === "allows ref struct") parameter.allowsRefStruct = true;
  else parameter.constraintTypes.push(readType(shape, childOf(shape, node, 0)));
}
