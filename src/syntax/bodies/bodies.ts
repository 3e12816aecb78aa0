// The ways into the reader of bodies: a member's code, and any range of tokens.
import type { MemberKind } from "../../model/symbols.ts";
import type { Span } from "../../model/uses.ts";
import { endAt, offsetAt, type Tokens } from "../scan/tokens.ts";
import { takeValue } from "./creation.ts";
import { Cursor, type Productions } from "./cursor.ts";
import { takeExpression } from "./expressions.ts";
import type { Block, Expression } from "./nodes.ts";
import { takeBlock } from "./statements.ts";

const PRODUCTIONS: Productions = { expression: takeExpression, block: takeBlock };

/** A piece of a member's code. `role` is `body`, `initializer`, or an accessor's keyword. */
export interface Body extends Span {
  role: string;
  code: Block | Expression;
}

const ACCESSORS = ["get", "set", "init", "add", "remove"];

export function cursorAt(tokens: Tokens, from: number, to = tokens.count): Cursor {
  return new Cursor(tokens, { from, to }, PRODUCTIONS);
}

/** The code of the member whose name is the token `name`. */
export function readBodies(tokens: Tokens, name: number, kind: MemberKind): Body[] {
  const cursor = cursorAt(tokens, name);
  const bodies: Body[] = [];
  const isVariable = kind === "field" || kind === "enumMember" || kind === "event";
  if (isVariable) cursor.skip();
  else while (!["{", "=>", ";", "}", ""].includes(cursor.kind())) cursor.skip();

  const hasAccessors = kind === "property" || kind === "indexer" || kind === "event";
  if (hasAccessors && cursor.kind() === "{") cursor.enclosed(() => takeAccessors(cursor, bodies));
  else if (startsBody(cursor)) bodies.push(takeBody(cursor, "body"));
  if (cursor.kind() === "=") bodies.push(takeBody(cursor, "initializer"));
  return bodies;
}

function startsBody(cursor: Cursor): boolean {
  return cursor.kind() === "{" || cursor.kind() === "=>";
}

function takeBody(cursor: Cursor, role: string): Body {
  const isBlock = cursor.kind() === "{";
  if (!isBlock) cursor.skip();
  const start = offsetAt(cursor.tokens, cursor.at);
  const code = isBlock ? cursor.block() : takeValue(cursor);
  return { role, code, start, end: endAt(cursor.tokens, cursor.at - 1) };
}

function takeAccessors(cursor: Cursor, bodies: Body[]): void {
  while (!cursor.isDone) {
    const role = ACCESSORS.find((word) => cursor.isWord(word));
    cursor.skip();
    if (role && startsBody(cursor)) bodies.push(takeBody(cursor, role));
  }
}
