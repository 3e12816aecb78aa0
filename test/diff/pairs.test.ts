import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { isBreaking } from "../../src/diff/change.ts";
import { KINDS } from "../../src/diff/kinds.ts";
import { packageFile } from "../../src/package-files.ts";
import { fingerprintOf } from "./fingerprint.js";
import { PAIRS } from "./pairs.js";
import { diffOf } from "./support.ts";

const { verdicts } = JSON.parse(readFileSync(packageFile("test/diff/apicompat.json"), "utf8"));

test.for(PAIRS)("$title", async (pair) => {
  const { changes } = await diffOf(pair.before, pair.after);
  expect(changes.map((change) => change.kind)).toEqual(pair.kinds);

  const { sources, codes } = verdicts[pair.title] ?? {};
  expect(sources, "ApiCompat's verdict is stale: run test/diff/record-apicompat.js").toBe(fingerprintOf(pair));
  if (codes.length > 0) expect(changes.some(isBreaking), `ApiCompat reports ${codes}`).toBe(true);
});

test("the manual lists every kind of change", () => {
  const manual = readFileSync(packageFile("docs/changes.md"), "utf8");
  expect(Object.keys(KINDS).filter((kind) => !manual.includes(`\`${kind}\``))).toEqual([]);
});
