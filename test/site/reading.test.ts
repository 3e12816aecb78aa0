import { expect, test } from "vitest";
import { brokenLinksIn } from "../support/links.ts";
import { siteOf } from "../support/site.ts";
import { attributes, facts, select, texts } from "./page.ts";

test("inherited members are folded by base, with their type arguments filled in", async () => {
  const files = await siteOf(`public class Shelf<T> { public T Take(int index) => default; internal void Dust() { } }
    public class Books : Shelf<string> { }`);
  const page = files["api/Books.html"];
  expect(texts(page, ".borrowed summary code")).toEqual(["Shelf<string>", "object"]);
  expect(attributes(page, ".borrowed details", "open")).toEqual([]);
  expect(texts(page, ".lines li")).toEqual(["string Take(int index)"]);
  expect(attributes(page, ".lines a", "href")).toEqual(["Shelf-1.html#Shelf_1_Take_System_Int32_"]);
  expect(texts(page, ".names li")).toContain("ToString");
});

test("a page counts the inherited members that it has no room for", async () => {
  const fields = Array.from({ length: 450 }, (_, index) => `public int F${index} { get; }`);
  const files = await siteOf(`public interface IWide { ${fields.join(" ")} } public interface INarrow : IWide { }`);
  expect(select(files["api/INarrow.html"], ".lines li")).toHaveLength(400);
  expect(texts(files["api/INarrow.html"], ".borrowed .aside")[0]).toMatch(/^50 more/);
  expect(texts(files["api/IWide.html"], ".outline a")).toEqual(["Properties"]);
});

test.each([
  [40, 41, []],
  [41, 1, ["41 more are on the pages of the types that declare them."]],
])("of a base's %i static members and one other, a page lists %i", async (count, listed, asides) => {
  const factories = Array.from({ length: count }, (_, index) => `public static Node Make${index}() => null;`);
  const files = await siteOf(
    `public class Node { public int Size; ${factories.join(" ")} } public class Leaf : Node { }`,
  );
  expect(select(files["api/Leaf.html"], ".lines li")).toHaveLength(listed);
  expect(texts(files["api/Leaf.html"], ".borrowed .aside")).toEqual(asides);
});

test("extension members are listed as they are called", async () => {
  const files = await siteOf(`public class Star { }
    public static class Naming {
      public static T Named<T>(this T star, string name) where T : Star => star;
      extension(Star star) { public bool IsBright => true; }
      public static int Limit => 0;
    }`);
  expect(texts(files["api/Star.html"], ".lines li")).toEqual([
    "bool IsBright { get; }",
    "Star Named<T>(string name) where T : Star",
  ]);
  expect(texts(files["api/Naming.html"], ".overview dt")[0]).toBe("IsBright bool extends Star");
  expect(texts(files["api/Naming.html"], ".member .signature")[0]).toBe(
    "extension(Star star) public bool IsBright { get; }",
  );
});

test("an interface lists its implementers", async () => {
  const files = await siteOf("public interface IOpens { } public class Dome : IOpens { } struct Hatch : IOpens { }");
  expect(facts(files["api/IOpens.html"]).Implementers).toEqual(["Dome"]);
});

test("a type lists what returns it and what accepts it, also inside other types", async () => {
  const files = await siteOf(`public class Star { public Star Twin => this; }
    public interface ISky {
      Task<Star[]> FindAsync();
      bool TryFind(out Star star);
      void Add(IEnumerable<Star> stars);
      void Each(Action<Star> visit);
      IComparer<Star> Order { get; }
    }`);
  expect(texts(files["api/Star.html"], ".usage details")).toEqual([
    "Returned by 2 ISky FindAsync TryFind",
    "Accepted by 1 ISky Add",
  ]);
  expect(brokenLinksIn(files)).toEqual([]);
});

test("past 50 types that accept a type, the rest are counted", async () => {
  const users = Array.from({ length: 53 }, (_, index) => `public interface IUser${index} { void Take(Star star); }`);
  const files = await siteOf(`public class Star { } ${users.join(" ")}`);
  expect(texts(files["api/Star.html"], ".usage dt")).toHaveLength(50);
  expect(texts(files["api/Star.html"], ".usage .aside")).toEqual([expect.stringContaining("3")]);
});

test("a long type in an overview can break between its words", async () => {
  const files = await siteOf("public class Dome { public Func<CancellationToken> Stop; public int Size; }");
  expect(files["api/Dome.html"]).toContain('class="result">Func<wbr>&lt;Cancellation<wbr>Token&gt;<');
});

test("the outline leads to the heading of a method's overloads", async () => {
  const files = await siteOf("public class Dome { public void Open(int by) { } public void Open(long by) { } }");
  expect(files["api/Dome.html"]).toContain('<li><a href="#Dome_Open_">Open</a></li>');
  expect(brokenLinksIn(files)).toEqual([]);
});

test("a member says what it overrides, implements and hides, and where its text is from", async () => {
  const files = await siteOf(`public interface IOpens<T> { void Open(T by); }
    public class Roof {
      /// <summary>Shuts.</summary>
      public virtual void Shut() { }
      public int Size;
    }
    public class Dome : Roof, IOpens<int> {
      public new int Size;
      public void Open(int by) { }
      public override void Shut() { }
      /// <inheritdoc cref="Roof.Shut"/>
      public void Slam() { }
    }`);
  const page = files["api/Dome.html"];
  expect(texts(page, "#Dome_Size .lineage")).toEqual(["Hides Roof.Size."]);
  expect(texts(page, "#Dome_Open_System_Int32_ .lineage")).toEqual(["Implements IOpens<int>.Open(int)."]);
  expect(texts(page, "#Dome_Shut .lineage")).toEqual(["Overrides Roof.Shut() and inherits its text."]);
  expect(texts(page, "#Dome_Slam .lineage")).toEqual(["Inherits its text from Roof.Shut()."]);
});

