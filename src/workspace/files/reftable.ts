// Git's binary store of refs, as Documentation/technical/reftable.adoc in git's source describes it.

const REF_BLOCK = "r".charCodeAt(0);
const BLOCK_HEADER_SIZE = 4;
const ValueType = { deletion: 0, object: 1, peeledObject: 2, symbolic: 3 } as const;

interface Layout {
  headerSize: number;
  /** 0 where blocks are not aligned. */
  blockSize: number;
  hashSize: number;
}

/**
 * What one table says of a ref, in the words of a loose ref's file: a hash, `ref: NAME`, or "" if it is deleted.
 * Undefined if the table does not mention it. It throws a RangeError on a damaged table.
 */
export function refInTable(table: Buffer, ref: string): string | undefined {
  const layout = layoutOf(table);
  // The first block shares its bytes with the file's header.
  let start = 0;
  let header = layout.headerSize;
  while (table[header] === REF_BLOCK) {
    const end = start + table.readUIntBE(header + 1, 3);
    const restartTable = end - 2 - 3 * table.readUInt16BE(end - 2);
    if (restartTable <= header) throw new RangeError("A block ends before it starts.");
    const records = table.subarray(header + BLOCK_HEADER_SIZE, restartTable);
    for (const [name, value] of recordsIn(records, layout.hashSize)) {
      if (name === ref) return value;
    }
    const isPadded = table[end] === 0;
    start = isPadded ? Math.max(end, start + layout.blockSize) : end;
    header = start;
  }
  return undefined;
}

function layoutOf(table: Buffer): Layout {
  if (table.toString("latin1", 0, 4) !== "REFT") throw new RangeError("This is no reftable.");
  const blockSize = table.readUIntBE(5, 3);
  if (table[4] === 1) return { headerSize: 24, blockSize, hashSize: 20 };
  return { headerSize: 28, blockSize, hashSize: table.toString("latin1", 24, 28) === "s256" ? 32 : 20 };
}

function* recordsIn(bytes: Buffer, hashSize: number): Generator<[name: string, value: string]> {
  let offset = 0;

  function take(count: number): Buffer {
    offset += count;
    return bytes.subarray(offset - count, offset);
  }

  function varint(): number {
    let value = -1;
    let byte: number;
    do {
      byte = take(1).readUInt8();
      value = (value + 1) * 128 + (byte & 0x7f);
    } while (byte & 0x80);
    return value;
  }

  function readValue(type: number): string {
    if (type === ValueType.deletion) return "";
    if (type === ValueType.symbolic) return `ref: ${take(varint()).toString()}`;
    return take(type === ValueType.peeledObject ? 2 * hashSize : hashSize).toString("hex", 0, hashSize);
  }

  let name = Buffer.alloc(0);
  while (offset < bytes.length) {
    const prefix = name.subarray(0, varint());
    const suffixAndType = varint();
    name = Buffer.concat([prefix, take(Math.floor(suffixAndType / 8))]);
    // The number of the update that wrote it.
    varint();
    yield [name.toString(), readValue(suffixAndType % 8)];
  }
}
