import { expect, test } from "vitest";
import { bodiesOf, fragment, LIBRARY, meanings } from "./bound.ts";

const CAST = ["Tower.Bell", "Tower.Bell.Cast"];

test.each([
  [
    "Bell.Cast().With(rope => rope.Length = 1)",
    [...CAST, "Tower.Bell.With(System.Action{Tower.Rope})", "Tower.Rope.Length"],
  ],
  ["var bell = Bell.Cast()\n...\nbell.Ring(1)", [...CAST, "Tower.Bell.Ring(System.Int32)"]],
  ["Bell.Cast().Ring(...).Muffle(); …", [...CAST, "Tower.Bell.Ring*", "Tower.Ringing.Muffle(Tower.Bell)"]],
  ["Bell bell = ...; bell.Ring(undeclared);", ["Tower.Bell", "Tower.Bell.Ring*"]],
  ["new Rope { ..., Length = 1 };", ["Tower.Rope", "Tower.Rope.Length"]],
  ["undeclared.Ring(1).Muffle();", []],
  ["undeclared\n  ...\n  .Bell();", []],
  ["public override void Go(Bell bell) { bell.Muffle(); }", ["Tower.Bell", "Tower.Ringing.Muffle(Tower.Bell)"]],
  ["private readonly Bell bell; public Rope Rope => bell.Rope;", ["Tower.Bell", "Tower.Rope", "Tower.Bell.Rope"]],
  ["public Rope Rope { get { return Bell.Cast().Rope; } }", ["Tower.Rope", ...CAST, "Tower.Bell.Rope"]],
  ["class Mine : Bell { void Go() { ... Crack(); } }", ["Tower.Bell", "Tower.Bell.Crack"]],
  ["namespace App;\r\nclass Mine { Bell Go() => null; }", ["Tower.Bell"]],
])("%j is bound as far as it is known", async (text, expected) => {
  expect(meanings(await fragment(text))).toEqual(expected);
});

test("a type that a fragment declares hides the library's", async () => {
  const { uses } = await fragment("new Bell().Ring(1); class Bell { public void Ring(int times) { } }");
  expect(uses.map(({ symbol }) => symbol.assembly.origin)).toEqual(["reference", "reference"]);
});

test("a name that two given namespaces have is unbound, unless a using says which", async () => {
  const sources = { "A.cs": LIBRARY, "B.cs": "namespace Ship; public class Bell { }" };
  const bind = async (text) => meanings(await fragment(text, ["Tower", "Ship"], sources));
  expect(await bind("Bell bell;")).toEqual([]);
  expect(await bind("using Ship; Bell bell;")).toEqual(["Ship.Bell"]);
  expect(await bind("using Ship; class A : Bell { }")).toEqual(["Ship.Bell"]);
});

test("given lines, only the declarations that have them are bound", async () => {
  const { bodies } = await bodiesOf(LIBRARY);
  const text = ["class First : Bell {", "  Rope A() => null;", "}", "class Second {", "  Clock B() => null;", "}"];
  expect(meanings(bodies.bindFragment(text.join("\n"), ["Tower"], [6]))).toEqual(["Tower.Clock"]);
});