test("text from a hidden symbol is shown without naming it", async () => {
  const files = await siteOf(`interface IHidden {
      /// <summary>Opens.</summary>
      void Open();
    }
    public class Dome : IHidden { public void Open() { } }`);
  expect(texts(files["api/Dome.html"], "#Dome_Open .prose")).toEqual(["Opens."]);
  expect(files["api/Dome.html"]).not.toContain("IHidden");
});

test("obsolete and experimental symbols say so above their text, and in lists", async () => {
  const files =
    await siteOf(`[System.Diagnostics.CodeAnalysis.Experimental("SKY1", UrlFormat = "https://example.org/{0}")]
    public class Dome {
      [Obsolete("Use <Open>.", true)] public void Lift() { }
      [Obsolete(DiagnosticId = "SKY2", UrlFormat = "javascript:{0}")] public void Raise() { }
    }`);
  const page = files["api/Dome.html"];
  expect(texts(page, ".notice")).toEqual([
    "Experimental. (SKY1)",
    "Obsolete. Use <Open>. Using it is a compile error.",
    "Obsolete. (SKY2)",
  ]);
  expect(attributes(page, ".notice a", "href")).toEqual(["https://example.org/SKY1"]);
  expect(texts(page, "#Dome_Lift .signature")).toEqual(["public void Lift()"]);
  expect(texts(page, ".overview dt")).toContain("Lift() obsolete");
  expect(texts(files["api/global-namespace.html"], ".overview dt")).toEqual(["Dome experimental"]);
});

test("what is not on every framework says where it is", async () => {
  const files = await siteOf({
    "Sky.csproj": `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>
      <TargetFrameworks>net9.0;net8.0;netstandard2.0</TargetFrameworks></PropertyGroup></Project>`,
    "Dome.cs": `public interface IDome {
      #if NET9_0
        void Newest();
      #endif
      #if NET
        void Recent();
      #endif
      }`,
  });
  expect(facts(files["api/IDome.html"]).Frameworks).toEqual(["net9.0, net8.0, netstandard2.0"]);
  expect(texts(files["api/IDome.html"], ".member .badge")).toEqual(["only on net9.0", "not on netstandard2.0"]);
});

test("the platform's types link to Microsoft Learn, and unknown ones to nothing", async () => {
  const files = await siteOf("public interface IDome { void Open(TimeSpan within, Vector9 toward); }");
  expect(attributes(files["api/IDome.html"], ".member .signature a", "href")).toEqual([
    "https://learn.microsoft.com/dotnet/api/system.timespan",
  ]);
});

test("the diagram draws a class among its bases and all of a small family", async () => {
  const files = await siteOf(`public class A<T> { } public class B : A<int> { } public class C : B { }
    public class D : C { } public class Alone { }`);
  expect(texts(files["api/B.html"], ".diagram text")).toEqual(["object", "A<int>", "B", "C", "D"]);
  expect(attributes(files["api/B.html"], ".diagram a", "href").slice(1)).toEqual(["A-1.html", "C.html", "D.html"]);
  expect(select(files["api/Alone.html"], ".diagram")).toEqual([]);
});

test("what does not fit in the diagram is listed beside it", async () => {
  const chain = Array.from({ length: 9 }, (_, index) => `public class C${index + 1} : C${index} { }`);
  const family = Array.from({ length: 20 }, (_, index) => `public class D${index} : C9 { }`);
  const page = (await siteOf(`public class C0 { } ${chain.join(" ")} ${family.join(" ")}`))["api/C9.html"];
  expect(texts(page, ".diagram .node-more")).toEqual(["5 more", "16 more"]);
  expect(facts(page).Inherits).toHaveLength(10);
  expect(facts(page).Derived).toHaveLength(20);
});

test("nothing is drawn above a base that is not known", async () => {
  const page = (await siteOf("public class Dome : MonoBehaviour { }"))["api/Dome.html"];
  expect(texts(page, ".diagram text")).toEqual(["MonoBehaviour", "Dome"]);
  expect(texts(page, ".diagram .node-unknown")).toEqual(["MonoBehaviour"]);
});

test("the outline names each member once", async () => {
  const files = await siteOf(`/// <remarks>Round.</remarks>
    public interface IDome { void Open(); void Open(int by); void Shut(); }`);
  expect(texts(files["api/IDome.html"], ".outline a")).toEqual(["Remarks", "Methods", "Open", "Shut"]);
});

test("a sealed class lists no inherited member that only a subclass could use", async () => {
  const files = await siteOf(`public class Roof { protected void Creak() { } }
    public class Dome : Roof { } public sealed class Hatch : Roof { }`);
  expect(texts(files["api/Dome.html"], ".borrowed a")).toContain("Creak");
  expect(files["api/Hatch.html"]).not.toMatch(/Creak|MemberwiseClone/);
});

test("attributes are set apart from the declaration below them", async () => {
  const page = (await siteOf("[Flags] public enum Band { Red = 1 }"))["api/Band.html"];
  expect(texts(page, ".signature .attribute").join("")).toBe("[Flags]");
  expect(texts(page, ".signature .keyword")).toEqual(["public enum"]);
});
