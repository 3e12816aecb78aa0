// The maps that some bytes hold: one, perhaps in gzip, or those of a ZIP archive.

import { gunzipSync } from "node:zlib";
import { readZip } from "../../binaries/packages/zip.ts";
import { decode } from "../../workspace/files/decode.ts";
import { partsOf } from "../../workspace/files/file-parts.ts";
import { type ParsedMap, parseXrefMap, type XrefEntry } from "./format.ts";

export const MAX_MEGABYTES = 500;

const MOST_BYTES = MAX_MEGABYTES * 2 ** 20;
/** An archive starts with this map, which redirects to its others by their names. */
const MAIN_MAP = "xrefmap.yml";

/** The first bytes tell the form, whatever the name says. */
export function unpackXrefMap(bytes: Buffer, address: string | undefined): ParsedMap {
  try {
    // A server may compress a file that is compressed already.
    const plain = withoutGzip(withoutGzip(bytes));
    return plain.toString("latin1", 0, 4) === "PK\x03\x04" ? fromArchive(plain, address) : fromText(plain, address);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { problem: `could not be unpacked (${error.message})`, remedy: "Get a new copy of it." };
  }
}

function withoutGzip(bytes: Buffer): Buffer {
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes, { maxOutputLength: MOST_BYTES }) : bytes;
}

function fromText(bytes: Buffer, address: string | undefined): ParsedMap {
  return parseXrefMap(decode(bytes, undefined)?.text ?? "", address);
}

function fromArchive(bytes: Buffer, address: string | undefined): ParsedMap {
  const files = readZip(partsOf(bytes));
  if (files.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) throw new Error(`it is over ${MAX_MEGABYTES} MB`);
  const unread = new Map(files.map((file) => [file.name.toLowerCase(), file]));
  if (!unread.has(MAIN_MAP)) throw new Error(`it holds no ${MAIN_MAP}`);

  const entries: XrefEntry[][] = [];
  // The list grows while it is read.
  const names = [MAIN_MAP];
  for (const name of names) {
    const file = unread.get(name);
    if (!file) continue;
    unread.delete(name);
    const map = fromText(file.unpack(), address);
    if (!("entries" in map)) return map;
    entries.push(map.entries);
    for (const { href } of map.redirections) names.push(href.toLowerCase());
  }
  return { entries: entries.flat(), redirections: [] };
}
