// Tunes V8 for a process that runs much code a few times and then ends. Only the command does this: a program that
// uses csdoc as a library keeps its own settings.
import { setFlagsFromString } from "node:v8";
import { GRAMMAR_FLAGS } from "../syntax/grammar-flags.ts";

/** Once a flag has changed, Node can no longer use the compiled code that it ships for its own modules. */
const NEEDED_BY_EVERY_BUILD = ["node:child_process", "node:crypto", "node:os", "node:timers/promises", "node:zlib"];

const FLAGS = [
  // Inlining doubles the optimizer's work, for code that is seldom ready before its stage has ended.
  "--no-turbo-inlining",
  ...GRAMMAR_FLAGS,
];

export function tuneEngine(): void {
  for (const name of NEEDED_BY_EVERY_BUILD) process.getBuiltinModule(name);
  setFlagsFromString(FLAGS.join(" "));
}
