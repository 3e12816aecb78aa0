// Finds comments in the compiler's XML output without parsing it: the platform's largest file is several megabytes.

import { readFileSync, statSync } from "node:fs";
import { memoize } from "../model/memoize.ts";

/** Gives the XML inside the `<member>` element with an ID. */
export type CommentFile = (id: string) => string | undefined;

const MEMBER_START = Buffer.from('<member name="');
const MEMBER_END = Buffer.from("</member>");
const QUOTE = 0x22;

/** How many comments are sought one by one before an index of the whole file is the cheaper way. */
const SEARCHES_BEFORE_INDEXING = 16;

/** A file that is missing or unreadable has no comments. */
export function openCommentFile(path: string | undefined): CommentFile {
  const bytes = readBytes(path);
  let searches = 0;
  let index: Map<string, number> | undefined;
  return memoize((id) => {
    if (++searches > SEARCHES_BEFORE_INDEXING) index ??= indexMembers(bytes);
    return contentAt(bytes, index ? (index.get(id) ?? -1) : bytes.indexOf(`${MEMBER_START}${id}"`));
  });
}

function readBytes(path: string | undefined): Buffer {
  try {
    return path && statSync(path).isFile() ? readFileSync(path) : Buffer.alloc(0);
  } catch {
    return Buffer.alloc(0);
  }
}

/** Where the first element with each ID starts. */
function indexMembers(bytes: Buffer): Map<string, number> {
  const index = new Map<string, number>();
  for (let start = bytes.indexOf(MEMBER_START); start >= 0; start = bytes.indexOf(MEMBER_START, start + 1)) {
    const idStart = start + MEMBER_START.length;
    const id = bytes.toString("utf8", idStart, bytes.indexOf(QUOTE, idStart));
    if (!index.has(id)) index.set(id, start);
  }
  return index;
}

function contentAt(bytes: Buffer, start: number): string | undefined {
  if (start < 0) return undefined;
  const contentStart = bytes.indexOf(">", start) + 1;
  const end = bytes.indexOf(MEMBER_END, start);
  const isEmptyElement = bytes.toString("latin1", contentStart - 2, contentStart) === "/>";
  if (end < 0 || isEmptyElement) return undefined;
  return bytes.toString("utf8", contentStart, end).replace(/\r\n?/g, "\n");
}
