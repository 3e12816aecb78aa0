// Reads the cells of an assembly's metadata tables in place.

import { memoize } from "../../caching/memoize.ts";
import { addToGroup } from "../../collections/group.ts";
import type { FileParts } from "../../workspace/files/file-parts.ts";
import { Cursor } from "./cursor.ts";
import { readStreams, type Streams } from "./image.ts";
import { CODED_INDEXES, type Column, isTable, TABLES, type Table } from "./schema.ts";

/** A row of a table. Rows count from 1. */
export interface Row<T extends Table = Table> {
  table: T;
  index: number;
}

interface ColumnLayout {
  offset: number;
  size: number;
  /** The tables that it may point into. */
  targets: readonly (Table | undefined)[];
}

interface TableLayout {
  start: number;
  rowSize: number;
  rowCount: number;
  columns: Map<string, ColumnLayout>;
}

/** The bit of the header's flags that makes each heap's indexes four bytes wide. */
const WIDE_HEAP_FLAGS: Readonly<Record<string, number>> = { string: 1, guid: 2, blob: 4 };
const EXTRA_DATA_FLAG = 0x40;
const GUID_SIZE = 16;
/** In the `#Pdb` stream, the counts follow an ID and an entry point. */
const PDB_COUNTS_POSITION = 24;

/** Every method throws where the metadata is damaged. */
export class Metadata {
  readonly #streams: Streams;
  readonly #layouts: Map<Table, TableLayout>;
  readonly #indexes = new Map<ColumnLayout, Map<number, number[]>>();

  constructor(file: FileParts) {
    this.#streams = readStreams(file);
    this.#layouts = layOutTables(this.#streams);
    // Only edit-and-continue deltas and some obfuscators reach members through these.
    if (this.#count("FieldPtr") + this.#count("MethodPtr") + this.#count("ParamPtr") > 0) {
      throw new Error("its tables are in an unoptimized form");
    }
  }

  rows<T extends Table>(table: T, first = 1, end = this.#count(table) + 1): Row<T>[] {
    const rows: Row<T>[] = [];
    const limit = Math.min(end, this.#count(table) + 1);
    for (let index = first; index < limit; index++) rows.push({ table, index });
    return rows;
  }

  number<T extends Table>(row: Row<T>, column: Column<T>): number {
    const layout = this.#layouts.get(row.table);
    if (!layout || row.index < 1 || row.index > layout.rowCount) throw new Error(`a ${row.table} row is missing`);
    const { offset, size } = this.#column(row.table, column);
    return this.#streams.tables.readUIntLE(layout.start + (row.index - 1) * layout.rowSize + offset, size);
  }

  text<T extends Table>(row: Row<T>, column: Column<T>): string {
    return new Cursor(this.#streams.strings, this.number(row, column)).terminatedText();
  }

  blob<T extends Table>(row: Row<T>, column: Column<T>): Buffer {
    return this.blobAt(this.number(row, column));
  }

  blobAt(offset: number): Buffer {
    const heap = new Cursor(this.#streams.blobs, offset);
    return heap.take(heap.compressed());
  }

  /** Its 16 bytes as they are stored; none for a cell that is empty. */
  guid<T extends Table>(row: Row<T>, column: Column<T>): Buffer {
    const end = this.number(row, column) * GUID_SIZE;
    return this.#streams.guids.subarray(Math.max(0, end - GUID_SIZE), end);
  }

  /** The row that a cell points to. */
  target<T extends Table>(row: Row<T>, column: Column<T>): Row | undefined {
    return decodeRow(this.number(row, column), this.#column(row.table, column).targets);
  }

  /** The run of rows that starts at a cell and ends where the next row's run starts. */
  run<T extends Table, U extends Table>(row: Row<T>, column: Column<T>, table: U): Row<U>[] {
    const isLast = row.index === this.#count(row.table);
    const end = isLast ? undefined : this.number({ ...row, index: row.index + 1 }, column);
    return this.rows(table, this.number(row, column), end);
  }

  /** The reverse of {@link run}: the last row whose run starts at or before `target`. */
  runOwner<T extends Table>(table: T, column: Column<T>, target: Row): Row<T> {
    let low = 1;
    let high = this.#count(table);
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.number({ table, index: middle }, column) <= target.index) low = middle;
      else high = middle - 1;
    }
    return { table, index: low };
  }

  /** The rows whose cell points to `target`. */
  referrers<T extends Table>(table: T, column: Column<T>, target: Row): Row<T>[] {
    const layout = this.#column(table, column);
    const index = this.#indexes.get(layout) ?? this.#indexColumn(table, column);
    this.#indexes.set(layout, index);
    const cell = (target.index << tagBits(layout.targets)) | layout.targets.indexOf(target.table);
    return (index.get(cell) ?? []).map((found) => ({ table, index: found }));
  }

  #indexColumn<T extends Table>(table: T, column: Column<T>): Map<number, number[]> {
    const index = new Map<number, number[]>();
    for (const row of this.rows(table)) addToGroup(index, this.number(row, column), row.index);
    return index;
  }

  #count(table: Table): number {
    return this.#layouts.get(table)?.rowCount ?? 0;
  }

