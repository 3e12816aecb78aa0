import { expect, test } from "vitest";
import { project } from "../bound.ts";
import { editing } from "./editing.ts";

const FILES = {
  "Belfry.csproj": project("net8.0;netstandard2.0"),
  "Bell.cs": `using System.Threading;
    /// <summary>Rings.</summary>
    public partial class Bell : IRing {
      public Bell(int size) { }
      public Bell(string name) { }
      public virtual void Ring(int times) { return; }
      public int A, B;
    }`,
  "Bell.More.cs": "partial class Bell { public class Clapper { } }",
  "Gong.cs": "public class Gong : Bell { Gong() : base(Limits.Size) { } public override void Ring(int times) { } }",
  "IRing.cs": "public interface IRing { void Ring(int times); }",
  "Limits.cs": "public static class Limits { public const int Size = 1; }",
  "Peal.cs": "public record Peal(int Length);",
  "Rope.cs": `using System.Threading;
    /// <summary>Pulls <see cref="Bell.A"/>, not <see cref="Nothing"/>.</summary>
    public class Rope : Timer { public Bell Bell; }`,
  "Tone.cs": "public enum Tone { Low = Limits.Size, High }",
  "Tower.cs": "public class Tower { public void Strike(Tone tone = Tone.High) { } }",
};
const BELLS = ["Bell", "Clapper", "Gong"];

async function reboundBy(path, from, to) {
  expect(FILES[path]).toContain(from);
  const save = await editing(FILES);
  const rebound = await save({ [path]: FILES[path].replace(from, to) });
  await save({ [path]: FILES[path] });
  return rebound;
}

test.each([
  ["nothing changes", "Bell.cs", "Rings.", "Rings.", []],
  ["a comment changes", "Rope.cs", "Pulls", "Tugs\n///", ["Rope"]],
  ["a body changes", "Gong.cs", "times) { }", "times) {\n}", ["Gong"]],
  ["a member is added", "Bell.cs", "A, B", "A, B, C", BELLS],
  ["a member is declared twice", "Bell.cs", "A, B", "A, B, A", BELLS],
  ["a member that a cref names goes", "Bell.cs", "A, B", "B", BELLS],
  ["an overridden method changes", "Bell.cs", "int times", "long times", BELLS],
  ["a constructor that another calls goes", "Bell.cs", "public Bell(int size) { }", "", BELLS],
  ["a member gets an #if", "Bell.cs", "public int A, B;", "\n#if NET8_0\npublic int A, B;\n#endif", BELLS],
  [
    "a using comes with a member",
    "Peal.cs",
    "public record Peal(int",
    "using System; public record Peal(Uri",
    ["Peal"],
  ],
  ["a type gets an attribute", "Tower.cs", "public class", "[System.Obsolete] public class", ["Tower"]],
  ["a name that nothing declares appears", "Tower.cs", "void", "Missing", ["Tower"]],
  ["an interface's member changes", "IRing.cs", "Ring(int", "Toll(int", [...BELLS, "IRing"]],
  ["a constant changes", "Limits.cs", "int Size = 1", 'string Size = "1"', ["Gong", "Limits", "Tone", "Tower"]],
  ["an enum gets a member", "Tone.cs", "High", "Middle, High", ["Tone", "Tower"]],
  ["a type is added", "Peal.cs", ";", "; class Toll { }", ["Peal", "Toll"]],
  ["a type that a cref has looked for is added", "Peal.cs", ";", "; class Nothing { }", ["Peal", "Nothing"]],
  ["a nested type is renamed", "Bell.More.cs", "Clapper", "Lip", ["Bell", "Lip", "Gong"]],
  ["a type that another names is renamed", "Tone.cs", "Tone", "Pitch", ["Pitch", "Tower"]],
  ["a type gets a base", "Tower.cs", "class Tower", "class Tower : Bell", ["Tower"]],
])("only the files that depend on it are bound again where %s", async (_, path, from, to, types) => {
  expect(await reboundBy(path, from, to)).toEqual(types);
});

