// Loads the bundled program and its larger packages as scripts, each with the bytecode that V8 made for it when the
// package was compiled.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { packageFile } from "../package-files.ts";
import { tuneEngine } from "./engine.ts";
import type * as Program from "./program.ts";

const SCRIPT_NAME = /^\.\/([\w-]+)\.js$/;

export interface Bundle {
  program: typeof Program;
  /** Stores the bytecode of every function that has run. */
  saveBytecode(): void;
}

export function loadBundle(): Bundle {
  // V8 passes over bytecode that was made under other flags.
  tuneEngine();
  const loaded = new Map<string, { script: Script; exports: unknown }>();
  const requireOther = createRequire(packageFile("dist/program.js"));

  function load(name: string) {
    const file = packageFile(`dist/${name}.js`);
    const cachedData = existsSync(bytecodeOf(name)) ? readFileSync(bytecodeOf(name)) : undefined;
    const script = new Script(readFileSync(file, "latin1"), { filename: file, cachedData });
    const module = { script, exports: {} };
    script.runInThisContext()(module, module.exports, requireAny, dirname(file), pathToFileURL(file).href);
    loaded.set(name, module);
    return module;
  }

  function requireAny(id: string) {
    const name = SCRIPT_NAME.exec(id)?.[1];
    return name === undefined ? requireOther(id) : (loaded.get(name) ?? load(name)).exports;
  }

  return {
    program: requireAny("./program.js"),
    saveBytecode() {
      for (const [name, { script }] of loaded) writeFileSync(bytecodeOf(name), script.createCachedData());
    },
  };
}

/** Bytecode suits only the build of Node that made it. Any other finds no file, and compiles the source. */
function bytecodeOf(name: string): string {
  return packageFile(`dist/${name}-${process.version}-${process.platform}-${process.arch}.bin`);
}
