#!/usr/bin/env node
import { loadBundle } from "./bundle.ts";

loadBundle().program.runCli(process.argv.slice(2)).then(exitOncePrinted);

/** Left to end by itself, Node would first take its heap apart, page by page. */
function exitOncePrinted(code: number): void {
  process.exitCode = code;
  process.stdout.write("", () => process.stderr.write("", () => process.exit()));
}
