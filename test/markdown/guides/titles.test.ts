import { expect, test } from "vitest";
import { readGuideFiles } from "../../support/guides.ts";

test.each([
  ["# Opening\n# Later", "Opening"],
  ["[![CI](https://ci.example/b.svg)](https://ci.example) | [Back](#top)\n\n# Opening", "Opening"],
  ['<div align="center"><h1>Opening</h1></div>', "Opening"],
  ["## Opening\n### Part", "Opening"],
  ["## First\n## Second", "My page"],
  ["Some words.\n\n# Later", "My page"],
  ["## First\n# Later", "My page"],
])("the title of %j is %j", async (markdown, title) => {
  const { guides, html } = await readGuideFiles({ "docs/my-page.md": markdown });
  expect(guides.pages[0].title).toBe(title);
  expect(/<h1[^>]*>(.*?)<\/h1>/.exec(html["docs/my-page.html"])[1]).toBe(title);
});
