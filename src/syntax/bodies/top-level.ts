// Reads a file's top-level statements, passing over its directives, namespaces and types.
import { readModifiers } from "../read/modifiers.ts";
import { typeKindAt } from "../read/type-headers.ts";
import { NAME } from "../scan/kinds.ts";
import { after, isWord, type Tokens } from "../scan/tokens.ts";
import { cursorAt } from "./bodies.ts";
import type { Cursor } from "./cursor.ts";
import type { Block, PlacedStatement } from "./nodes.ts";
import { takePlacedStatement } from "./statements.ts";
import { typeEnd } from "./types.ts";

export function readTopLevelStatements(tokens: Tokens): Block {
  const cursor = cursorAt(tokens, 0);
  const statements: PlacedStatement[] = [];
  while (!cursor.isDone) {
    if (cursor.kind() === "namespace") {
      if (skipDeclaration(cursor) === ";") break;
    } else if (cursor.kind() === "[" && cursor.kind(2) === ":") {
      cursor.skip();
    } else if (isDirective(cursor) || startsType(cursor)) {
      skipDeclaration(cursor);
    } else {
      statements.push(takePlacedStatement(cursor));
    }
  }
  return { kind: "block", statements };
}

function isDirective(cursor: Cursor): boolean {
  if (cursor.kind() === "extern") return isWord(cursor.tokens, cursor.at + 1, "alias");
  if (cursor.isWord("global")) return cursor.kind(1) === "using";
  return cursor.kind() === "using" && cursor.kind(1) !== "(" && cursor.kindOf(typeEnd(cursor, cursor.at + 1)) !== NAME;
}

/** Gives the kind of the token that it ends with. */
function skipDeclaration(cursor: Cursor): string {
  for (;;) {
    const kind = cursor.kind();
    cursor.skip();
    if (kind === ";" || kind === "{" || kind === "") return kind;
  }
}

function startsType(cursor: Cursor): boolean {
  const { tokens } = cursor;
  let { at } = cursor;
  while (cursor.kindOf(at) === "[") at = after(tokens, at);
  return typeKindAt(tokens, readModifiers(tokens, at).end) !== undefined;
}
