// Reads the expressions of declarations: constants, default values, and the arguments of attributes and constructors.

import { cursorAt } from "../bodies/bodies.ts";
import type { Expression } from "../bodies/nodes.ts";
import { takeDeclaration } from "../bodies/variables.ts";
import type { ArgumentList, ArgumentSyntax } from "../declarations.ts";
import { parseExpression } from "../grammar/shapes.ts";
import { NAME } from "../scan/kinds.ts";
import { inside, kindAt, nameAt, type Range, type Tokens } from "../scan/tokens.ts";
import { splitList } from "./boundaries.ts";
import { refKindIn } from "./modifiers.ts";
import { oneLine } from "./one-line.ts";

/** A syntax error is thrown. */
export function readExpressionIn(tokens: Tokens, range: Range): Expression {
  parseExpression(tokens, range);
  return readUncheckedIn(tokens, range);
}

/** Reads an expression as a body's are read, without reporting syntax errors. */
function readUncheckedIn(tokens: Tokens, { from, to }: Range, mayDeclare = false): Expression {
  const cursor = cursorAt(tokens, from, to);
  const expression = (mayDeclare ? takeDeclaration(cursor) : undefined) ?? cursor.expression();
  return cursor.isDone ? expression : { kind: "other" };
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
      value: readUncheckedIn(tokens, { from: refKind ? start + 1 : start, to: range.to }, refKind === "out"),
      isProperty: (isNamed && separator === "=") || undefined,
      text: oneLine(tokens, { from: start, to: range.to }),
    };
  });
}
