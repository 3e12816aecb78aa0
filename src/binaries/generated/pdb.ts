// Reads the documents of a portable PDB: each source file's name and hash, and its text where that is embedded.
// The formats are in dotnet/runtime's docs/design/specs: PortablePdb-Metadata.md and PE-COFF.md.

import { Cursor } from "../../platform/metadata/cursor.ts";
import { isMetadata, readDebugDirectory } from "../../platform/metadata/image.ts";
import { isRowOf, Metadata, type Row } from "../../platform/metadata/tables.ts";
import { type FileParts, partsOf } from "../../workspace/files/file-parts.ts";
import { withSlashes } from "../../workspace/files/paths.ts";
import { inflate } from "../packages/zip.ts";

export interface PdbDocument {
  /** Its path on the machine that built it, with forward slashes. */
  name: string;
  /** Of its bytes, in hexadecimal: SHA-256, or SHA-1. */
  hash: string;
  /** Its bytes, if they are embedded. */
  embedded?: () => Buffer;
}

/** 0E8A571B-6926-466E-B4AD-8AB04611F5FE, as it is stored. */
const EMBEDDED_SOURCE = Buffer.from("1b578a0e26696e46b4ad8ab04611f5fe", "hex");
const DEBUG_ENTRY = { size: 28, type: 12, dataSize: 16, dataOffset: 24 };
const EMBEDDED_PDB = 17;
const MOST_MEGABYTES = { pdb: 256, source: 32, allSources: 1024 };
const MOST_NAME_LENGTH = 2 ** 15;

/**
 * `file` is a PDB, or an assembly that may have one embedded. Undefined where there is none, or only one in the Windows
 * format, which holds no metadata. It closes the file, and throws where that is damaged.
 */
export function readPdb(file: FileParts): PdbDocument[] | undefined {
  const bytes = portablePdbIn(file);
  if (!bytes) return undefined;
  const metadata = new Metadata(partsOf(bytes));
  const embedded = new Map<number, Buffer>();
  for (const row of metadata.rows("CustomDebugInformation")) {
    const owner = metadata.target(row, "owner");
    if (isRowOf("Document", owner) && metadata.guid(row, "kind").equals(EMBEDDED_SOURCE)) {
      embedded.set(owner.index, metadata.blob(row, "value"));
    }
  }
  checkTotalSize([...embedded.values()]);
  return metadata.rows("Document").map((row) => {
    const blob = embedded.get(row.index);
    const hash = metadata.blob(row, "hash").toString("hex");
    return { name: nameOf(metadata, row), hash, embedded: blob && (() => unpackSource(blob)) };
  });
}

function portablePdbIn(file: FileParts): Buffer | undefined {
  try {
    const start = file.read(0, 16);
    if (isMetadata(start)) return file.read(0, file.size);
    if (start.toString("latin1").startsWith("Microsoft C/C++")) return undefined;
    if (start.toString("latin1", 0, 2) !== "MZ") throw new Error("it is not a PDB");
    return embeddedPdbIn(file);
  } finally {
    file.close();
  }
}

/** Its data is `MPDB`, a size and the deflated PDB. */
function embeddedPdbIn(assembly: FileParts): Buffer | undefined {
  const directory = readDebugDirectory(assembly);
  for (let at = 0; at + DEBUG_ENTRY.size <= directory.length; at += DEBUG_ENTRY.size) {
    const field = (position: number) => directory.readUInt32LE(at + position);
    if (field(DEBUG_ENTRY.type) !== EMBEDDED_PDB) continue;
    const data = assembly.read(field(DEBUG_ENTRY.dataOffset), field(DEBUG_ENTRY.dataSize));
    return unpack(data.subarray(8), data.readUInt32LE(4), MOST_MEGABYTES.pdb);
  }
  return undefined;
}

/** Any number of documents can share one blob, so a small PDB could fill the memory. */
function checkTotalSize(sources: Buffer[]): void {
  const total = sources.reduce((sum, blob) => sum + (blob.readUInt32LE(0) || blob.length), 0);
  const most = MOST_MEGABYTES.allSources;
  if (total > most * 2 ** 20) throw new Error(`its sources unpack to more than ${most} MB`);
}

/** A size of zero comes before bytes that are not deflated. */
function unpackSource(blob: Buffer): Buffer {
  const size = blob.readUInt32LE(0);
  return size === 0 ? blob.subarray(4) : unpack(blob.subarray(4), size, MOST_MEGABYTES.source);
}

function unpack(packed: Buffer, size: number, mostMegabytes: number): Buffer {
  if (size > mostMegabytes * 2 ** 20) throw new Error(`a part of it unpacks to more than ${mostMegabytes} MB`);
  const bytes = inflate(packed, size);
  if (bytes?.length !== size) throw new Error("a part of it cannot be unpacked");
  return bytes;
}

/** A name is a separator and a list of parts, each of which is a blob of its own. */
function nameOf(metadata: Metadata, document: Row<"Document">): string {
  const blob = metadata.blob(document, "name");
  const cursor = new Cursor(blob);
  const code = cursor.uint(1);
  const separator = code === 0 ? "" : String.fromCharCode(code);
  let name = "";
  for (let isFirst = true; cursor.position < blob.length; isFirst = false) {
    name += (isFirst ? "" : separator) + metadata.blobAt(cursor.compressed()).toString("utf8");
    if (name.length > MOST_NAME_LENGTH) throw new Error("a name in it has no end");
  }
  return withSlashes(name);
}
