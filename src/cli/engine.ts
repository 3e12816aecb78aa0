// Tunes V8 for a process that runs much code a few times and then ends. Only the command does this: a program that
// uses csdoc as a library keeps its own settings.
import { setFlagsFromString } from "node:v8";
import { GRAMMAR_FLAGS } from "../syntax/grammar-flags.ts";

/** Once a flag has changed, Node can no longer use the compiled code that it ships for its own modules. */
const NEEDED_BY_EVERY_BUILD = ["node:child_process", "node:crypto", "node:os", "node:timers/promises", "node:zlib"];

const FLAGS = [
  // Full inlining doubles the optimizer's work, for code that is seldom ready before its stage has ended.
  "--max-inlined-bytecode-size=100",
  "--max-inlined-bytecode-size-cumulative=120",
  // Every build outgrows the young generation's first sizes.
  "--semi-space-growth-factor=16",
  // Optimize only what has run six times as long. Later versions lack this flag, and would print an error.
  ...(process.versions.v8.startsWith("11.3.") ? ["--interrupt-budget=400000"] : []),
  ...GRAMMAR_FLAGS,
];

export function tuneEngine(): void {
  for (const name of NEEDED_BY_EVERY_BUILD) process.getBuiltinModule(name);
  setFlagsFromString(FLAGS.join(" "));
}
