// How the command sets up V8. A program that uses csdoc as a library keeps its own settings.
import module from "node:module";
import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // A build calls most of what it loads, and the compile cache keeps only what is compiled at loading. This takes a tenth
  // off Newtonsoft.Json.
  "--no-lazy",
  // Inlining multiplies the optimizer's work, for code that is seldom ready before its stage has ended.
  "--no-turbo-inlining",
  // The heap would otherwise grow up to fourfold between collections, which another core does in the background.
  "--heap-growing-percent=60",
  // Optimizing the grammar's huge functions costs more time than it saves.
  "--no-wasm-tier-up",
  "--no-wasm-dynamic-tiering",
];

export function tuneEngine(): void {
  setFlagsFromString(FLAGS.join(" "));
  // From Node 22.8 on, compiled code is kept between runs. The cache is keyed by V8's flags, so they are set first.
  if ("enableCompileCache" in module && typeof module.enableCompileCache === "function") module.enableCompileCache();
}
