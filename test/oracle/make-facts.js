// make-facts.js [FOLDER...]: stores the compiler's facts for the given cases, or for all of them.
import { readdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { checkCompiles, compilerFacts } from "./compiler.js";

const CASES = fileURLToPath(new URL("../cases", import.meta.url));
const named = process.argv.slice(2);

for (const folder of named.length > 0 ? named : readdirSync(CASES).map((name) => join(CASES, name))) {
  checkCompiles(folder);
  writeFileSync(join(folder, "expected.json"), compilerFacts(folder).replaceAll("\r\n", "\n"));
  writeFileSync(join(folder, "expected-uses.json"), usesOf(folder));
}

/** With paths from the folder, and one use to a line. */
function usesOf(folder) {
  const { assembly, files } = JSON.parse(compilerFacts(folder, ["--uses"]));
  const placed = files.map(({ path, uses }) => ({ path: relative(folder, path).replaceAll("\\", "/"), uses }));
  return `${JSON.stringify({ assembly, files: placed }).replaceAll("],[", "],\n[")}\n`;
}
