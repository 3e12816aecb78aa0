// Finds comments in the compiler's XML output without parsing or keeping it: the platform's largest file is 8 MB.

import { once } from "../caching/memoize.ts";
import type { FileParts } from "../workspace/files/file-parts.ts";

/** Gives the XML inside the `<member>` element with an ID. `typeId` is that of the member's type, or the type's own. */
export type CommentFile = (id: string, typeId: string) => string | undefined;

/** Undefined where there is no such file. */
type Open = () => FileParts | undefined;

const MEMBER_START = '<member name="';
const MEMBER_END = "</member>";
const QUOTE = 0x22;

/** How much is searched at a time, and by how much the windows overlap, which is far more than any ID takes. */
const WINDOW = 2 ** 18;
const OVERLAP = 2 ** 13;

/** For each ID, by its bytes as characters: from its first element up to the next one in the index. */
type Index = Map<string, { start: number; end: number }>;

/** A file that is missing or unreadable has no comments. */
export function openCommentFile(open: Open): CommentFile {
  const types = once(() => withFile(open, (file) => indexElements(file, "T:")));
  const all = once(() => withFile(open, (file) => indexElements(file, "")));

  function findIn(index: Index | undefined, key: string, id: string): string | undefined {
    const part = index?.get(Buffer.from(key).toString("latin1"));
    return part && withFile(open, (file) => elementIn(file.read(part.start, part.end - part.start), id));
  }

  // Most members follow their type, and to index the types alone takes a third of the time.
  return (id, typeId) => contentOf(findIn(types(), typeId, id) ?? findIn(all(), id, id));
}

function withFile<Result>(open: Open, use: (file: FileParts) => Result): Result | undefined {
  let file: FileParts | undefined;
  try {
    file = open();
    return file && use(file);
  } catch {
    return undefined;
  } finally {
    file?.close();
  }
}

/** Of the elements whose IDs have a prefix. */
function indexElements(file: FileParts, prefix: string): Index {
  const index: Index = new Map();
  const tag = Buffer.from(MEMBER_START + prefix);
  const room = Buffer.allocUnsafe(WINDOW + OVERLAP);
  let last = { start: 0, end: 0 };
  for (let offset = 0; offset < file.size; offset += WINDOW) {
    const bytes = file.readInto(room, offset);
    for (let at = bytes.indexOf(tag); at >= 0 && at < WINDOW; at = bytes.indexOf(tag, at + 1)) {
      const idStart = at + MEMBER_START.length;
      const id = bytes.toString("latin1", idStart, bytes.indexOf(QUOTE, idStart));
      last.end = offset + at;
      last = { start: offset + at, end: file.size };
      if (!index.has(id)) index.set(id, last);
    }
  }
  return index;
}

/** From its start tag up to the next element's. */
function elementIn(bytes: Buffer, id: string): string | undefined {
  const start = bytes.indexOf(`${MEMBER_START}${id}"`);
  const next = bytes.indexOf(MEMBER_START, start + 1);
  return start < 0 ? undefined : bytes.toString("utf8", start, next < 0 ? bytes.length : next);
}

function contentOf(element = ""): string | undefined {
  const start = element.indexOf(">") + 1;
  const end = element.indexOf(MEMBER_END);
  return end < 0 || element.endsWith("/>", start) ? undefined : element.slice(start, end).replace(/\r\n?/g, "\n");
}
