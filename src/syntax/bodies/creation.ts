// Reads the expressions that create objects, arrays and collections.
import type { TypeSyntax } from "../declarations.ts";
import type { Cursor } from "./cursor.ts";
import type { Expression, Initializer } from "./nodes.ts";
import { NOT_A_TYPE, takeType, typeEnd } from "./types.ts";
import { takeArguments } from "./variables.ts";

/** What follows `new` or `stackalloc`. */
export function takeCreation(cursor: Cursor, isStackAllocated: boolean): Expression {
  if (cursor.kind() === "{") {
    return { kind: "anonymousObject", members: takeInitializer(cursor).elements.map(anonymousMember) };
  }
  const type = takeCreatedType(cursor);
  if (cursor.kind() === "[") {
    const isSized = cursor.kind(1) !== "]" && cursor.kind(1) !== ",";
    const sizes = isSized ? cursor.list(() => cursor.expression()) : [];
    const rank = isSized ? sizes.length : takeRank(cursor);
    const element = type && takeRanks(cursor, type);
    return { kind: "newArray", element, rank, sizes, initializer: optionalInitializer(cursor), isStackAllocated };
  }
  if (type?.kind === "array") {
    const { element, rank } = type;
    return { kind: "newArray", element, rank, sizes: [], initializer: optionalInitializer(cursor), isStackAllocated };
  }
  const args = cursor.kind() === "(" ? takeArguments(cursor) : [];
  return { kind: "new", type, arguments: args, initializer: optionalInitializer(cursor) };
}

/** `new (a, b)` has arguments, and `new (A, B)[2]` a tuple type. */
function takeCreatedType(cursor: Cursor): TypeSyntax | undefined {
  const end = typeEnd(cursor, cursor.at);
  const isArguments = cursor.kind() === "(" && cursor.kindOf(end) !== "[" && cursor.kindOf(end - 1) !== "]";
  return end === NOT_A_TYPE || isArguments ? undefined : takeType(cursor, end);
}

function takeRank(cursor: Cursor): number {
  const open = cursor.at;
  cursor.skip();
  return Math.max(1, cursor.at - open - 1);
}

/** The `[]` after the sizes in `new int[3][]`. */
function takeRanks(cursor: Cursor, element: TypeSyntax): TypeSyntax {
  if (cursor.kind() !== "[" || (cursor.kind(1) !== "]" && cursor.kind(1) !== ",")) return element;
  const rank = takeRank(cursor);
  return { kind: "array", element: cursor.nested(() => takeRanks(cursor, element)), rank };
}

function optionalInitializer(cursor: Cursor): Initializer | undefined {
  return cursor.kind() === "{" ? takeInitializer(cursor) : undefined;
}

export function takeInitializer(cursor: Cursor): Initializer {
  return { kind: "initializer", elements: cursor.list(() => takeValue(cursor)) };
}

/** An expression, or the braces that may stand for one after `=`. */
export function takeValue(cursor: Cursor): Expression {
  return optionalInitializer(cursor) ?? cursor.expression();
}

export function takeCollection(cursor: Cursor): Expression {
  const elements = cursor.list(() => {
    const isSpread = !cursor.isAtEllipsis && cursor.take("..");
    return { isSpread, value: cursor.expression() };
  });
  return { kind: "collection", elements };
}

function anonymousMember(element: Expression): { name: string | undefined; value: Expression } {
  if (element.kind === "assignment" && element.left.kind === "name") {
    return { name: element.left.name, value: element.right };
  }
  return { name: inferredName(element), value: element };
}

/** The name that `a.B` gives to a member of an anonymous type or of a tuple. */
export function inferredName(value: Expression): string | undefined {
  if (value.kind === "member") return value.name.name;
  return value.kind === "name" ? value.name : undefined;
}
