// Reads the attributes of lambdas, local functions and their parameters.
import { NAME } from "../scan/kinds.ts";
import type { Cursor } from "./cursor.ts";
import type { AttributeNode } from "./nodes.ts";
import { takeType } from "./types.ts";
import { takeArguments } from "./variables.ts";

/**
 * Reads the lists from the token `from` on, and leaves the cursor where it is. They are skipped until it is known
 * what follows.
 */
export function attributesAt(cursor: Cursor, from: number): AttributeNode[] {
  const { at } = cursor;
  const lists: AttributeNode[][][] = [];
  cursor.at = from;
  while (cursor.kind() === "[") lists.push(cursor.list(() => takeAttribute(cursor)));
  cursor.at = at;
  return lists.flat(2);
}

function takeAttribute(cursor: Cursor): AttributeNode[] {
  if (cursor.kind(1) === ":") cursor.at += 2;
  const name = cursor.kind() === NAME ? takeType(cursor) : undefined;
  return name?.kind === "name" ? [{ name, arguments: cursor.kind() === "(" ? takeArguments(cursor) : [] }] : [];
}
