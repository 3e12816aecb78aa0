// make-facts.js [FOLDER...]: stores the compiler's facts for the given cases, or for all of them.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { checkCompiles, compilerFacts } from "./compiler.js";

const CASES = fileURLToPath(new URL("../cases", import.meta.url));
const named = process.argv.slice(2);

for (const folder of named.length > 0 ? named : readdirSync(CASES).map((name) => join(CASES, name))) {
  checkCompiles(folder);
  writeFileSync(join(folder, "expected.json"), compilerFacts(folder).replaceAll("\r\n", "\n"));
}