  #column(table: Table, column: string): ColumnLayout {
    const layout = this.#layouts.get(table)?.columns.get(column);
    if (!layout) throw new Error(`${table} has no column ${column}`);
    return layout;
  }
}

export function isRowOf<T extends Table>(table: T, row: Row | undefined): row is Row<T> {
  return row?.table === table;
}

export function decodeRow(cell: number, targets: readonly (Table | undefined)[]): Row | undefined {
  const bits = tagBits(targets);
  const table = targets[cell & ((1 << bits) - 1)];
  const index = cell >>> bits;
  return table && index > 0 ? { table, index } : undefined;
}

function tagBits(targets: readonly unknown[]): number {
  return 32 - Math.clz32(targets.length - 1);
}

/** II.24.2.6 */
function layOutTables({ tables: stream, pdb }: Streams): Map<Table, TableLayout> {
  const header = new Cursor(stream, 6);
  const heapFlags = header.uint(1);
  header.position += 1;
  const counts = readRowCounts(header, 8);
  // A PDB points into its assembly's tables, whose sizes decide how wide those columns are.
  const outside = pdb ? readRowCounts(new Cursor(pdb, PDB_COUNTS_POSITION), 0) : [];
  if (heapFlags & EXTRA_DATA_FLAG) header.position += 4;

  const tables = Object.keys(TABLES).filter(isTable);
  const rowCounts = new Map(tables.map((table, number) => [table, counts[number] ?? 0]));
  const targetCounts = new Map(tables.map((table, number) => [table, counts[number] || (outside[number] ?? 0)]));
  const measure = memoize((kind: number | string) => measureColumn(kind, heapFlags, targetCounts));
  const layouts = new Map<Table, TableLayout>();
  for (const [table, rowCount] of rowCounts) {
    const columns = new Map<string, ColumnLayout>();
    let rowSize = 0;
    for (const [name, kind] of Object.entries(TABLES[table])) {
      const { size, targets } = measure(kind);
      columns.set(name, { offset: rowSize, size, targets });
      rowSize += size;
    }
    layouts.set(table, { start: header.position, rowSize, rowCount, columns });
    header.take(rowSize * rowCount);
  }
  return layouts;
}

/** A bit for each table that is present, then `gap` bytes, then the number of rows of each. */
function readRowCounts(header: Cursor, gap: number): number[] {
  const present = header.take(8 + gap).readBigUInt64LE();
  return Array.from({ length: 64 }, (_, number) => ((present >> BigInt(number)) & 1n ? header.uint(4) : 0));
}

function measureColumn(kind: number | string, heapFlags: number, rowCounts: Map<Table, number>) {
  if (typeof kind === "number") return { size: kind, targets: [] };
  const wideFlag = WIDE_HEAP_FLAGS[kind];
  if (wideFlag) return { size: heapFlags & wideFlag ? 4 : 2, targets: [] };
  const targets = isTable(kind) ? [kind] : (CODED_INDEXES[kind] ?? []);
  const narrowLimit = 1 << (16 - tagBits(targets));
  const isWide = targets.some((table) => table && (rowCounts.get(table) ?? 0) >= narrowLimit);
  return { size: isWide ? 4 : 2, targets };
}
