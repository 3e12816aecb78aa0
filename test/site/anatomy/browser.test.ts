import { describe, expect, test } from "vitest";
import { siteFrom, useBrowser } from "../../browser/visit.ts";
import { lacksBrowser } from "../../support/browser.ts";

const SOURCES = { "Dome.cs": "public class Dome { internal Dome() { } public static Dome Build() => null; }" };
const GIST = "#csdoc-creating .gist > span";

describe.skipIf(lacksBrowser())("the anatomy in a browser", () => {
  const visit = useBrowser();

  test("a gist has one wording at each position of the audience switch", async () => {
    const page = await visit(await siteFrom(SOURCES, { access: "internal" }), "api/Dome.html");
    await page.selectOption("#csdoc-audience", "public");
    expect(await page.innerText(GIST)).toBe("It has no public constructor; use Dome.Build.");
    await page.selectOption("#csdoc-audience", "internal");
    expect(await page.innerText(GIST)).toBe("Use new Dome(), or Dome.Build.");
  });

  test("without JavaScript a gist has its last wording, and a panel unfolds", async () => {
    const root = await siteFrom(SOURCES, { access: "internal" });
    const page = await visit(root, "api/Dome.html", { javaScriptEnabled: false });
    expect(await page.innerText(GIST)).toBe("Use new Dome(), or Dome.Build.");
    expect(await page.isVisible("#csdoc-creating .item")).toBe(false);
    await page.click(GIST);
    expect(await page.isVisible("#csdoc-creating .item")).toBe(true);
  });
});
