// Cuts and mutates real bodies. The seed is fixed, so a failure can be repeated.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { packageFile } from "../../../src/package-files.ts";
import { bodiesOf } from "./bound.ts";

const RUNS = { seed: 22, numRuns: 100 };
const CASES = ["bodies/Bodies.cs", "calls/Calls.cs"].map((name) =>
  readFileSync(packageFile(`test/cases/${name}`), "utf8"),
);
const wordsOf = (text) => text.match(/\w+|\s+|./g);
const VOCABULARY = [
  ...new Set(CASES.flatMap(wordsOf)),
  "...",
  "…",
  "`",
  "#if X\n",
  "/*",
  "stackalloc",
  "delegate",
  "ref",
];

const word = fc.constantFrom(...VOCABULARY);
const index = fc.noBias(fc.nat(5000));
const edits = fc.array(fc.tuple(index, fc.nat(3), fc.array(word, { maxLength: 3 })), { minLength: 1, maxLength: 8 });

function mutated(text, changes) {
  const words = wordsOf(text);
  for (const [at, removed, added] of changes) words.splice(at % words.length, removed, ...added);
  return words.join("");
}

async function expectSound(texts) {
  const { bodies } = await bodiesOf({ "A.cs": CASES[0], "B.cs": CASES[1] });
  const namespaces = [
    "System",
    "System.Linq",
    "System.Collections.Generic",
    "System.Threading.Tasks",
    "Harbour",
    "Observatory",
  ];
  let count = 0;
  const isSound = (written) => {
    const { text, uses } = bodies.bindFragment(written, namespaces);
    count += uses.length;
    return uses.every(
      ({ start, end }, at) => /^@?\w+$/.test(text.slice(start, end)) && start >= (uses[at - 1]?.end ?? 0),
    );
  };
  fc.assert(fc.property(texts, isSound), RUNS);
  expect(count).toBeGreaterThan(0);
}

test("any piece of a file binds, and each use is an identifier of its own", async () => {
  const pieces = fc.tuple(fc.constantFrom(...CASES), index, index);
  await expectSound(pieces.map(([text, from, length]) => text.slice((from * 7) % text.length).slice(0, length)));
});

test("so does a file with words added and removed", async () => {
  await expectSound(fc.tuple(fc.constantFrom(...CASES), edits).map(([text, changes]) => mutated(text, changes)));
});

test("so do words in any order", async () => {
  await expectSound(fc.array(word, { maxLength: 200, size: "max" }).map((words) => words.join(" ")));
});
