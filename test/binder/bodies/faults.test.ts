import { join } from "node:path";
import { expect, test } from "vitest";
import { bodiesOf, fragment, LIBRARY } from "./bound.ts";

async function faultsIn(statement, usings = "") {
  const code = `using Tower; ${usings} class A { void Go(Bell bell, Clock clock, Gong gong, Missing thing) { ${statement}; } }`;
  const { bodies, folder } = await bodiesOf({ "Bell.cs": LIBRARY, "Code.cs": code });
  return bodies.bindFile(join(folder, "Code.cs")).faults;
}

test.each([
  ["bell.Rnig(1)", "noMember", "Rnig"],
  ["Bell.Melt()", "noMember", "Melt"],
  ["new Rope { Width = 1 }", "noMember", "Width"],
  ["bell.With(rope => rope.Cut())", "noMember", "Cut"],
  ["bell.Ring(1.5)", "noOverload", "Ring"],
  ["bell.Ring(thing, thing)", "noOverload", "Ring"],
  ['new Bell("heavy")', "noOverload", "Bell"],
])("%s certainly does not compile", async (statement, kind, name) => {
  expect(await faultsIn(statement)).toMatchObject([{ kind, name, couldBeUnseenExtension: false }]);
});

test.each(["clock.Tick()", "gong.Strike()", "thing.Any()", "bell.Ring(thing)", "bell.Ring(1, ...)", "bell.Crack()"])(
  "%s is no fault",
  async (statement) => {
    expect(await faultsIn(statement)).toEqual([]);
  },
);

test("an unknown namespace may have an extension method, but no constructor", async () => {
  const faults = await faultsIn('bell.Polish(); new Bell("heavy")', "using Unknown;");
  expect(faults.map((fault) => fault.couldBeUnseenExtension)).toEqual([true, false]);
});

test("a fragment may import anything", async () => {
  expect((await fragment("Bell.Cast().Polish();")).faults).toMatchObject([{ couldBeUnseenExtension: true }]);
});
