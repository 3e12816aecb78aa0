// Scores the compiled csdoc's names in bodies against the compiler on a folder or a project. See README.md.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { compilerFacts } from "./compiler.js";
import { judgeUses } from "./judge-uses.js";
import { csdocUses } from "./score.js";

const USAGE =
  "compare-uses.js FOLDER|PROJECT.csproj [--framework TFM] [--define A,B] [--facts FILE] [--show N] [--min PERCENT] [--max-wrong PERCENT]";

const text = { type: "string" };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { framework: text, define: text, facts: text, show: text, min: text, "max-wrong": text },
});
const [input] = positionals;
if (!input) {
  console.error(`usage: ${USAGE}`);
  process.exit(2);
}
const passedOn = ["framework", "define"].flatMap((name) => (options[name] ? [`--${name}`, options[name]] : []));

const expected = JSON.parse(
  options.facts ? readFileSync(options.facts, "utf8") : compilerFacts(input, ["--uses", ...passedOn]),
);
const { right, byGroup, missing, wrong } = judgeUses(expected.files, csdocUses(input, passedOn).files);
for (const lines of [wrong, missing, byGroup]) {
  for (const line of lines.slice(0, Number(options.show ?? 5))) console.log(line);
}

const percent = (count) => (100 * count) / (right + byGroup.length + missing.length + wrong.length);
const counts = `${right} right, ${byGroup.length} by group, ${missing.length} missing, ${wrong.length} wrong`;
console.log(`${expected.assembly}: ${(Math.floor(percent(right) * 100) / 100).toFixed(2)}% agree (${counts})`);
const passes =
  percent(right) >= Number(options.min ?? 100) && percent(wrong.length) <= Number(options["max-wrong"] ?? 0);
process.exitCode = passes ? 0 : 1;
