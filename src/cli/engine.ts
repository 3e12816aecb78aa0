// Tunes V8 for a process that runs much code a few times and then ends. Only the command does this: a program that
// uses csdoc as a library keeps its own settings.
import { setFlagsFromString } from "node:v8";
import { GRAMMAR_FLAGS } from "../syntax/grammar/grammar-flags.ts";

/** Once a flag has changed, Node can no longer use the compiled code that it ships for its own modules. */
const NEEDED_BY_EVERY_BUILD = [
  "node:child_process",
  "node:crypto",
  "node:os",
  "node:timers/promises",
  "node:worker_threads",
  "node:zlib",
];

/** Node 20's. Other versions lack some of these flags, and would print an error. */
const IS_MEASURED_ENGINE = process.versions.v8.startsWith("11.3.");

const MEASURED_FLAGS = [
  // Optimize only what has run six times as long.
  "--interrupt-budget=400000",
  // Optimize a function once, for its next call, and not a second time for the loop that it is in.
  "--no-use-osr",
  // Check a function of the grammar when it is compiled, which most never are.
  "--wasm-lazy-validation",
  // One large page that outlasts a collection would have V8 put every later page's data in the old generation.
  "--no-allocation-site-pretenuring",
  // The default, to which the rehearsal must return before it stores its bytecode.
  "--heap-growing-percent=0",
];

const FLAGS = [
  // Inlining multiplies the optimizer's work, for code that is seldom ready before its stage has ended.
  "--no-turbo-inlining",
  // Every build outgrows the young generation's first sizes.
  "--semi-space-growth-factor=8",
  ...(IS_MEASURED_ENGINE ? MEASURED_FLAGS : []),
  ...GRAMMAR_FLAGS,
];

/** A build of no more files than this is over before a larger young generation repays its cost. */
const FEW_FILES = 500;

/** They keep the young generation as it is, and spare most such builds a second full collection. */
const FLAGS_FOR_FEW_FILES = "--semi-space-growth-factor=1 --heap-growing-percent=500";

/** Only before any other thread has started: a flag that changes under one can crash it. */
export function tuneEngine(): void {
  for (const name of NEEDED_BY_EVERY_BUILD) process.getBuiltinModule(name);
  setFlagsFromString(FLAGS.join(" "));
}

/** For a process that ends with its one build. These flags are safe to change, as V8 reads them afresh each time. */
export function fitEngineTo(fileCount: number): void {
  if (IS_MEASURED_ENGINE && fileCount <= FEW_FILES) setFlagsFromString(FLAGS_FOR_FEW_FILES);
}
