// Reads the parameters of an anonymous or a local function.
import { NAME } from "../scan/kinds.ts";
import { attributesAt } from "./attributes.ts";
import type { Cursor } from "./cursor.ts";
import type { ParameterNode } from "./nodes.ts";
import { takeType, typeEnd } from "./types.ts";
import { takeRefKind } from "./variables.ts";

export function takeParameters(cursor: Cursor): ParameterNode[] {
  return cursor.list(() => {
    const attributes = attributesAt(cursor, cursor.at);
    while (cursor.kind() === "[") cursor.skip();
    cursor.take("this");
    const isParams = cursor.take("params");
    if (cursor.kind(2) !== "," && cursor.kind(2) !== "") cursor.takeWord("scoped");
    const refKind = takeRefKind(cursor);
    const end = typeEnd(cursor, cursor.at);
    const type = cursor.kindOf(end) === NAME ? takeType(cursor, end) : undefined;
    const name = cursor.takeName();
    return {
      attributes,
      name,
      type,
      refKind,
      isParams,
      defaultValue: cursor.take("=") ? cursor.expression() : undefined,
    };
  });
}
