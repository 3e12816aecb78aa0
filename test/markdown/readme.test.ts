import { expect, test } from "vitest";
import { readGuideFiles } from "../support/guides.ts";

test("the README is the home page, with its title, description and sections", async () => {
  const { guides, problems } = await readGuideFiles({
    "Readme.md":
      "# Dome\n\n[CI](https://ci.example)\n\nOpens and closes the *whole* dome.\n\n## Use `Open`\n\n- Once\n- Twice",
  });
  expect(problems).toEqual([]);
  expect(guides.pages).toMatchObject([
    { path: "index.html", title: "Dome", description: "Opens and closes the whole dome." },
  ]);
  expect(guides.pages[0].sections[1]).toEqual({ id: "use-open", depth: 2, title: "Use Open", text: "Once Twice" });
});

test("images are copied, and nothing else is", async () => {
  const { guides, html, problems } = await readGuideFiles({
    "README.md": '![Dome](art/my%20dome.png) <img src="/.github/logo.svg" width="9"> ![Key](.env)',
    "art/my dome.png": "",
    ".github/logo.svg": "",
    ".env": "",
  });
  expect(problems).toEqual([]);
  expect(guides.resources.map(({ path }) => path)).toEqual(["art/my dome.png", "_github/logo.svg"]);
  expect(html["index.html"]).toContain('<img alt="Dome" src="/art/my dome.png">');
});

test("a link to another file goes to the git host, or is plain text without one", async () => {
  const files = { "README.md": "[The dome](src/Dome.cs#L3)", "src/Dome.cs": "" };
  expect((await readGuideFiles(files)).html["index.html"]).toBe(
    '<h1 class="sr-only">Home</h1><p><a href="https://git.example/src/Dome.cs#L3">The dome</a></p>',
  );
  expect((await readGuideFiles(files, { host: null })).html["index.html"]).toBe(
    '<h1 class="sr-only">Home</h1><p>The dome</p>',
  );
});

test("a broken link or anchor is a warning at its line, and no broken link on the page", async () => {
  const { html, problems } = await readGuideFiles({
    "README.md":
      '## Install\n\n[a](LICENCE)\n\n<div>\n<a href="#instal">b</a>\n</div>\n\n[c](../../issues) [d](#Install)',
    LICENSE: "",
  });
  expect(problems).toEqual([
    "README.md:3 broken-link: The link to 'LICENCE' leads to no file. Did you mean 'LICENSE'?",
    "README.md:6 broken-anchor: 'README.md' has no heading or anchor '#instal'. Did you mean '#install'?",
    "README.md:9 broken-link: The link to '../../issues' leads out of the repository. Correct the path, or give a whole URL.",
  ]);
  expect(html["index.html"].match(/href="[^"]*"/g)).toEqual(['href="#install"']);
});
