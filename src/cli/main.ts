#!/usr/bin/env node
import { loadBundle } from "./bundle.ts";
import { tuneEngine } from "./engine.ts";
import { startSecondThread } from "./second-thread.ts";

tuneEngine();
const args = process.argv.slice(2);
const secondThread = args[0] === "build" ? startSecondThread() : undefined;
loadBundle().program.runCli(args, secondThread).then(exitOncePrinted);

/** Left to end by itself, Node would first take its heap apart, page by page. */
function exitOncePrinted(code: number): void {
  process.exitCode = code;
  process.stdout.write("", () => process.stderr.write("", () => process.exit()));
}
