#!/usr/bin/env node
import { loadBundle } from "./bundle.ts";
import { tuneEngine } from "./engine.ts";
import { startSecondThread } from "./second-thread.ts";

tuneEngine();
const args = process.argv.slice(2);
const secondThread = args[0] === "build" && !args.includes("--watch") ? startSecondThread() : undefined;
loadBundle().program.runCli(args, secondThread).then(exitOncePrinted);

/** Left to end by itself, Node would first take its heap apart, page by page. It still does while output is pending. */
function exitOncePrinted(code: number): void {
  process.exitCode = code;
  // By then, a write that failed has raised its error.
  setImmediate(() => {
    if (process.stdout.writableLength + process.stderr.writableLength === 0) process.exit();
  });
}
