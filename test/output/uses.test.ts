import { expect, test } from "vitest";
import { usesFile } from "../../src/output/uses.ts";
import { project } from "../binder/bound.ts";
import { readSources } from "../support/api.ts";

async function usesOf(code, options = {}) {
  const { api, run, diagnostics } = await readSources({ "src/A.cs": code }, options);
  return { json: JSON.parse((await usesFile(api, run)).content()), diagnostics };
}

test("a use is a line, a column in UTF-16 units, and an ID or a group", async () => {
  const { json } = await usesOf(
    "public class A {\r\n  public void F(int x) { /*😀*/ F(1); F(what); }\r\n  public void F(string x) { } }",
  );
  expect(json).toEqual({
    formatVersion: 1,
    files: [
      {
        path: "src/A.cs",
        uses: [
          [2, 33, "M:A.F(System.Int32)"],
          [2, 39, "Overload:A.F"],
        ],
      },
    ],
  });
});

test("what the reader may not see is neither named nor looked into", async () => {
  const code = "public class A { public void Shown() => Secret(); void Secret() => Shown(); }";
  expect((await usesOf(code)).json.files).toEqual([]);
  expect((await usesOf(code, { access: "private" })).json.files[0].uses).toHaveLength(2);
});

test("a body that is passed over is reported at its member", async () => {
  const { diagnostics } = await usesOf(`public class A {\n  public bool F() => ${"!".repeat(5000)}true; }`);
  expect(diagnostics).toMatchObject([{ rule: { name: "unbound-body" }, place: { line: 2, column: 15 } }]);
});

test("the internals of a project that is only referenced are named for a reader of internals", async () => {
  const sources = {
    "lib/Lib.csproj": project("net8.0", '<InternalsVisibleTo Include="App" />'),
    ".git/HEAD": "",
    "lib/Secret.cs": "class Secret { }",
    "app/App.csproj": project("net8.0", '<ProjectReference Include="../lib/Lib.csproj" />'),
    "app/A.cs": "public class A { public object F() => new Secret(); }",
  };
  const listed = async (access) => {
    const { api, run } = await readSources(sources, { input: "app/App.csproj", access });
    return (await usesFile(api, run)).content();
  };
  expect(await listed("public")).not.toContain("T:Secret");
  expect(await listed("internal")).toContain("T:Secret");
});
