// Scores the compiled csdoc against the compiler on a folder or a project. See README.md.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { compilerFacts } from "./compiler.js";
import { judge } from "./judge.js";

const CSDOC = fileURLToPath(new URL("../../dist/csdoc.js", import.meta.url));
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
const { symbols } = options.model ? readJson(options.model) : csdocModel();
const own = input.endsWith(".csproj") ? symbols.filter(({ assembly }) => assembly === expected.assembly) : symbols;
const percent = printTally(judge(expected.symbols, own));
process.exitCode = percent >= Number(options.min ?? 100) ? 0 : 1;

function readJson(file) {
  return JSON.parse(readFileSync(file, "utf8"));
}

function expectedFacts() {
  const stored = join(input, "expected.json");
  return passedOn.length === 0 && existsSync(stored) ? readJson(stored) : JSON.parse(compilerFacts(input, passedOn));
}

function csdocModel() {
  const out = mkdtempSync(join(tmpdir(), "csdoc-compare-"));
  try {
    const build = ["build", input, "--format", "json", "--access", "private", "--no-filter", "--out", out];
    execFileSync(process.execPath, [CSDOC, ...build, ...passedOn], { stdio: "pipe", maxBuffer: 2 ** 30 });
    return readJson(join(out, "api.json"));
  } finally {
    rmSync(out, { recursive: true });
  }
}

function printTally(tally) {
  const shown = Number(options.show ?? 5);
  const column = (count) => String(count).padStart(7);
  const total = { right: 0, missing: 0, wrong: 0 };
  for (const [fact, { right, missing, wrong }] of tally) {
    console.log(
      `${fact.padEnd(11)}${column(right)} right${column(missing.length)} missing${column(wrong.length)} wrong`,
    );
    for (const line of [...wrong.slice(0, shown), ...missing.slice(0, shown)]) console.log(`    ${line}`);
    total.right += right;
    total.missing += missing.length;
    total.wrong += wrong.length;
  }
  const share = (100 * total.right) / (total.right + total.missing + total.wrong);
  const counts = `${total.right} right, ${total.missing} missing, ${total.wrong} wrong`;
  console.log(`${expected.assembly}: ${(Math.floor(share * 100) / 100).toFixed(2)}% agree (${counts})`);
  return share;
}
