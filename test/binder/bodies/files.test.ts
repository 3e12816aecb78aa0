// What names mean is held against the compiler in test/cases. These tests are about what the compiler is not asked.
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../bound.ts";
import { bodiesOf, LIBRARY, meanings } from "./bound.ts";

async function boundCode(code) {
  const { bodies, folder } = await bodiesOf({ "Bell.cs": LIBRARY, "Code.cs": `using Tower;\n${code}` });
  return bodies.bindFile(join(folder, "Code.cs"));
}

test("a use has its span, its member, and the statements around it", async () => {
  const { text, uses } = await boundCode("class A { void Go(bool loud) { if (loud) { Bell.@Cast(); } } }");
  const textOf = ({ start, end }) => text.slice(start, end);
  const use = uses.at(-1);
  expect([use, use.statement, use.statement.parent].map(textOf)).toEqual([
    "@Cast",
    "Bell.@Cast();",
    "if (loud) { Bell.@Cast(); }",
  ]);
  expect(use.owner.id).toBe("M:A.Go(System.Boolean)");
});

test("the names in headers and top-level statements are bound", async () => {
  const bound = await boundCode("Bell.Cast(); [Obsolete] class A : Bell { Rope one, two; }");
  expect(meanings(bound)).toEqual([
    "Tower.Bell",
    "Tower.Bell.Cast",
    "System.ObsoleteAttribute.#ctor",
    "Tower.Bell",
    "Tower.Rope",
  ]);
});

test.each([
  ["bell.Ring(thing.Size).Muffle()", ["Tower.Bell.Ring*", "Tower.Ringing.Muffle(Tower.Bell)"]],
  ["thing.Ring(1)", []],
  ["gong.ToString()", []],
  ["thing.Each(rope => rope.Length)", []],
  ["any.Ring(1)", []],
])("in %s, only what is certain is given", async (call, expected) => {
  const bound = await boundCode(`class A { void Go(Bell bell, Gong gong, Missing thing, dynamic any) { ${call}; } }`);
  expect(meanings({ uses: bound.uses.filter((use) => use.statement) })).toEqual(expected);
});

test("a member that only an older framework has is bound too", async () => {
  const { bodies } = await bodiesOf({
    "A.csproj": project("net8.0;net6.0"),
    "A.cs": "public class A {\n#if NET8_0\nA New() => null;\n#else\nobject Old() => Old();\n#endif\n}",
  });
  expect(meanings(bodies.bindFile(bodies.files[0]))).toEqual(["A", "A.Old"]);
});

test("a project that is not documented means the documented program's own symbols", async () => {
  const { api, bodies, folder } = await bodiesOf({
    "src/Tower.csproj": project(),
    "src/Rope.cs": "public class Rope { public void Pull() { } }",
    "tests/Tower.Tests.csproj": project("net8.0", '<ProjectReference Include="../src/Tower.csproj" />'),
    "tests/RopeTests.cs": "class RopeTests { void Pulls(Rope rope) => rope.Pull(); }",
  });
  const file = join(folder, "tests", "RopeTests.cs");
  expect(bodies.bindFile(file)).toBeUndefined();
  const tests = await api.clients.bind(["tests"]);
  expect(tests.map(({ path }) => path)).toEqual([file]);
  expect(tests[0].uses.at(-1).symbol).toBe(api.find("M:Rope.Pull"));
});
