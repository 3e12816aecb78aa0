// Scores the compiled csdoc against the compiler on a folder or a project. See README.md.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { compilerFacts } from "./compiler.js";
import { judge } from "./judge.js";
import { csdocModel, printTally } from "./score.js";

const USAGE =
  "compare.js FOLDER|PROJECT.csproj [--framework TFM] [--define A,B] [--model FILE] [--show N] [--min PERCENT]";

const text = { type: "string" };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { framework: text, define: text, model: text, show: text, min: text },
});
const [input] = positionals;
if (!input) {
  console.error(`usage: ${USAGE}`);
  process.exit(2);
}
const passedOn = ["framework", "define"].flatMap((name) => (options[name] ? [`--${name}`, options[name]] : []));

const expected = expectedFacts();
const { symbols } = options.model ? readJson(options.model) : csdocModel(input, ["--access", "private", ...passedOn]);
const own = input.endsWith(".csproj") ? symbols.filter(({ assembly }) => assembly === expected.assembly) : symbols;
const percent = printTally(expected.assembly, judge(expected.symbols, own), Number(options.show ?? 5));
process.exitCode = percent >= Number(options.min ?? 100) ? 0 : 1;

function readJson(file) {
  return JSON.parse(readFileSync(file, "utf8"));
}

function expectedFacts() {
  const stored = join(input, "expected.json");
  return passedOn.length === 0 && existsSync(stored) ? readJson(stored) : JSON.parse(compilerFacts(input, passedOn));
}
