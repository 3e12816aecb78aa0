// Reads patterns.
import type { NameSyntax } from "../declarations.ts";
import { NAME } from "../scan/kinds.ts";
import { isWord } from "../scan/tokens.ts";
import type { Cursor } from "./cursor.ts";
import type { Case, Designation, Pattern, Subpattern } from "./nodes.ts";
import { isQueryKeyword } from "./queries.ts";
import { NOT_A_TYPE, startsOperand, takeSimpleName, takeType, typeEnd } from "./types.ts";
import { takeDesignation } from "./variables.ts";

const RELATIONS = ["<", ">", "<=", ">="];
const AFTER_PATTERN = ["and", "or", "when"];

export function takeCase(cursor: Cursor): Case {
  return { pattern: takePattern(cursor), guard: cursor.takeWord("when") ? cursor.expression("guard") : undefined };
}

export function takePattern(cursor: Cursor): Pattern {
  return takeCombined(cursor, "or", () => takeCombined(cursor, "and", () => takeNegated(cursor)));
}

function takeCombined(cursor: Cursor, kind: "and" | "or", take: () => Pattern): Pattern {
  const first = take();
  const patterns = [first];
  while (cursor.takeWord(kind)) patterns.push(take());
  return patterns.length === 1 ? first : { kind, patterns };
}

function takeNegated(cursor: Cursor): Pattern {
  return cursor.nested(() =>
    cursor.takeWord("not") ? { kind: "not", patterns: [takeNegated(cursor)] } : takePrimary(cursor),
  );
}

function takePrimary(cursor: Cursor): Pattern {
  if (RELATIONS.some((relation) => cursor.take(relation))) return takeConstant(cursor);
  if (cursor.take("..")) {
    return { kind: "slice", pattern: cursor.isDone || cursor.kind() === "," ? undefined : takePattern(cursor) };
  }
  if (cursor.kind() === "[") {
    return { kind: "list", elements: cursor.list(() => takePattern(cursor)), name: optionalName(cursor) };
  }
  if (cursor.isWord("var") && (cursor.kind(1) === "(" || cursor.kind(1) === NAME)) {
    cursor.skip();
    return { kind: "recursive", name: takeDesignation(cursor) };
  }
  if (cursor.kind() === "{" || (cursor.kind() === "(" && !isCast(cursor))) return takeRecursive(cursor, NOT_A_TYPE);

  const end = cursor.isWord("nameof") || cursor.kind() === "(" ? NOT_A_TYPE : typeEnd(cursor, cursor.at, true);
  if (end === NOT_A_TYPE || cursor.kindOf(end) === ".") return takeConstant(cursor);
  const isTypeOnly = cursor.kindOf(end - 1) !== NAME;
  const hasMore = cursor.kindOf(end) === "(" || cursor.kindOf(end) === "{" || isDesignation(cursor, end);
  return isTypeOnly || hasMore ? takeRecursive(cursor, end) : takeConstant(cursor);
}

/** As in `case (int)Kind.First:`. */
function isCast(cursor: Cursor): boolean {
  const end = typeEnd(cursor, cursor.at + 1);
  if (cursor.kindOf(end) !== ")") return false;
  const next = cursor.kindOf(end + 1);
  return next === NAME ? isDesignation(cursor, end + 1) : startsOperand(next);
}

function takeConstant(cursor: Cursor): Pattern {
  return { kind: "constant", value: cursor.expression("shift") };
}

function takeRecursive(cursor: Cursor, endOfType: number): Pattern {
  const type = endOfType === NOT_A_TYPE ? undefined : takeType(cursor, endOfType);
  const positions = cursor.kind() === "(" ? takeSubpatterns(cursor) : undefined;
  const properties = cursor.kind() === "{" ? takeSubpatterns(cursor) : undefined;
  const name = optionalName(cursor);
  const parenthesized = !type && !properties && !name && positions?.length === 1 ? positions[0] : undefined;
  return parenthesized?.pattern ?? { kind: "recursive", type, positions, properties, name };
}

function takeSubpatterns(cursor: Cursor): Subpattern[] {
  return cursor.list(() => {
    let ahead = 0;
    while (cursor.kind(ahead) === NAME && cursor.kind(ahead + 1) === ".") ahead += 2;
    const path: NameSyntax[] = [];
    if (cursor.kind(ahead) === NAME && cursor.kind(ahead + 1) === ":") {
      do path.push(takeSimpleName(cursor));
      while (cursor.take("."));
      cursor.take(":");
    }
    return { path, pattern: takePattern(cursor) };
  });
}

function optionalName(cursor: Cursor): Designation | undefined {
  return isDesignation(cursor, cursor.at) ? cursor.takeName() : undefined;
}

function isDesignation(cursor: Cursor, at: number): boolean {
  if (cursor.kindOf(at) !== NAME || isQueryKeyword(cursor, at)) return false;
  const isKeyword = AFTER_PATTERN.some((word) => isWord(cursor.tokens, at, word));
  return !isKeyword || ["", ",", ";", "&", "?"].includes(cursor.kindOf(at + 1));
}
