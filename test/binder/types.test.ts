import { expect, test } from "vitest";
import { bind } from "../../src/binder/bind.ts";
import { typeInId } from "../../src/model/ids.ts";
import { createLibraries } from "../../src/platform/load-library.ts";
import { Reader } from "../../src/workspace/files/reader.ts";
import { bindWithDiagnostics, bound, lines, parse, project } from "./bound.ts";

test("each part of a partial type contributes, binding names with its own usings", async () => {
  const { get } = await bound({
    "A.cs": "using Kind = System.IDisposable; [Serializable] partial class Dome<T> : Kind { T? size; }",
    "B.cs":
      "using Kind = System.Exception; public sealed partial class Dome<T> : Kind where T : struct, IComparable<T> { }",
  });
  const dome = get("T:Dome`1");
  expect(dome).toMatchObject({ access: "public", modifiers: ["partial", "sealed"] });
  expect([dome.base, ...dome.interfaces].map(typeInId)).toEqual(["System.Exception", "System.IDisposable"]);
  expect(dome.attributes.map(({ type }) => typeInId(type))).toEqual(["System.SerializableAttribute"]);
  expect(dome.typeParameters[0].constraintTypes.map(typeInId)).toEqual(["System.IComparable{`0}"]);
  expect(typeInId(get("F:Dome`1.size").type)).toBe("System.Nullable{`0}");
});

test("a file type is usable in its own file alone, and is not listed", async () => {
  const { get, program } = await bound({
    "A.cs": "file static class Limits { public const int Max = 1; } class A { const int Max = Limits.Max; }",
    "B.cs": "class B { const int Max = Limits.Max; } static class Limits { public const int Max = 2; }",
  });
  expect([get("F:A.Max").value, get("F:B.Max").value]).toEqual([1n, 2n]);
  expect(program.types.map(({ name }) => name)).toEqual(["A", "B", "Limits"]);
});

test("a name that nothing declares is kept as written, with where it was looked for", async () => {
  const { get } = await bound(
    "using Engine; namespace Game; class Hero : Scene.Actor<int>, IDisposable { Sprite? look; }",
  );
  expect(typeInId(get("T:Game.Hero").base)).toBe("Scene.Actor{System.Int32}");
  const { type } = get("F:Game.Hero.look");
  expect(type).toMatchObject({ kind: "unresolved", name: "Sprite", isAnnotated: true });
  expect(type.namespaces).toEqual(expect.arrayContaining(["Game", "", "Engine"]));
});

test("an unresolved first base is an interface only where the source shows it", async () => {
  const { get } = await bound(`
    class Unsure : IActor { }
    class Explicit : IActor { void IActor.Act() { } }
    partial class Split : IActor { }
    partial class Split : Exception { }`);
  const basesOf = (id) => [get(id).base, ...get(id).interfaces].map(typeInId);
  expect(basesOf("T:Unsure")).toEqual(["IActor"]);
  expect(basesOf("T:Explicit")).toEqual(["System.Object", "IActor"]);
  expect(basesOf("T:Split")).toEqual(["System.Exception", "IActor"]);
});

test("a class that is no attribute does not stand in for an attribute that is out of sight", async () => {
  const { get } = await bound("class Key { } [Key] class Door { }");
  expect(get("T:Door").attributes[0].type).toMatchObject({ kind: "unresolved", name: "Key" });
});

test("an imported type of the project wins over one of the platform, and two of its own are no choice", async () => {
  const { get } = await bound(`
    using A; using B;
    namespace A { class Lock { } class Twin { } }
    namespace B { class Twin { } }
    class Door { Lock bolt; Twin twin; }`);
  expect(typeInId(get("F:Door.bolt").type)).toBe("A.Lock");
  expect(get("F:Door.twin").type.kind).toBe("unresolved");
});

test.each([
  ["an item", '<InternalsVisibleTo Include="App" />', "", "named"],
  [
    "an attribute",
    "",
    '[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App, PublicKey=" + K.Ey)]',
    "named",
  ],
  ["nothing", "", "", "unresolved"],
])("a referenced project's internals are seen or not, given %s", async (_, item, attribute, kind) => {
  const { get } = await bound({
    "Core/Core.csproj": project("net8.0", item),
    "Core/Code.cs": `${attribute} public class Open { } class Secret { }`,
    "App/App.csproj": project("net8.0", '<ProjectReference Include="../Core/Core.csproj" />'),
    "App/Code.cs": "class User { Open open; Secret secret; }",
  });
  expect(get("F:User.open").type.symbol).toBe(get("T:Open"));
  expect(get("F:User.secret").type.kind).toBe(kind);
});

test.each([
  ["class A : A { }", "A"],
  ["class A : B { } class B : C { } class C : A { Missing field; }", "C"],
  ["interface A : B { } interface B : A { Missing Get(); }", "B"],
  ["class A<T> : A<A<T>> { }", "A"],
])("the cycle in `%s` warns once and is cut", async (source, name) => {
  const { diagnostics, program } = await bindWithDiagnostics(source);
  expect(diagnostics.map(({ rule }) => rule.name)).toEqual(["circular-base"]);
  const { base, interfaces } = program.types.find((type) => type.name === name);
  expect(base?.symbol.name ?? "Object").toBe("Object");
  expect(interfaces).toEqual([]);
});

test("base lists that wait on each other end", async () => {
  const { get } = await bound("class A : B.Inner { } class B : A.Inner { }");
  expect(get("T:A").base.kind).toBe("unresolved");
});

test("base lists that wait on more of one another than the call stack holds end", async () => {
  const { get } = await bound(`
    ${lines(2000, (i) => `class C${i} : C${i + 1}.Inner { }`)}
    class C2000 { public class Inner : C2000 { } }`);
  expect(get("T:C1999").base.symbol).toBe(get("T:C2000.Inner"));
});

test("a type declared twice warns once, and so does a member", async () => {
  const { diagnostics, get } = await bindWithDiagnostics(
    "class A { int x; } class A { int x; } class B { int y; int y; }",
  );
  expect(diagnostics.map(({ symbolId }) => symbolId)).toEqual(["T:A", "F:B.y"]);
  expect(get("T:B").members.map(({ name }) => name)).toEqual(["y", ".ctor"]);
});

test("find knows the IDs of the source and of the platform", async () => {
  const { find } = await bound("namespace A.B; class C<T> { class D { void E(T t) { } } }");
  const ids = ["N:A", "N:A.B", "T:A.B.C`1.D", "M:A.B.C`1.D.E(`0)", "N:System.IO", "T:System.Environment.SpecialFolder"];
  for (const id of [...ids, "M:System.Decimal.op_Implicit(System.Int32)~System.Decimal"]) expect(find(id)?.id).toBe(id);
  for (const id of ["N:Z", "T:A.B.C", "M:A.B.C`1.D.E", "M:", "", "A.B"]) expect(find(id)).toBeUndefined();
});

test("binding leaves the syntax as it was, so that it can be bound again", async () => {
  const projects = await parse(`
    [Obsolete("No.")] partial record R<T>([property: Obsolete] int X = 1) where T : class { const int C = 1; }
    partial record R<T> { partial void M(); partial void M() { } }
    interface I { void M<T>(T? t) where T : struct; } class D : I { void I.M<T>(T? t) { } }`);
  const before = structuredClone(projects);
  bind(projects, createLibraries(new Reader({ readable: [] }), expect.unreachable), expect.unreachable);
  expect(projects).toEqual(before);
});
