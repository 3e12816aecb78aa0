// Reads a ZIP archive, as PKWARE's APPNOTE has it. Sizes are checked before anything is unpacked, and then enforced.
import { crc32, inflateRawSync } from "node:zlib";
import { Cursor } from "../../platform/metadata/cursor.ts";
import type { FileParts } from "../../workspace/files/file-parts.ts";

export interface ZipEntry {
  /** As the archive has it. It is no path. */
  name: string;
  /** The size that it unpacks to. */
  size: number;
  /** It throws where the entry is damaged. */
  unpack(): Buffer;
}

const END = { signature: Buffer.from("PK\x05\x06", "latin1"), size: 22, mostComment: 0xffff };
const SIGNATURES = { directory: 0x02014b50, local: 0x04034b50 };
const LOCAL_HEADER_SIZE = 30;
const METHODS = { stored: 0, deflated: 8 };
const ENCRYPTED_FLAG = 1;
const SEE_ZIP64 = 0xffffffff;
const ZIP64_EXTRA = 1;

interface Header {
  name: string;
  flags: number;
  method: number;
  checksum: number;
  packedSize: number;
  size: number;
  offset: number;
}

/** `file` stays in use for as long as the entries do. The errors' messages are causes, worded for users. */
export function readZip(file: FileParts): ZipEntry[] {
  const tail = file.read(Math.max(0, file.size - END.size - END.mostComment), END.size + END.mostComment);
  const end = tail.lastIndexOf(END.signature);
  if (end < 0) throw new Error("it is not a ZIP archive, or it is cut short");
  const record = new Cursor(tail, end + 10);
  const count = record.uint(2);
  const size = record.uint(4);
  const offset = record.uint(4);
  if (offset === SEE_ZIP64 || count === 0xffff) throw new Error("it is over 4 GB, or has over 65,534 entries");
  const directory = new Cursor(file.read(offset, size));
  const headers = directory.repeat(count, () => readHeader(directory));
  return headers.map((header) => ({ name: header.name, size: header.size, unpack: () => unpack(header, file) }));
}

/** APPNOTE 4.3.12 */
function readHeader(directory: Cursor): Header {
  const fixed = directory.take(46);
  if (fixed.readUInt32LE(0) !== SIGNATURES.directory) throw new Error("its list of entries is damaged");
  const name = directory.take(fixed.readUInt16LE(28)).toString("utf8");
  const wide = zip64Fields(directory.take(fixed.readUInt16LE(30)));
  directory.take(fixed.readUInt16LE(32));
  const field = (position: number) => {
    const value = fixed.readUInt32LE(position);
    return value === SEE_ZIP64 ? Number(wide.take(8).readBigUInt64LE()) : value;
  };
  // The wide fields stand in this order.
  const [size, packedSize, offset] = [field(24), field(20), field(42)];
  const [flags, method, checksum] = [fixed.readUInt16LE(8), fixed.readUInt16LE(10), fixed.readUInt32LE(16)];
  return { name, flags, method, checksum, packedSize, size, offset };
}

/** APPNOTE 4.5.3. Some tools write these for small files too. */
function zip64Fields(extra: Buffer): Cursor {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === ZIP64_EXTRA) return new Cursor(extra, at + 4);
  }
  return new Cursor(Buffer.alloc(0));
}

function unpack(header: Header, file: FileParts): Buffer {
  const { name, method } = header;
  if (header.flags & ENCRYPTED_FLAG) throw new Error(`'${name}' is encrypted`);
  if (method !== METHODS.stored && method !== METHODS.deflated)
    throw new Error(`'${name}' is packed in an unknown way`);
  const packed = packedBytes(header, file);
  const bytes = packed && method === METHODS.deflated ? inflate(packed, header.size) : packed;
  if (bytes?.length !== header.size || crc32(bytes) !== header.checksum) throw new Error(`'${name}' is damaged`);
  return bytes;
}

/** APPNOTE 4.3.7 */
function packedBytes({ offset, packedSize }: Header, file: FileParts): Buffer | undefined {
  const local = offset < file.size ? file.read(offset, LOCAL_HEADER_SIZE) : undefined;
  if (local?.length !== LOCAL_HEADER_SIZE || local.readUInt32LE(0) !== SIGNATURES.local) return undefined;
  return file.read(offset + LOCAL_HEADER_SIZE + local.readUInt16LE(26) + local.readUInt16LE(28), packedSize);
}

/** Undefined for data that is damaged, or that grows beyond `size`. */
export function inflate(packed: Buffer, size: number): Buffer | undefined {
  try {
    return inflateRawSync(packed, { maxOutputLength: Math.max(size, 1) });
  } catch {
    return undefined;
  }
}
