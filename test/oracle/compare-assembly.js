// Scores the compiled csdoc against the public API of a built assembly, as the compiler reads it. See README.md.
import { parseArgs } from "node:util";
import { compilerFacts } from "./compiler.js";
import { judge } from "./judge.js";
import { csdocModel, printTally } from "./score.js";

const text = { type: "string" };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { framework: text, show: text, min: text },
});
const [assembly, input] = positionals;
if (!input) {
  console.error("usage: compare-assembly.js ASSEMBLY.dll PATH [--framework TFM] [--show N] [--min PERCENT]");
  process.exit(2);
}

const expected = JSON.parse(compilerFacts(assembly));
const flags = ["--access", "protected", ...(options.framework ? ["--framework", options.framework] : [])];
const own = csdocModel(input, flags).symbols.filter((symbol) => symbol.assembly === expected.assembly);
const tally = judge(expected.symbols, own.map(asInMetadata));
const percent = printTally(expected.assembly, tally, Number(options.show ?? 5));
process.exitCode = percent >= Number(options.min ?? 100) ? 0 : 1;

/** Nothing in an assembly says that a struct is a record. */
function asInMetadata(symbol) {
  if (symbol.kind !== "struct") return symbol;
  return { ...symbol, modifiers: symbol.modifiers?.filter((modifier) => modifier !== "record") };
}
