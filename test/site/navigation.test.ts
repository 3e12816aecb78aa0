import { expect, test } from "vitest";
import { siteOf } from "../support/site.ts";
import { attributes, select, texts } from "./page.ts";

const CODE = { "A.cs": "namespace Sky; public class Dome { }" };
const GUIDES = { ...CODE, "docs/a.md": "# Aim", "docs/b/c.md": "# Clean", "docs/d.md": "# Dry" };
const CLONE = {
  ".git/HEAD": "0123456789012345678901234567890123456789",
  ".git/config": '[remote "origin"]\nurl = git@github.com:acme/src.git',
  ".git/refs/remotes/origin/HEAD": "ref: refs/remotes/origin/trunk",
};

function manyGuides(count) {
  const guides = Array.from({ length: count }, (_, index) => [`docs/guide${index}.md`, `# Guide ${index}`]);
  return { ...CODE, ...Object.fromEntries(guides) };
}

test("the guides and the API each have their own sidebar, and load only its data", async () => {
  const files = await siteOf(GUIDES);
  expect(texts(files["docs/a.html"], ".sidebar a")).toEqual(["Aim", "Clean", "Dry"]);
  expect(attributes(files["docs/a.html"], "script", "src").at(-1)).toBe("../csdoc-data/guides.js");
  expect(texts(files["api/Sky.Dome.html"], ".sidebar a")).toEqual(["API", "Hierarchy"]);
  expect(texts(files["api/Sky.Dome.html"], ".site-menu a")).toEqual(["Guides", "API", "Hierarchy"]);
});

test("a guide leads to the ones before and after it, across folders", async () => {
  const files = await siteOf(GUIDES);
  expect(texts(files["docs/a.html"], ".pager a")).toEqual(["Next Clean"]);
  expect(attributes(files["docs/b/c.html"], ".pager a", "href")).toEqual(["../../docs/a.html", "../../docs/d.html"]);
  expect(texts(files["docs/d.html"], ".pager a")).toEqual(["Previous Clean"]);
});

test("a guide's page does not grow with the number of guides", async () => {
  const [few, many] = [await siteOf(manyGuides(50), { title: "Sky" }), await siteOf(manyGuides(200), { title: "Sky" })];
  expect(many["docs/guide25.html"]).toBe(few["docs/guide25.html"]);
  expect(texts(many["docs/guide25.html"], ".sidebar a")).toContain("Guide 26");
  expect(many["csdoc-data/guides.js"]).toContain("Guide 199");
});

test("the header links to the repository, and a guide to its file on the default branch", async () => {
  const page = (await siteOf({ ...GUIDES, ...CLONE }))["docs/a.html"];
  expect(texts(page, ".site-menu a").at(-1)).toBe("GitHub");
  expect(attributes(page, ".site-menu a", "href").at(-1)).toBe("https://github.com/acme/src");
  expect(attributes(page, ".csdoc-edit a", "href")).toEqual(["https://github.com/acme/src/edit/trunk/docs/a.md"]);
});

test("repositoryUrl names another repository, or none", async () => {
  const none = (await siteOf({ ...GUIDES, ...CLONE }, { repositoryUrl: false }))["docs/a.html"];
  expect(none).not.toContain("github.com");
  const other = (await siteOf({ ...GUIDES, ...CLONE }, { repositoryUrl: "https://code.example/sky" }))["docs/a.html"];
  expect(texts(other, ".site-menu a").at(-1)).toBe("Repository");
  expect(select(other, ".csdoc-edit")).toEqual([]);
});

test("a long name may break at its dots and humps", async () => {
  const files = await siteOf({ "A.cs": "namespace Observatory.DomeControl; public class A { }" });
  expect(files["api/Observatory.DomeControl.html"]).toContain("<h1>Observatory.<wbr>Dome<wbr>Control</h1>");
});
