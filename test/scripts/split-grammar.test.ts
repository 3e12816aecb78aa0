import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { splitGrammar } from "../../scripts/split-grammar.js";
import { packageFile } from "../../src/package-files.ts";

const whole = readFileSync(packageFile("grammar/node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm"));

/** The memory of a module that has been given an address for its tables, once it has linked them. */
function linked(wasm, addressName, tables = []) {
  const module = new WebAssembly.Module(wasm);
  const functions = WebAssembly.Module.imports(module).filter(({ kind }) => kind === "function");
  const env = {
    ...Object.fromEntries(functions.map(({ name }) => [name, () => 0])),
    memory: new WebAssembly.Memory({ initial: 200 }),
    __indirect_function_table: new WebAssembly.Table({ element: "anyfunc", initial: 20 }),
    __stack_pointer: new WebAssembly.Global({ value: "i32", mutable: true }, 1024),
    __table_base: 1,
    [addressName]: 4096,
  };
  const memory = Buffer.from(env.memory.buffer);
  memory.set(tables, 4096);
  new WebAssembly.Instance(module, { env }).exports.__wasm_apply_data_relocs();
  return memory;
}

test("the code and the tables together give the memory that the whole grammar does", () => {
  const { code, tables } = splitGrammar(whole);
  expect(code.length).toBeLessThan(whole.length / 10);
  expect(linked(code, "__tables_base", tables.subarray(0, -4)).equals(linked(whole, "__memory_base"))).toBe(true);
});

test("a module without that one segment of data is refused", () => {
  expect(() => splitGrammar(whole.subarray(0, 8))).toThrow("no longer one segment");
});
