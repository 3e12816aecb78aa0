// The rules within one assembly are held against the compiler in test/cases: hiding, implementing, inheritance, records.
import { expect, test } from "vitest";
import { apiOf, symbolOf } from "../../support/api.ts";

function project(frameworks, items = "") {
  return `<Project Sdk="Microsoft.NET.Sdk">
    <PropertyGroup><TargetFrameworks>${frameworks}</TargetFrameworks></PropertyGroup>
    <ItemGroup>${items}</ItemGroup>
  </Project>`;
}

function twoAssemblies(coreItems) {
  return apiOf({
    "Core/Core.csproj": project("net8.0", coreItems),
    "Core/Box.cs": "public class Box { internal void Pack() { } protected internal virtual void Seal() { } }",
    "More/More.csproj": project("net8.0", '<ProjectReference Include="../Core/Core.csproj" />'),
    "More/Tin.cs": "public class Tin : Box { public void Pack() { } protected override void Seal() { } }",
  });
}

test("another assembly's internal member is not hidden, but its protected internal one is overridden", async () => {
  const api = await twoAssemblies("");
  expect(symbolOf(api, "M:Tin.Pack").hides).toBeUndefined();
  expect(symbolOf(api, "M:Tin.Seal").overrides?.id).toBe("M:Box.Seal");
});

test("a friend assembly's internal member is hidden", async () => {
  const api = await twoAssemblies('<InternalsVisibleTo Include="More" />');
  expect(symbolOf(api, "M:Tin.Pack").hides?.id).toBe("M:Box.Pack");
});

test("a friend may be named in any letter case", async () => {
  const api = await twoAssemblies('<InternalsVisibleTo Include="more" />');
  expect(symbolOf(api, "M:Tin.Pack").hides?.id).toBe("M:Box.Pack");
});

test("members that no framework has together do not relate", async () => {
  const api = await apiOf({
    "Core.csproj": project("net8.0;netstandard2.0"),
    "Box.cs": `
      public interface IBox {
      #if NET8_0
        void Pack();
      #endif
      }
      public class Box {
      #if NET8_0
        public void Pack() { }
      #endif
      }
      public class Tin : Box, IBox {
      #if !NET8_0
        public void Pack() { }
      #endif
      }`,
  });
  expect(symbolOf(api, "M:Tin.Pack").hides).toBeUndefined();
  expect(symbolOf(api, "M:Tin.Pack").implements).toBeUndefined();
});

test("past an unresolved base, what a member overrides is not known", async () => {
  const api = await apiOf('public class Player : Behaviour { public override string ToString() => ""; }');
  expect(symbolOf(api, "M:Player.ToString").overrides).toBeUndefined();
});

test("an unresolved parameter type matches one that is written alike", async () => {
  const api = await apiOf(
    `public abstract class Actor { public abstract void Hit(Collider by); public abstract void Hit(Ray by); }
     public abstract class Player : Actor { public override void Hit(Ray by) { } }`,
  );
  expect(symbolOf(api, "M:Player.Hit(Ray)").overrides?.id).toBe("M:Actor.Hit(Ray)");
});

test("an override is not linked where substitution makes two of the base's overloads alike", async () => {
  const api = await apiOf(
    `public class Box<T> { public virtual void Put(T item) { } public virtual void Put(int item) { } }
     public class Tin : Box<int> { public override void Put(int item) { } }`,
  );
  expect(symbolOf(api, "M:Tin.Put(System.Int32)").overrides).toBeUndefined();
});

test("an override finds its member at the top of a chain 500 deep", async () => {
  const chain = Array.from({ length: 500 }, (_, depth) => `public class C${depth + 1}<T> : C${depth}<T> { }`);
  const api = await apiOf(
    `public class C0<T> { public virtual void Put(T item) { } }
     ${chain.join("\n")}
     public class Last : C500<int> { public override void Put(int item) { } }`,
  );
  expect(symbolOf(api, "M:Last.Put(System.Int32)").overrides?.id).toBe("M:C0`1.Put(`0)");
});
