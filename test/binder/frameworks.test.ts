import { expect, test } from "vitest";
import { typeInId } from "../../src/model/ids.ts";
import { bound, project } from "./bound.ts";

const onBoth = (code, others = {}) => bound({ "Lib.csproj": project("net20;net8.0"), "Code.cs": code, ...others });

test("a declaration in several variants is one symbol, and one in fewer says where it is", async () => {
  const { get } = await onBoth(`public class Clock {
    #if NET20
      public void Old() { }
    #endif
      public void Both() { }
    #if NET
      public void New() { }
    #endif
  }`);
  const clock = get("T:Clock");
  expect([clock.declarations.length, clock.frameworks]).toEqual([1, undefined]);
  expect(clock.members.map(({ name, frameworks }) => [name, frameworks])).toEqual([
    ["Old", ["net20"]],
    ["Both", undefined],
    ["New", ["net8.0"]],
    [".ctor", undefined],
  ]);
});

test("branches of an #if that declare the same thing give the newest's, once", async () => {
  const { get } = await onBoth(`
    #if NET20
    class Clock : System.Exception, System.ICloneable { const int Rate = 1;
    #else
    public sealed class Clock : System.IDisposable { const int Rate = 2;
    #endif
    }`);
  const clock = get("T:Clock");
  expect([clock.access, clock.declarations.length]).toEqual(["public", 1]);
  expect([clock.base, ...clock.interfaces].map(typeInId)).toEqual([
    "System.Object",
    "System.IDisposable",
    "System.ICloneable",
  ]);
  expect(get("F:Clock.Rate")).toMatchObject({ value: 2n, frameworks: undefined });
});

test("a polyfill for an old framework binds only the declarations that are there alone", async () => {
  const { get } = await onBoth(
    `using System; namespace Lib { class Clock {
      Func<int> both;
    #if NET20
      Func<int> old;
    #endif
    } }`,
    { "Func.cs": "#if NET20\nnamespace Lib { public delegate T Func<T>(); }\n#endif" },
  );
  expect(typeInId(get("F:Lib.Clock.both").type)).toBe("System.Func{System.Int32}");
  expect(typeInId(get("F:Lib.Clock.old").type)).toBe("Lib.Func{System.Int32}");
  expect(get("T:Lib.Func`1").frameworks).toEqual(["net20"]);
});

test("a constructor chains to one that is on its own framework", async () => {
  const { get } = await onBoth(`class Clock {
    Clock() : this(1) { }
    Clock(long ticks) { }
    #if NET20
    Clock(int ticks) { }
    #endif
  }`);
  expect(get("M:Clock.#ctor").chain.target.id).toBe("M:Clock.#ctor(System.Int64)");
});

test("a cref reaches a member that only another framework has", async () => {
  const { get, bindCref } = await onBoth("class Clock {\n#if NET20\nvoid Wind() { }\n#endif\n}");
  const clock = get("T:Clock");
  expect(bindCref("Wind", clock, clock.declarations[0]).symbol.id).toBe("M:Clock.Wind");
});

test("a project sees the framework of a reference that it would compile against", async () => {
  const { get } = await bound({
    "Core/Core.csproj": project("net10.0;netstandard2.0"),
    "Core/Code.cs": "#if !NET\nnamespace System { public struct Half { } }\n#endif",
    "App/App.csproj": project("net48", '<ProjectReference Include="../Core/Core.csproj" />'),
    "App/Code.cs": "class User { System.Half half; }",
  });
  expect(get("F:User.half").type.symbol.assembly.name).toBe("Core");
});

test("a .NET Framework project does not see a .NET Standard that is too new for it", async () => {
  const { get } = await bound({
    "Core/Core.csproj": project("netstandard2.1;netstandard2.0"),
    "Core/Code.cs": "#if NETSTANDARD2_0\nnamespace System { public struct Index { } }\n#endif",
    "App/App.csproj": project("net48", '<ProjectReference Include="../Core/Core.csproj" />'),
    "App/Code.cs": "class User { System.Index index; }",
  });
  expect(get("F:User.index").type.symbol.assembly.name).toBe("Core");
});
