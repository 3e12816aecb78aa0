import { expect, test } from "vitest";
import { sitemapFiles } from "../../../src/output/html/sitemap.ts";
import { attributes } from "../../site/page.ts";
import { siteOf } from "../../support/site.ts";

const CODE = `/// <summary>A "bright" star.</summary>
  public class Étoile { }`;
const baseUrl = "https://example.org/sky/";

test("every site has a 404 page and .nojekyll, and none claims an address that it was not given", async () => {
  const files = await siteOf(CODE);
  expect(files["404.html"]).toContain("Page not found");
  expect(files[".nojekyll"]).toBe("");
  expect(files["sitemap.xml"]).toBeUndefined();
  expect(files["api/Étoile.html"]).not.toMatch(/canonical|og:/);
});

test("with a base URL, pages have canonical and Open Graph tags, and are in the sitemap", async () => {
  const files = await siteOf(CODE, { baseUrl });
  const page = files["api/Étoile.html"];
  expect(page).toContain(`<link rel="canonical" href="${baseUrl}api/%C3%89toile.html">`);
  expect(page).toContain('<meta property="og:description" content="A &quot;bright&quot; star.">');
  expect(files["sitemap.xml"].match(/(?<=<loc>)[^<]*/g)).toEqual(
    ["", "hierarchy.html", "api/%C3%89toile.html", "api/global-namespace.html"].map((path) => baseUrl + path),
  );
});

test("with a base URL, the 404 page works at any depth", async () => {
  const page = (await siteOf(CODE, { baseUrl }))["404.html"];
  const urls = [...attributes(page, "*", "href"), ...attributes(page, "*", "src")];
  expect(urls.filter((url) => !url.startsWith("/sky/"))).toEqual(["#csdoc-content"]);
  expect(urls).toContain("/sky/index.html");
});

test("a sitemap of more than 50,000 pages is split under an index", () => {
  const pages = Array.from({ length: 50_001 }, (_, index) => ({ path: `${index}.html`, isListed: true }));
  const files = sitemapFiles({
    pages,
    guides: {},
    settings: { baseUrl },
    urls: { publishedUrl: (path) => baseUrl + path },
  });
  const counts = files.map((file) => [file.path, file.content().match(/<loc>/g).length]);
  expect(Object.fromEntries(counts)).toEqual({ "sitemap.xml": 2, "sitemap-1.xml": 50_000, "sitemap-2.xml": 1 });
});
