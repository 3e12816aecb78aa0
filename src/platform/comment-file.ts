// Finds comments in the compiler's XML output without parsing or keeping it: the platform's largest file is 8 MB.

import { memoize } from "../model/memoize.ts";
import { type FileParts, openParts } from "./file-parts.ts";

/** Gives the XML inside the `<member>` element with an ID. */
export type CommentFile = (id: string) => string | undefined;

const MEMBER_START = Buffer.from('<member name="');
const MEMBER_END = "</member>";
const QUOTE = 0x22;

/** How much is searched at a time, and by how much the windows overlap, which is far more than any ID takes. */
const WINDOW = 2 ** 18;
const OVERLAP = 2 ** 13;

interface Index {
  /** Where each element starts, and last where the file ends. */
  starts: number[];
  /** The number of the first element with each ID, by the ID's bytes as characters. */
  numbers: Map<string, number>;
}

/** A file that is missing or unreadable has no comments. */
export function openCommentFile(path: string | undefined): CommentFile {
  const index = withFile(path, indexMembers);
  return memoize((id) => {
    const number = index?.numbers.get(Buffer.from(id).toString("latin1"));
    const [start, end] = number === undefined ? [] : (index?.starts.slice(number, number + 2) ?? []);
    if (start === undefined || end === undefined) return undefined;
    return withFile(path, (file) => contentOf(file.read(start, end - start).toString(), id));
  });
}

function withFile<Result>(path: string | undefined, use: (file: FileParts) => Result): Result | undefined {
  let file: FileParts | undefined;
  try {
    file = path === undefined ? undefined : openParts(path);
    return file && use(file);
  } catch {
    return undefined;
  } finally {
    file?.close();
  }
}

function indexMembers(file: FileParts): Index {
  const starts: number[] = [];
  const numbers = new Map<string, number>();
  const room = Buffer.allocUnsafe(WINDOW + OVERLAP);
  for (let offset = 0; offset < file.size; offset += WINDOW) {
    const bytes = file.readInto(room, offset);
    for (let at = bytes.indexOf(MEMBER_START); at >= 0 && at < WINDOW; at = bytes.indexOf(MEMBER_START, at + 1)) {
      const idStart = at + MEMBER_START.length;
      const id = bytes.toString("latin1", idStart, bytes.indexOf(QUOTE, idStart));
      if (!numbers.has(id)) numbers.set(id, starts.length);
      starts.push(offset + at);
    }
  }
  starts.push(file.size);
  return { starts, numbers };
}

/** Nothing if the element is empty, or if the file has changed since it was indexed. */
function contentOf(xml: string, id: string): string | undefined {
  const start = xml.indexOf(">") + 1;
  const end = xml.indexOf(MEMBER_END);
  if (end < 0 || xml.endsWith("/>", start) || !xml.startsWith(`${id}"`, MEMBER_START.length)) return undefined;
  return xml.slice(start, end).replace(/\r\n?/g, "\n");
}
