// Loads the bundled program as one script, with the bytecode that V8 made for it when the package was compiled.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { packageFile } from "../package-files.ts";
import type * as Program from "./program.ts";

const BUNDLE = packageFile("dist/program.js");

/** Bytecode suits only the build of Node that made it. Any other finds no file, and compiles the source. */
const BYTECODE = packageFile(`dist/program-${process.version}-${process.platform}-${process.arch}.bin`);

export interface Bundle {
  program: typeof Program;
  /** Stores the bytecode of every function that has run. */
  saveBytecode(): void;
}

/** The engine must be tuned, as V8 passes over bytecode that was made under other flags. */
export function loadBundle(): Bundle {
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  const script = new Script(readFileSync(BUNDLE, "latin1"), { filename: BUNDLE, cachedData });
  const start = script.runInThisContext();
  return {
    program: start(createRequire(BUNDLE), dirname(BUNDLE), pathToFileURL(BUNDLE).href),
    saveBytecode: () => writeFileSync(BYTECODE, script.createCachedData()),
  };
}
