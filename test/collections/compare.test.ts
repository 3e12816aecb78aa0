import fc from "fast-check";
import { expect, test } from "vitest";
import { compareNames, compareOrdinal } from "../../src/collections/compare.ts";

test("names compare as their lower case does, and then by their own", () => {
  const name = fc.string({ unit: fc.constantFrom(..."aAzZ_`[0éÉİΣς"), maxLength: 4 });
  fc.assert(
    fc.property(name, name, (a, b) => {
      expect(compareNames(a, b)).toBe(compareOrdinal(a.toLowerCase(), b.toLowerCase()) || compareOrdinal(a, b));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
