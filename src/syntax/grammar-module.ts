// The grammar as WebAssembly, which any thread can compile.
import { readFileSync } from "node:fs";
import { packageFile } from "../package-files.ts";

declare const WebAssembly: { Module: new (bytes: Uint8Array) => GrammarModule };

export type GrammarModule = object;

export function compileGrammar(): GrammarModule {
  return new WebAssembly.Module(readFileSync(packageFile("dist/tree-sitter-c_sharp.wasm")));
}
