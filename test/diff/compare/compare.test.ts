// What one pair of source files cannot show: assemblies, frameworks, packages and filters.
import { expect, test } from "vitest";
import { compareApis } from "../../../src/diff/compare/compare.ts";
import { diffOf, sideFor } from "../support.ts";

function project(frameworks = "net8.0", properties = "") {
  return `<Project Sdk="Microsoft.NET.Sdk">
    <PropertyGroup><TargetFrameworks>${frameworks}</TargetFrameworks>${properties}</PropertyGroup>
  </Project>`;
}

function summaries({ changes }) {
  return changes.map(({ kind, name, summary }) => `${kind} ${name}: ${summary}`);
}

const BOX = "public class Box { public class Lid { } }";

test("a change gives its symbol, both signatures and its place", async () => {
  const diff = await diffOf("public class Box { public int Size; }", "public class Box {\n public int Size => 0; }");
  expect(diff.changes).toMatchObject([
    {
      action: "changed",
      impact: "binary",
      symbolId: "P:Box.Size",
      oldSymbolId: "F:Box.Size",
      summary: "The field became a property.",
      before: "public int Size",
      after: "public int Size { get; }",
      location: { path: "Code.cs", line: 2 },
    },
  ]);
});

test.for([
  ["major", "public class Box { }"],
  ["minor", "public class Box { public void Open() { } public void Shut() { } }"],
  ["minor", "public class Box { [Obsolete] public void Open() { } }"],
  ["patch", 'public class Box { public void Open() { } public override string ToString() => ""; }'],
  ["patch", "/// <summary>A box.</summary>\npublic class Box { public void Open() { } }"],
])("the bump is %s for %s", async ([bump, after]) => {
  expect((await diffOf("public class Box { public void Open() { } }", after)).bump).toBe(bump);
});

test("what only ApiCompat rejects can be let pass", async () => {
  const sides = [await sideFor("public class Box<T> { }"), await sideFor("public class Box<TItem> { }")];
  expect(compareApis(...sides, { followsApiCompat: false }).changes).toEqual([]);
});

test("a renamed assembly is one change", async () => {
  const diff = await diffOf(
    { "Core.csproj": project(), "Box.cs": BOX },
    { "Core.csproj": project("net8.0", "<AssemblyName>Acme</AssemblyName>"), "Box.cs": BOX },
  );
  expect(summaries(diff)).toEqual(["assembly-renamed Acme: The assembly was called `Core`."]);
});

test("a type that moves to another assembly breaks, and one that two assemblies held is removed from one", async () => {
  const projects = {
    "A/A.csproj": project(),
    "A/Stays.cs": "public class Stays { }",
    "B/B.csproj": project(),
    "B/Twin.cs": "public class Twin { }",
  };
  const diff = await diffOf(
    { ...projects, "A/Box.cs": BOX, "A/Twin.cs": "public class Twin { }" },
    { ...projects, "B/Box.cs": BOX },
  );
  expect(summaries(diff)).toEqual([
    "removed Twin: The class is gone, or no longer accessible.",
    "type-moved Box: It moved from `A` to `B`.",
  ]);
});

test("dropping a framework breaks only where no other target can serve it", async () => {
  const targeting = (frameworks) => ({ "Core.csproj": project(frameworks), "Box.cs": BOX });
  expect(summaries(await diffOf(targeting("net6.0;netstandard2.0"), targeting("netstandard2.0")))).toEqual([]);
  expect(summaries(await diffOf(targeting("net6.0;net462"), targeting("net6.0;net8.0")))).toEqual([
    "framework-dropped Core: It no longer targets net462.",
    "framework-added Core: It now targets net8.0.",
  ]);
});

test("a symbol that one framework loses is reported for that framework, and its members are not", async () => {
  const files = (source) => ({ "Core.csproj": project("net8.0;netstandard2.0"), "Box.cs": source });
  const diff = await diffOf(
    files("public class Box { public void Open() { } } public class Tin { public void Open() { } }"),
    files(
      "public class Box {\n#if NET\npublic void Open() { }\n#endif\n}\n#if NET\npublic class Tin { public void Open() { } }\n#endif",
    ),
  );
  expect(summaries(diff)).toEqual([
    "removed-on-framework Box.Open(): It is gone on netstandard2.0.",
    "removed-on-framework Tin: It is gone on netstandard2.0.",
  ]);
});

test("an interface or an accessor that one framework loses is reported for that framework", async () => {
  const files = (source) => ({ "Core.csproj": project("net8.0;netstandard2.0"), "Box.cs": source });
  const everywhere = files("public class Box : IBox { public int Size { get; set; } } public interface IBox { }");
  const onlyNew = files(
    "public class Box\n#if NET\n: IBox\n#endif\n{ public int Size { get;\n#if NET\nset;\n#endif\n} } public interface IBox { }",
  );
  expect(summaries(await diffOf(everywhere, onlyNew))).toEqual([
    "removed-on-framework Box: Its interface `IBox` is gone on netstandard2.0.",
    "removed-on-framework Box.Size: Its `public set` accessor is gone on netstandard2.0.",
  ]);
  expect(summaries(await diffOf(onlyNew, onlyNew))).toEqual([]);
});

test("a package's type is the same whether or not a side can resolve it", async () => {
  const source = `public interface IRows : IDataReader { }
    public class Reader : DataTable { public DbType? Read(List<DataRow> rows) => null; }`;
  const resolved = `using System.Data; ${source}`;
  expect(summaries(await diffOf(source, resolved))).toEqual([]);
  expect(summaries(await diffOf(resolved, source))).toEqual([]);
});

test("unresolved types still differ by name", async () => {
  const diff = await diffOf(
    "public class Player : IActor { public void Hit(Ray by) { } }",
    "public class Player { public void Hit(Physics.Beam by) { } }",
  );
  expect(diff.changes.map(({ kind }) => kind)).toEqual(["supertype-removed", "signature-changed"]);
});

test("an interface that a base loses is reported for the base alone", async () => {
  const derived = "public interface IMark<T> { } public class Tin : Box<int> { }";
  const diff = await diffOf(`${derived} public class Box<T> : IMark<T> { }`, `${derived} public class Box<T> { }`);
  expect(summaries(diff)).toEqual(["supertype-removed Box<T>: It no longer implements `IMark<T>`."]);
});

test("what a filter hides is compared only without the filter", async () => {
  const before = "public class Box {\n/// <exclude/>\npublic void Open() { } }";
  expect((await diffOf(before, "public class Box { }")).bump).toBe("patch");
  expect((await diffOf(before, "public class Box { }", { filter: false })).bump).toBe("major");
});

test("hiding an interface, or showing its member again, breaks nothing", async () => {
  const box = "public class Box : ILid { public void Lift() { } }";
  const shown = `${box} public interface ILid { void Lift(); }`;
  expect((await diffOf(shown, `${box}\n/// <exclude/>\npublic interface ILid { void Lift(); }`)).bump).toBe("patch");
  expect((await diffOf(`${box} public interface ILid {\n/// <exclude/>\nvoid Lift(); }`, shown)).bump).toBe("minor");
});
