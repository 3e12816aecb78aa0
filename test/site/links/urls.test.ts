import { expect, test } from "vitest";
import { brokenLinksIn } from "../../support/links.ts";
import { siteOf } from "../../support/site.ts";
import { attributes, texts } from "../page.ts";

const PROJECT = `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup></Project>`;

function apiPages(files) {
  expect(brokenLinksIn(files)).toEqual([]);
  return Object.keys(files)
    .filter((path) => path.startsWith("api/") && path.endsWith(".html"))
    .sort();
}

test("namespaces and types have DocFX's file names", async () => {
  const files = await siteOf("namespace Sky.Maps { public class Chart<T> { public struct Cell<U, V> { } } }");
  expect(apiPages(files)).toEqual([
    "api/Sky.Maps.Chart-1.Cell-2.html",
    "api/Sky.Maps.Chart-1.html",
    "api/Sky.Maps.html",
  ]);
});

test("members, overload groups and enum values have DocFX's anchors", async () => {
  const files = await siteOf(`namespace Sky;
    public enum Band { Red }
    public class Chart<T> {
      public int Scale;
      public Chart(T first) { }
      public int this[int index] => 0;
      public event System.Action Drawn;
      public void Plot<U>(U point, ref int count) { }
      public void Plot() { }
      public static implicit operator int(Chart<T> chart) => 0;
    }`);
  const ids = attributes(files["api/Sky.Chart-1.html"], ".members *", "id").filter((id) => id.startsWith("Sky_"));
  expect(ids.map((id) => id.replace("Sky_Chart_1_", "")).sort()).toEqual([
    "Drawn",
    "Item_",
    "Item_System_Int32_",
    "Plot",
    "Plot_",
    "Plot__1___0_System_Int32__",
    "Scale",
    "_ctor_",
    "_ctor__0_",
    "op_Implicit_",
    "op_Implicit_Sky_Chart__0___System_Int32",
  ]);
  expect(texts(files["api/Sky.Band.html"], "#Sky_Band_Red dt")).toEqual(["Red = 0"]);
});

test("members whose anchors would be the same get distinct ones", async () => {
  const files = await siteOf(`public unsafe class Dome {
    public int Open_ { get; }
    public void Open() { }
    public void Turn(ref int by) { }
    public void Turn(int* by) { }
    public int Юг; public int Ид;
  }`);
  const ids = attributes(files["api/Dome.html"], "*", "id");
  expect(ids).toEqual([...new Set(ids)]);
  expect(texts(files["api/Dome.html"], "#Dome_Open_ h3")).toEqual(["Open_"]);
  expect(brokenLinksIn(files)).toEqual([]);
});

test("names that differ only by case get files that differ by more", async () => {
  const files = await siteOf("namespace Sky { public class Star { } public class STAR { } }");
  expect(apiPages(files)).toEqual(["api/Sky.STAR.html", "api/Sky.Star_1.html", "api/Sky.html"]);
});

test("no page is named after a Windows device", async () => {
  const files = await siteOf("public class Nul { } namespace Con { public class Sole { } }");
  expect(apiPages(files)).toEqual([
    "api/Con_.Sole.html",
    "api/Con_.html",
    "api/Nul_.html",
    "api/global-namespace.html",
  ]);
});

test("very long names are shortened and stay distinct", async () => {
  const name = "星".repeat(150);
  const pages = apiPages(await siteOf(`namespace N { public class ${name}A { } public class ${name}B { } }`));
  expect(pages).toHaveLength(3);
  for (const page of pages) expect(Buffer.byteLength(page)).toBeLessThan(220);
});

test("links to names in any script are URL-encoded", async () => {
  const files = await siteOf("namespace Sky { public class Étoile { } }");
  expect(attributes(files["api/Sky.html"], ".overview a", "href")).toEqual(["Sky.%C3%89toile.html"]);
});

test("one name in two assemblies gets two pages, and the list tells them apart", async () => {
  const source = "namespace Sky { public class Star { } }";
  const files = await siteOf({ "A/A.csproj": PROJECT, "A/S.cs": source, "B/B.csproj": PROJECT, "B/S.cs": source });
  expect(apiPages(files)).toEqual(["api/Sky.Star.html", "api/Sky.Star_1.html", "api/Sky.html"]);
  expect(texts(files["api/Sky.html"], ".overview dt")).toEqual(["Star in A", "Star in B"]);
});

test("a namespace and a type of one name both get a page", async () => {
  const files = await siteOf({
    "A/A.csproj": PROJECT,
    "A/S.cs": "namespace Sky { public class Maps { } }",
    "B/B.csproj": PROJECT,
    "B/S.cs": "namespace Sky.Maps { public class Chart { } }",
  });
  expect(apiPages(files)).toEqual([
    "api/Sky.Maps.Chart.html",
    "api/Sky.Maps.html",
    "api/Sky.Maps_1.html",
    "api/Sky.html",
  ]);
});

test("a type does not take the path of the list of namespaces", async () => {
  const files = await siteOf({ "README.md": "# Sky", "Code.cs": "public class Index { }" });
  expect(texts(files["api/Index.html"], "h1")).toEqual(["Index"]);
  expect(texts(files["api/index_1.html"], "h1")).toEqual(["API reference"]);
  expect(brokenLinksIn(files)).toEqual([]);
});