test.each([
  ["a base class's header changes", "Bell.cs", " : IRing", ""],
  ["a new type takes the place of a base", "Peal.cs", ";", "; class Timer { }"],
  ["a type that needs no name is added", "Peal.cs", ";", "; namespace System { struct Int32 { } }"],
  ["a using changes what a base means", "Rope.cs", "System.Threading", "System.Timers"],
  ["a global using is added", "Peal.cs", "public", "global using System; public"],
  ["a conversion is added", "Tower.cs", "{ public", "{ public static implicit operator int(Tower t) => 0; public"],
  ["constants come to form a cycle", "Limits.cs", "= 1", "= (int)Tone.High"],
])("the whole program is bound where %s", async (_, path, from, to) => {
  expect(await reboundBy(path, from, to)).toBe("whole");
});

test("files come, move and go, and only a change to the project itself binds the whole program", async () => {
  const save = await editing(FILES);
  expect(await save({ "Chime.cs": "namespace Yard; public class Chime : Bell { }" })).toEqual(["Chime"]);
  expect(await save({ "Tone.cs": null, "Sound/Tone.cs": FILES["Tone.cs"] })).toEqual(["Tone", "Tower"]);
  expect(await save({ "Chime.cs": null })).toEqual([]);
  expect(await save({ "Belfry.csproj": project("net8.0") })).toBe("whole");
});

test("a type that a global using names binds the whole program", async () => {
  const save = await editing({ "A.cs": "global using Alias = Bell;", "B.cs": "public class Rope { Alias bell; }" });
  expect(await save({ "C.cs": "public class Bell { }" })).toBe("whole");
});

test("a new attribute reaches those who name it without its suffix", async () => {
  const save = await editing({ "A.cs": "[Loud] public class Bell { }" });
  expect(await save({ "B.cs": "class LoudAttribute : System.Attribute { }" })).toEqual(["Bell", "LoudAttribute"]);
});

test("a project that is only referenced is bound again in part too", async () => {
  const save = await editing(
    {
      ".git/HEAD": "",
      "Core/Core.csproj": project(),
      "Core/Bell.cs": "public class Bell { }",
      "Extra/Extra.csproj": project("net8.0", '<ProjectReference Include="../Core/Core.csproj" />'),
      "Extra/Gong.cs": "public class Gong : Bell { public void Ring() { } }",
      "Extra/Rope.cs": "public class Rope { }",
    },
    { input: "Extra/Extra.csproj" },
  );
  expect(await save({ "Core/Bell.cs": "public class Bell { public void Ring() { } }" })).toEqual(["Gong"]);
});

test("a base list that looks into another type's bases is bound again with it", async () => {
  const save = await editing({
    "A.cs": "public class Anvil : Bell.Mould { }",
    "B.cs": "using Parts; public class Bell : Cog { }",
    "C.cs": "namespace Parts; public class Cog { public class Mould { public class Die { public class Tip { } } } }",
  });
  const bell = "using Parts; using static Anvil.Die; public class Bell : Cog { Tip tip; }";
  expect(await save({ "B.cs": bell })).toEqual(["Anvil", "Bell"]);
});

test("a new type is found by those who have looked for it through a global using, and by crefs", async () => {
  const save = await editing({
    "A.cs": "global using Yard; namespace Yard { }",
    "B.cs": "public class Rope { public void Tie(Knot knot) { } }",
    "C.cs": '/// <summary><see cref="Rope.Tie(Knot)"/></summary>\npublic class Bell { }',
  });
  expect(await save({ "D.cs": "namespace Yard; public class Knot { }" })).toEqual(["Rope", "Knot"]);
});

test.each([
  ["a broken cref", "", "int"],
  ["a global using that only a later edit needs", "global using System; global using Nowhere;", "Uri"],
])("whether code is taken to be missing does not depend on when %s is bound", async (_, usings, type) => {
  const save = await editing({
    "A.cs": `${usings}\n/// <summary><see cref="Bell(Zzz)"/> <see cref="System.Qqqqqqqq"/></summary>\npublic class Bell { }`,
    "B.cs": "public class Rope { }",
  });
  expect(await save({ "B.cs": `public class Rope { ${type} end; }` })).toEqual(["Rope"]);
});
