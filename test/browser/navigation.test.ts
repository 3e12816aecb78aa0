import { describe, expect, test } from "vitest";
import { lacksBrowser } from "../support/browser.ts";
import { eventually, shownTexts, siteFrom, useBrowser } from "./visit.ts";

const project = (id, items = "") =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework>
   <PackageId>${id}</PackageId></PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`;
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const MILL = {
  "Mill/Mill.csproj": project("Mill"),
  "Mill/Mill.cs": `namespace Mill { public class Part { } public enum Grain { } public class WaterWheel : Part { }
      ${numbered(20, (index) => `public class Cog${index} : Part { }`).join(" ")} }
    namespace Mill.Stones.Dressing { public class Furrow { } }
    namespace Mill.Stones { public class Runner { } }`,
  "Wind/Wind.csproj": project("Mill.Wind", '<ProjectReference Include="../Mill/Mill.csproj" />'),
  "Wind/Wind.cs": "namespace Mill; public class WindWheel : Part { } public enum Breeze { }",
};

describe.skipIf(lacksBrowser())("finding the way", () => {
  const visit = useBrowser();

  test("a long namespace is narrowed by name, package and kind", async () => {
    const page = await visit(await siteFrom(MILL), "api/Mill.html");
    const names = () => shownTexts(page, ".overview b");
    await page.fill("#csdoc-list-filter", "wheel");
    expect(await names()).toEqual(["WaterWheel", "WindWheel"]);
    await page.fill("#csdoc-list-filter", "");
    await page.selectOption(".list-filter [aria-label=Package]", "Mill.Wind");
    expect(await names()).toEqual(["WindWheel", "Breeze"]);
    await page.selectOption(".list-filter [aria-label=Kind]", "Enums");
    expect(await names()).toEqual(["Breeze"]);
    expect(await shownTexts(page, "main h2")).toEqual(["Enums"]);
  });

  test("the hierarchy's filter keeps the bases of what it finds", async () => {
    const page = await visit(await siteFrom(MILL), "hierarchy.html");
    await page.fill("#csdoc-list-filter", "wind");
    expect(await shownTexts(page, ".tree a")).toEqual(["Part", "WindWheel"]);
  });

  test("namespaces fold as a tree, or by package, and the choice lasts", async () => {
    const root = await siteFrom(MILL);
    const page = await visit(root, "api/Mill.Stones.Runner.html");
    const names = () => shownTexts(page, ".namespaces a");
    await eventually(names).toEqual(["Mill", "Stones", "Dressing", "Runner"]);
    await page.selectOption(".sidebar select", "package");
    await page.goto(`${root}api/Mill.Breeze.html`);
    await eventually(names).toEqual(["Mill", "Mill.Wind", "Mill", "Breeze", "WindWheel"]);
  });

  test("namespaces fold under a name that has no page, and a generic type's link works", async () => {
    const code = `namespace Mill { public class Part { } }
      namespace Mill.Wind.Sails { public class Sail<TCloth, TFrame> { } }
      namespace Mill.Wind.Vanes { public class Vane { } }`;
    const page = await visit(await siteFrom({ "A.cs": code }), "api/Mill.Wind.Sails.Sail-2.html");
    const names = () => shownTexts(page, ".namespaces :is(a, span)");
    await eventually(names).toEqual(["Mill", "Wind", "Sails", "Sail<TCloth, TFrame>", "Vanes", "Part"]);
    expect(await shownTexts(page, ".sidebar [aria-current]")).toEqual(["Sail<TCloth, TFrame>"]);
  });

  test("a long list of guides is completed by the script", async () => {
    const guides = numbered(60, (index) => [`docs/guide${index}.md`, `# Guide ${index}`]);
    const root = await siteFrom({ "A.cs": "public class A { }", ...Object.fromEntries(guides) });
    const page = await visit(root, "docs/guide30.html");
    await eventually(() => page.locator(".sidebar a").count()).toBe(60);
    expect(await shownTexts(page, ".sidebar [aria-current]")).toEqual(["Guide 30"]);
    expect(page.requested()).not.toContain("csdoc-data/sidebar.js");
  });
});
