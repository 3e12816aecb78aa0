// Reads what declares a variable inside an expression, and the lists in which that may stand.
import type { RefKind } from "../../model/symbols.ts";
import { NAME } from "../scan/kinds.ts";
import { after } from "../scan/tokens.ts";
import type { Cursor } from "./cursor.ts";
import type { ArgumentNode, Designation, Expression } from "./nodes.ts";
import { takeType, typeEnd } from "./types.ts";

export function takeArguments(cursor: Cursor): ArgumentNode[] {
  return cursor.list(
    () => takeArgument(cursor),
    (argument) => ({ value: { kind: "other", parts: [argument.value] }, isElided: true }),
  );
}

function takeArgument(cursor: Cursor): ArgumentNode {
  if (cursor.takeEllipsis()) return { value: { kind: "other" }, isElided: true };
  const name = cursor.kind() === NAME && cursor.kind(1) === ":" ? cursor.takeName() : undefined;
  if (name !== undefined) cursor.take(":");
  const refKind = takeRefKind(cursor);
  return { name, refKind, value: takeDeclaration(cursor) ?? cursor.expression() };
}

export function takeRefKind(cursor: Cursor): RefKind | undefined {
  if (cursor.take("ref")) return cursor.take("readonly") ? "ref readonly" : "ref";
  if (cursor.take("out")) return "out";
  return cursor.take("in") ? "in" : undefined;
}

/** `T x` or `var (x, y)`, if one comes next. */
export function takeDeclaration(cursor: Cursor): Expression | undefined {
  const end = typeEnd(cursor, cursor.at);
  const isDesignation = cursor.kindOf(end) === NAME || (cursor.isWord("var") && cursor.kindOf(end) === "(");
  if (!isDesignation || cursor.isWord("await") || cursor.kindOf(end - 1) === "*") return undefined;
  if (!["", ",", "in", "="].includes(cursor.kindOf(after(cursor.tokens, end)))) return undefined;
  if (cursor.isWord("from") && cursor.kindOf(end + 1) === "in") return undefined;
  return { kind: "declaration", type: takeType(cursor, end), designation: takeDesignation(cursor) };
}

export function takeDesignation(cursor: Cursor): Designation {
  return cursor.kind() === "(" ? cursor.list(() => takeDesignation(cursor)) : cursor.takeName();
}
