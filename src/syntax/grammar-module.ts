// The WebAssembly of tree-sitter and of its grammar. Compiling the package takes the grammar's 7 MB of tables out of
// its module, so that they are read straight into their place instead of being copied three times.
import { closeSync, openSync, read, readFileSync, readSync } from "node:fs";
import { promisify } from "node:util";
import { packageFile } from "../package-files.ts";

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

/** tree-sitter's, with the tables in it. */
export interface Memory {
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

/** Any thread can do this. */
export function compileGrammar(): Modules {
  return { runtime: compile("dist/web-tree-sitter.wasm"), grammar: compile("dist/grammar.wasm") };
}

/** The read goes on while this thread is busy. */
export async function readTables(): Promise<Memory> {
  const wasmMemory = new WebAssembly.Memory(PAGES);
  const roomFrom = (start: number) => new Uint8Array(wasmMemory.buffer, start);
  const descriptor = openSync(packageFile("dist/grammar-tables.bin"), "r");
  try {
    let { bytesRead } = await promisify(read)(descriptor, { buffer: roomFrom(TABLES_START) });
    let tablesEnd = TABLES_START;
    // Some file systems give a file in parts.
    while (bytesRead > 0) {
      tablesEnd += bytesRead;
      bytesRead = readSync(descriptor, roomFrom(tablesEnd));
    }
    return { wasmMemory, tablesEnd };
  } finally {
    closeSync(descriptor);
  }
}

/** What `Parser.init` takes. tree-sitter's heap starts after the tables. */
export function runtimeOptions({ runtime }: Modules, { wasmMemory, tablesEnd }: Memory): object {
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
