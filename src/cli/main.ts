#!/usr/bin/env node
import { tuneEngine } from "./engine.ts";

tuneEngine();
import("./program.ts").then(({ runCli }) => runCli(process.argv.slice(2))).then(exitOncePrinted);

/** Left to end by itself, Node would first take its heap apart, page by page. It still does while output is pending. */
function exitOncePrinted(code: number): void {
  process.exitCode = code;
  // By then, a write that failed has raised its error.
  setImmediate(() => {
    if (process.stdout.writableLength + process.stderr.writableLength === 0) process.exit();
  });
}
