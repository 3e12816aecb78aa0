// The WebAssembly of tree-sitter and of its grammar. Any thread can compile the grammar.
import { readFileSync } from "node:fs";
import { packageFile } from "../package-files.ts";

/** Node's typings lack it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => object;
};

export type GrammarModule = object;

export function compileGrammar(): GrammarModule {
  return compile("dist/tree-sitter-c_sharp.wasm");
}

/** At once. Left to itself, the package would start only when this thread next waits, and then wait for another. */
export function instantiateRuntime(imports: object, receive: (instance: object, module: object) => void): void {
  const module = compile("dist/web-tree-sitter.wasm");
  receive(new WebAssembly.Instance(module, imports), module);
}

function compile(path: string): object {
  return new WebAssembly.Module(readFileSync(packageFile(path)));
}
