// What the comparing scripts share: csdoc's side of a comparison, and the table of results.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const CSDOC = fileURLToPath(new URL("../../dist/csdoc.js", import.meta.url));

/** The unfiltered api.json that the compiled csdoc makes of an input. */
export function csdocModel(input, flags) {
  return built(input, ["--format", "json", ...flags], "api.json");
}

/** The same for uses.json, with private code too. */
export function csdocUses(input, flags) {
  return built(input, ["--format", "uses", "--access", "private", ...flags], "uses.json");
}

function built(input, flags, file) {
  const out = mkdtempSync(join(tmpdir(), "csdoc-compare-"));
  try {
    const build = ["build", input, "--no-filter", "--out", out, ...flags];
    execFileSync(process.execPath, [CSDOC, ...build], { stdio: "pipe", maxBuffer: 2 ** 30 });
    return JSON.parse(readFileSync(join(out, file), "utf8"));
  } finally {
    rmSync(out, { recursive: true });
  }
}

/** Prints up to `shown` faults of each kind, and gives the percentage of facts that are right. */
export function printTally(assembly, tally, shown) {
  const column = (count) => String(count).padStart(7);
  const total = { right: 0, missing: 0, wrong: 0 };
  for (const [fact, { right, missing, wrong }] of tally) {
    if (right + missing.length + wrong.length === 0) continue;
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
  console.log(`${assembly}: ${(Math.floor(share * 100) / 100).toFixed(2)}% agree (${counts})`);
  return share;
}
