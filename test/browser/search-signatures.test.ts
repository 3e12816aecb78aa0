import { describe, expect, test } from "vitest";
import { search } from "../../themes/scripts/search/rank.ts";
import { lacksBrowser } from "../support/browser.ts";
import { siteOf } from "../support/site.ts";
import { searchIndexIn } from "./data.ts";
import { eventually, searchFor, siteFrom, useBrowser } from "./visit.ts";

const SOURCE = `using System.Collections.Generic; using System.IO; using System.Threading.Tasks;
  public struct Tide { public Tide(long ticks) { } public string Describe() => ""; }
  public interface IGauge { }
  public static class Tides {
    /// <summary>Reads one.</summary><remarks>Neap tides are rounded.</remarks>
    /// <example><code>var high = Tides.Parse("springtide");</code></example>
    public static Tide Parse(string text) => default;
    public static Tide? Parse(string text, int year) => default;
    public static Task<Tide> LoadAsync(Stream stream) => null;
    public static bool TryParse(string text, out Tide tide) => throw null;
    public static List<Tide> All(string[] ports) => null;
    public static IGauge Open(this Stream stream) => null;
  }`;

let index = null;

async function find(query) {
  index ??= searchIndexIn(await siteOf(SOURCE));
  return search(index, query, () => true).map(({ entry }) => entry.title);
}

test.each([
  ["string -> Tide", ["Parse", "TryParse", "All"]],
  ["String, int → Tide", ["Parse"]],
  ["Stream -> Tide", ["LoadAsync"]],
  ["-> Task<Tide>", ["LoadAsync"]],
  ["-> List<Tide", ["All"]],
  ["-> Gauge", ["Open"]],
  ["long ->", ["Tide"]],
  ["Tide -> string", ["Describe"]],
  ["Tide -> Stream", []],
  ["->", []],
])("%s finds members by signature", async (query, expected) => {
  expect(await find(query)).toEqual(expected);
});

test("words in remarks and examples are found", async () => {
  expect([await find("neap rounding"), await find("springtide")]).toEqual([["Parse"], ["Parse"]]);
});

describe.skipIf(lacksBrowser())("in a browser", () => {
  const visit = useBrowser();

  test("rows are drawn as they come into view, and follow the results' order as the query changes", async () => {
    const types = Array.from({ length: 40 }, (_, at) => `/** <summary>One.</summary> */ public class Buoy${at} { }`);
    const page = await visit(await siteFrom({ "A.cs": types.join("\n") }), "index.html");
    const names = () => page.locator(".result-name").allTextContents();
    const first = await searchFor(page, "Buoy");
    expect(first).toHaveLength(12);
    await page.locator("[role=option]").last().scrollIntoViewIfNeeded();
    await eventually(names).toHaveLength(24);
    expect((await searchFor(page, "Buoy3")).slice(0, 3)).toEqual(["Buoy3", "Buoy30", "Buoy31"]);
    expect(await searchFor(page, "Buoy")).toEqual(first);
  });

  test("the dialog loads only the layers that a query needs, and narrows by kind and package", async () => {
    const project = '<Project Sdk="Microsoft.NET.Sdk" />';
    const files = { "Sea/Sea.csproj": project, "Sea/A.cs": SOURCE, "Moon/Moon.csproj": project };
    const page = await visit(await siteFrom({ ...files, "Moon/B.cs": "public class TideTable { }" }), "index.html");
    expect(await searchFor(page, "Stream -> Tide")).toEqual(["Tides.LoadAsync(Stream) → Task<Tide>"]);
    expect(page.requested().filter((url) => url.includes("prose"))).toEqual([]);

    const names = () => page.locator(".result-name").allTextContents();
    await searchFor(page, "Tide");
    await page.selectOption("[aria-label=Kind]", "Structs");
    await eventually(names).toEqual(["Tide"]);
    await page.selectOption("[aria-label=Kind]", "Types");
    await page.selectOption("[aria-label=Package]", "Moon");
    await eventually(names).toEqual(["TideTable"]);
  });
});
