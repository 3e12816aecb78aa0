import fc from "fast-check";
import { expect, test } from "vitest";
import { editing } from "./editing.ts";
import { forgeEdit, forgeFiles } from "./forge.ts";

const SEEDS = process.env.CSDOC_SEEDS?.split(",").map(Number) ?? [1, 2, 3];
const STEPS = 40;

test.each(SEEDS)(
  "after each random edit of members, the program equals a cold bind's (seed %i)",
  async (seed) => {
    const save = await editing(forgeFiles(seed));
    let wholeBinds = 0;
    for (const [step, edit] of fc.sample(forgeEdit, { seed, numRuns: STEPS, unbiased: true }).entries()) {
      const rebound = await save(edit).catch((error) => {
        error.message = `After step ${step}, ${JSON.stringify(edit)}: ${error.message}`;
        throw error;
      });
      if (rebound === "whole") wholeBinds++;
    }
    // Some edits change a conversion.
    expect(wholeBinds).toBeLessThan(STEPS / 4);
  },
  600_000,
);
