// The example of an incremental bind in docs/architecture.md.
import { expect, test } from "vitest";
import { editing } from "./editing.ts";

const FILES = {
  "Bell.cs": "public class Bell { public const int Hours = 12; }",
  "Gong.cs": "public class Gong : Bell { }",
  "Clock.cs": "public class Clock { public const int Strikes = Bell.Hours; }",
  "Rope.cs": "public class Rope { public void Tie(Bell bell, Clock clock) { } }",
};

test.each([
  ["Rope.cs", "Tie", "Knot", ["Rope"]],
  ["Bell.cs", "12", "24", ["Bell", "Clock", "Gong"]],
  ["Clock.cs", "class", "struct", ["Clock", "Rope"]],
  ["Bell.cs", "{", "{ public static implicit operator int(Bell bell) => 0;", "whole"],
])("in %s, '%s' becomes '%s'", async (path, from, to, boundAgain) => {
  const save = await editing(FILES);
  expect(await save({ [path]: FILES[path].replace(from, to) })).toEqual(boundAgain);
});
