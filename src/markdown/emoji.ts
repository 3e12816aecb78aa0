// Replaces GitHub's emoji codes, such as :tada:, with their characters.
import { createRequire } from "node:module";
import type { nameToEmoji } from "gemoji";
import type { Parents } from "hast";

/** Comments are rendered synchronously, so the table is loaded on first use with `require` and not `import()`. */
const require = createRequire(import.meta.url);

/** Codes may touch each other, but not a word, as in `Logging:key:Level`, `12:100:5` or `std::x::y`. */
const CODES = /(?<![a-zA-Z\d:])(?::[a-z\d_+-]+:)+(?![a-zA-Z\d:])/g;
const VERBATIM = new Set(["code", "kbd", "math", "pre", "samp", "script", "style", "svg", "tt"]);

export function withEmoji(text: string): string {
  if (!text.includes(":")) return text;
  return text.replace(CODES, (codes) => codes.replace(/:([^:]+):/g, (code, name: string) => emojiNamed(name) ?? code));
}

/** In all text but code. */
export function addEmoji(parent: Parents): void {
  for (const node of parent.children) {
    if (node.type === "text") node.value = withEmoji(node.value);
    else if (node.type === "element" && !VERBATIM.has(node.tagName)) addEmoji(node);
  }
}

function emojiNamed(name: string): string | undefined {
  // The first releases of Node 22 cannot require an ES module.
  if (!Reflect.get(process.features, "require_module")) return undefined;
  const table: typeof nameToEmoji = require("gemoji").nameToEmoji;
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
