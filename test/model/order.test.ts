import { expect, test } from "vitest";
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
