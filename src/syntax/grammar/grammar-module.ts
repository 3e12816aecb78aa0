// The WebAssembly of tree-sitter and of its grammar. Compiling the package takes the grammar's 7 MB of tables out of
// its module, so that they are read straight into their place instead of being copied three times.
import { closeSync, openSync, read, readFileSync, readSync } from "node:fs";
import { promisify } from "node:util";
import { UsageError } from "../../diagnostics/diagnostic.ts";
import { packageFile } from "../../package-files.ts";

/** Node's typings lack it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
};

export interface Modules {
  runtime: object;
  grammar: object;
}

/** A memory for tree-sitter that holds the grammar's tables. */
export interface Tables {
  wasmMemory: object;
  tablesEnd: number;
}

/** Those of the runtime's imports that lay its memory out. It passes `env` on to the grammar. */
interface Imports {
  env: { __tables_base?: number };
  "GOT.mem": { __heap_base: { value: number } };
}

/** The size that tree-sitter asks for, in pages of 64 KB. */
const PAGES = { initial: 512, maximum: 32768 };

/** Far past the runtime's own data and stack, which take 80 KB. */
const TABLES_START = 2 ** 20;
const HEAP_ALIGNMENT = 16;

/** The file ends with the size of the tables. */
const TRAILER_SIZE = 4;

/** With tree-sitter itself. Any thread can do this. */
export function compileGrammar(): Modules {
  return { runtime: compile("dist/web-tree-sitter.wasm"), grammar: compile("dist/grammar.wasm") };
}

/** The read goes on while this thread is busy. */
export async function readTables(): Promise<Tables> {
  const file = packageFile("dist/grammar-tables.bin");
  const wasmMemory = new WebAssembly.Memory(PAGES);
  const tablesEnd =
    TABLES_START + (await readInto(new Uint8Array(wasmMemory.buffer, TABLES_START), file)) - TRAILER_SIZE;
  if (new DataView(wasmMemory.buffer).getUint32(tablesEnd, true) !== tablesEnd - TABLES_START) {
    throw new UsageError("This file of csdoc's is damaged.", "Install csdoc again.", { file });
  }
  return { wasmMemory, tablesEnd };
}

/** Gives the file's size. */
async function readInto(room: Uint8Array, file: string): Promise<number> {
  const descriptor = openSync(file, "r");
  try {
    let { bytesRead } = await promisify(read)(descriptor, { buffer: room });
    let size = 0;
    // Some file systems give a file in parts.
    while (bytesRead > 0) {
      size += bytesRead;
      bytesRead = readSync(descriptor, room.subarray(size));
    }
    return size;
  } finally {
    closeSync(descriptor);
  }
}

/** What `Parser.init` takes. tree-sitter's heap starts after the tables. */
export function runtimeOptions({ runtime }: Modules, { wasmMemory, tablesEnd }: Tables): object {
  function instantiateWasm(imports: Imports, receive: (instance: object, module: object) => void): void {
    imports.env.__tables_base = TABLES_START;
    imports["GOT.mem"].__heap_base.value = Math.ceil(tablesEnd / HEAP_ALIGNMENT) * HEAP_ALIGNMENT;
    receive(new WebAssembly.Instance(runtime, imports), runtime);
  }
  return { wasmMemory, instantiateWasm };
}

function compile(path: string): object {
  return new WebAssembly.Module(readFileSync(packageFile(path)));
}
