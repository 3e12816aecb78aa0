import { describe, expect, test } from "vitest";
import { lacksBrowser } from "../support/browser.ts";
import { folderWith } from "../support/folder.ts";
import { buildInto, eventually, fileUrl, searchFor, shownTexts, siteFrom, useBrowser } from "./visit.ts";

describe.skipIf(lacksBrowser())("in a browser", () => {
  const visit = useBrowser();

  test("an author's text stays text in search and in cards, in any script", async () => {
    const root = await siteFrom({
      "Code.cs": `namespace Звёзды;
        /// <summary>Ends <c>&lt;/script&gt;&lt;img src=x&gt;</c> here.</summary>
        public class Купол<T> { public int 高度 { get; } public void Shut(string why = "\\u2028") { } }
        public class __proto__ { public Купол<int> Dome; }`,
    });
    const page = await visit(root, `api/${encodeURIComponent("Звёзды")}.__proto__.html`);
    expect(await shownTexts(page, ".sidebar [aria-current]")).toEqual(["__proto__"]);
    await page.hover(".member .signature a:text-is('Купол')");
    await eventually(() => page.textContent(".card p")).toBe("Ends </script><img src=x> here.");

    expect((await searchFor(page, "купол"))[0]).toBe("Купол<T>");
    expect(await page.textContent(".result-text")).toBe("Ends </script><img src=x> here.");
    expect(await searchFor(page, "高")).toEqual(["Купол<T>.高度"]);
    await page.keyboard.press("Enter");
    await eventually(() => page.textContent(":target h3")).toBe("高度");
  });

  test("links have cards wherever the API's pages are", async () => {
    const code = "/// <summary>Covers.</summary>\npublic class Dome { }\npublic class Site { public Dome Dome; }";
    const page = await visit(
      await siteFrom({ "Code.cs": code }, { apiPath: "the reference" }),
      "the%20reference/Site.html",
    );
    await page.hover(".member .signature a:text-is('Dome')");
    await eventually(() => page.textContent(".card p")).toBe("Covers.");
  });

  test("of a huge namespace the sidebar holds the types around the current one, which is in view", async () => {
    const types = Array.from({ length: 700 }, (_, index) => `public enum E${1000 + index} { }`);
    const page = await visit(await siteFrom({ "Code.cs": `namespace N; ${types.join("")}` }), "api/N.E1400.html");
    const { y } = await page.locator(".sidebar [aria-current]").boundingBox();
    expect(y).toBeGreaterThan(50);
    expect(y).toBeLessThan(750);
    expect(await shownTexts(page, ".sidebar .more")).toEqual(["250 more types", "150 more types"]);

    await page.click(".sidebar .more >> nth=0");
    await page.click(".sidebar .more");
    const names = await page.locator(".sidebar a[data-kind]").allTextContents();
    expect(names).toEqual(types.map((_, index) => `E${1000 + index}`));
  });

  test("a link into a fold or a tab opens it", async () => {
    const home = [
      "# Home",
      "<details><summary>More</summary>\n\n## Folded\n\n</details>",
      "# [One](#tab/one)\n\nFirst\n\n# [Two](#tab/two)\n\n### Tabbed\n\n---",
    ];
    const root = await siteFrom({
      "docfx.json": JSON.stringify({ metadata: { src: "*.cs" }, build: { content: "*.md" } }),
      "Code.cs": "public class A { }",
      "index.md": home.join("\n\n"),
    });
    const page = await visit(root, "index.html#folded");
    expect(await page.isVisible("#folded")).toBe(true);
    expect(await page.isVisible("#tabbed")).toBe(false);
    await page.click(".outline a:text-is('Tabbed')");
    await eventually(() => page.isVisible("#tabbed")).toBe(true);
  });

  test("a site has only the switches that it has a use for", async () => {
    const files = { "Code.cs": "public class A { }" };
    const root = await siteFrom(files);
    expect(await (await visit(root, "index.html")).locator("select").count()).toBe(0);
    const usual = await visit(root, "api/A.html");
    expect(await usual.locator(".switches option").allTextContents()).toEqual(["public", "+ protected"]);
    expect(await usual.inputValue("#csdoc-audience")).toBe("protected");
    const narrow = await visit(await siteFrom(files, { access: "public" }), "index.html");
    expect(await narrow.locator("select").count()).toBe(0);
  });

  test("the version switcher stays on the page and anchor where the other version has the page", async () => {
    const out = folderWith();
    const shared = "public class Café { public int Seats; }";
    await buildInto(out, folderWith({ "Code.cs": `${shared} public class Old { }` }), { siteVersion: "1.0" });
    await buildInto(out, folderWith({ "Code.cs": shared }), { siteVersion: "2.0" });
    const root = fileUrl(out);

    const page = await visit(root, "1.0/api/Caf%C3%A9.html#Caf__Seats");
    await eventually(() => page.locator("#csdoc-version option").allTextContents()).toEqual(["2.0", "1.0"]);
    expect(await page.inputValue("#csdoc-version")).toBe("1.0");
    await page.selectOption("#csdoc-version", "2.0");
    await page.waitForURL(`${root}2.0/api/Caf%C3%A9.html#Caf__Seats`);

    await page.goto(`${root}1.0/api/Old.html`);
    await page.selectOption("#csdoc-version", "2.0");
    await page.waitForURL(`${root}2.0/index.html`);
  });
});
