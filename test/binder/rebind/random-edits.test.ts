import fc from "fast-check";
import { expect, test } from "vitest";
import { editing } from "./editing.ts";
import { forgeFiles, memberEdits, mixedEdits } from "./forge.ts";

const SEEDS = process.env.CSDOC_SEEDS?.split(",").map(Number) ?? [1, 2];
const STEPS = 40;

/** The share of the edits that bound the whole program. */
async function wholeBindsOf(edits, seed) {
  const save = await editing(forgeFiles(seed));
  let count = 0;
  for (const [step, edit] of fc.sample(edits, { seed, numRuns: STEPS, unbiased: true }).entries()) {
    const rebound = await save(edit).catch((error) => {
      error.message = `After step ${step}, ${JSON.stringify(edit)}: ${error.message}`;
      throw error;
    });
    if (rebound === "whole") count++;
  }
  return count / STEPS;
}

test.each(SEEDS)(
  "after each random edit of members, the program equals a cold bind's (seed %i)",
  async (seed) => expect(await wholeBindsOf(memberEdits, seed)).toBeLessThan(0.25),
  600_000,
);

test.each(SEEDS)(
  "after each random edit of members, types and files, the program equals a cold bind's (seed %i)",
  async (seed) => expect(await wholeBindsOf(mixedEdits, seed)).toBeLessThan(0.7),
  600_000,
);
