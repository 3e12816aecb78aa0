import fc from "fast-check";
import { expect, test } from "vitest";
import { compareNames, compareOrdinal } from "../../src/collections/compare.ts";
import { labelOf } from "../../src/model/names.ts";
import { sortMembers } from "../../src/model/order.ts";
import { apiOf, symbolOf } from "../support/api.ts";

const SOURCE = `
  public class A {
    protected void Add() { }
    protected void Zoom(long by) { }
    public void Zoom(int x, int y) { }
    public void aim() { }
    public void Zoom(int by) { }
    public int Size => 0;
    public A() { }
    public int field;
    public const int Limit = 1;
  }`;

async function sorted(order) {
  const { members } = symbolOf(await apiOf(SOURCE), "T:A");
  return sortMembers(members, order).map((member) => labelOf(member));
}

test("members go by kind, accessibility and name, with overloads together", async () => {
  const methods = ["aim()", "Zoom(int)", "Zoom(int, int)", "Zoom(long)", "Add()"];
  expect(await sorted("kind")).toEqual(["Limit", "field", "A()", "Size", ...methods]);
});

test("source order keeps each group as it is written", async () => {
  const methods = ["Add()", "Zoom(long)", "Zoom(int, int)", "aim()", "Zoom(int)"];
  expect(await sorted("source")).toEqual(["Limit", "field", "A()", "Size", ...methods]);
});

test("names compare as their lower case does, and then by their own", () => {
  const name = fc.string({ unit: fc.constantFrom(..."aAzZ_`[0éÉİΣς"), maxLength: 4 });
  fc.assert(
    fc.property(name, name, (a, b) => {
      expect(compareNames(a, b)).toBe(compareOrdinal(a.toLowerCase(), b.toLowerCase()) || compareOrdinal(a, b));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
