import { expect, test } from "vitest";
import { apiOf, symbolOf } from "../../support/api.ts";

function added(api, id) {
  return symbolOf(api, id).members.filter((member) => member.synthesis);
}

test("a class with no constructor gets one, which says why and chains to its base's", async () => {
  const api = await apiOf("public class Box { } public abstract class Tin : Box { }");
  expect(added(api, "T:Tin")).toMatchObject([
    { id: "M:Tin.#ctor", access: "protected", synthesis: "defaultConstructor" },
  ]);
  expect(symbolOf(api, "M:Tin.#ctor").chain.target?.id).toBe("M:Box.#ctor");
});

test("a constructor in any part removes the default constructor", async () => {
  const api = await apiOf({
    "A.cs": "public partial class Dome { }",
    "B.cs": "partial class Dome { Dome(int radius) { } }",
  });
  expect(added(api, "T:Dome")).toEqual([]);
});

test("a derived record's copy constructor chains to its base's, whichever is declared first", async () => {
  const api = await apiOf("public record Tin : Box<int>; public record Box<T>;");
  expect(symbolOf(api, "M:Tin.#ctor(Tin)").chain.target?.id).toBe("M:Box`1.#ctor(Box{`0})");
});

test("an unresolved name in a record's base list is taken for a record only if it is given arguments", async () => {
  const api = await apiOf("public record Placed(int Id) : IEvent; public record Paid(int Id) : Event(Id);");
  expect(api.find("M:Placed.Equals(IEvent)")).toBeUndefined();
  expect(symbolOf(api, "P:Placed.EqualityContract").modifiers).toEqual([]);
  expect(symbolOf(api, "M:Paid.Equals(Event)").modifiers).toEqual(["sealed", "override"]);
});

test("a constructor that only some frameworks have leaves the others with the default one", async () => {
  const api = await apiOf({
    "Core.csproj": `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><TargetFrameworks>net8.0;netstandard2.0</TargetFrameworks></PropertyGroup>
    </Project>`,
    "Box.cs": "public class Box {\n#if NET\npublic Box(int size) { }\n#endif\n}",
  });
  expect(added(api, "T:Box")).toMatchObject([{ id: "M:Box.#ctor", frameworks: ["netstandard2.0"] }]);
});
