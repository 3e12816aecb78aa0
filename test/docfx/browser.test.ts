import { describe, expect, test } from "vitest";
import { eventually, shownTexts, siteFrom, useBrowser } from "../browser/visit.ts";
import { lacksBrowser } from "../support/browser.ts";

const styleOf = (page, selector, name) =>
  page.$eval(selector, (element, property) => getComputedStyle(element)[property], name);

describe.skipIf(lacksBrowser())("in a browser", () => {
  const visit = useBrowser();

  test("an author's classes and csdoc's of the same names keep apart, and the default scheme can be left", async () => {
    const root = await siteFrom({
      "docfx.json": JSON.stringify({ build: { content: "*.md", template: ["default", "modern", "look"] } }),
      "index.md": '# Home\n\n<div class="card"><p class="site-title">Boxed</p></div>',
      "look/public/main.css":
        '.site-title { color: rgb(1, 2, 3); } [data-bs-theme="light"] h1 { color: rgb(4, 5, 6); }',
      "look/public/main.js": 'export default { defaultTheme: "dark" };',
    });
    const page = await visit(root, "index.html");
    expect(await styleOf(page, ".guide .card", "position")).toBe("relative");
    expect(await styleOf(page, ".guide .site-title", "display")).toBe("block");
    expect(await styleOf(page, ".guide .site-title", "color")).toBe("rgb(1, 2, 3)");
    expect(await styleOf(page, "header .site-title", "color")).not.toBe("rgb(1, 2, 3)");

    expect(await styleOf(page, "html", "colorScheme")).toBe("dark");
    await page.click("#csdoc-scheme");
    await page.reload();
    await eventually(() => styleOf(page, "h1", "color")).toBe("rgb(4, 5, 6)");
  });

  test("the sidebar of each reference lists only its own types", async () => {
    const metadata = ["Basket", "Till"].map((name) => ({ src: `${name}.cs`, dest: name.toLowerCase() }));
    const root = await siteFrom({
      "docfx.json": JSON.stringify({ metadata, build: { content: ["*/*.yml", "*.md"] } }),
      "index.md": "# Home",
      "Basket.cs": "namespace Shop; public class Basket { }",
      "Till.cs": "namespace Shop; public class Till { }",
    });
    const page = await visit(root, "till/Shop.Till.html");
    await eventually(() => shownTexts(page, "#csdoc-sidebar [data-kind]")).toEqual(["Till"]);
  });
});
