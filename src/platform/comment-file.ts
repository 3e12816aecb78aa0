// Finds comments in the compiler's XML output without parsing it: the platform's largest file is several megabytes.

import { readFileSync, statSync } from "node:fs";
import { memoize } from "../model/memoize.ts";

/** Gives the XML inside the `<member>` element with an ID. */
export type CommentFile = (id: string) => string | undefined;

const MEMBER_START = '<member name="';
const MEMBER_END = "</member>";

/** How many comments are sought one by one before an index of the whole file is the cheaper way. */
const SEARCHES_BEFORE_INDEXING = 4;

/** A file that is missing or unreadable has no comments. */
export function openCommentFile(path: string | undefined): CommentFile {
  const bytes = readBytes(path);
  let searches = 0;
  let index: Map<string, number> | undefined;
  return memoize((id) => {
    const key = Buffer.from(id).toString("latin1");
    if (++searches > SEARCHES_BEFORE_INDEXING) index ??= indexMembers(bytes);
    return contentAt(bytes, index ? (index.get(key) ?? -1) : bytes.indexOf(`${MEMBER_START}${key}"`));
  });
}

/** One character for each byte: a string is much cheaper to search than a buffer, and this one needs no decoding. */
function readBytes(path: string | undefined): string {
  try {
    return path && statSync(path).isFile() ? readFileSync(path, "latin1") : "";
  } catch {
    return "";
  }
}

/** Where the first element with each ID starts. */
function indexMembers(bytes: string): Map<string, number> {
  const index = new Map<string, number>();
  for (const { 1: id = "", index: start } of bytes.matchAll(new RegExp(`${MEMBER_START}([^"]*)"`, "g"))) {
    if (!index.has(id)) index.set(id, start);
  }
  return index;
}

function contentAt(bytes: string, start: number): string | undefined {
  if (start < 0) return undefined;
  const contentStart = bytes.indexOf(">", start) + 1;
  const end = bytes.indexOf(MEMBER_END, start);
  if (end < 0 || bytes.endsWith("/>", contentStart)) return undefined;
  return Buffer.from(bytes.slice(contentStart, end), "latin1").toString().replace(/\r\n?/g, "\n");
}
