import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { build } from "../../../src/index.ts";
import { chapterHtml } from "../../../src/output/pdf/chapter.ts";
import { lacksBrowser } from "../../support/browser.ts";
import { folderWith } from "../../support/folder.ts";

const book = {
  ids: new Map([
    ["docs/a b.html", "c0"],
    ["api/Bell.html", "c1"],
  ]),
  bytesAt: (path) => (path === "docs/bell.png" ? Buffer.from("png") : undefined),
  publishedUrl: (path) => `https://example.org/${path}`,
};
const chapter = (html) => chapterHtml(html, "docs/a b.html", 1, book);

test("a chapter's links lead within the book, or else to the published site", () => {
  const links = ["#top", "../api/Bell.html#Ring", "../api/Bell.html", "../hierarchy.html", "https://example.com/"];
  const html = chapter(`<h2 id="top">A</h2>${links.map((href) => `<a href="${href}"></a>`).join("")}`);
  expect(html).toContain('<h2 id="c0-top" aria-level="3">');
  expect([...html.matchAll(/href="([^"]*)"/g)].map(([, href]) => href)).toEqual([
    "#c0-top",
    "#c1-Ring",
    "#c1",
    "https://example.org/hierarchy.html",
    "https://example.com/",
  ]);
});

test("its own pictures are inline, and nothing else can be loaded or run", () => {
  const html = `<img src="bell.png"><img src="https://example.com/a.png" alt="Badge"><img src="file:///a.png">
    <script>run()</script><meta http-equiv="refresh" content="0;https://example.com/"><iframe src="a"></iframe>`;
  expect(chapter(html).trim()).toBe('<img src="data:image/png;base64,cG5n"><span>Badge</span><span></span>');
});

const FILES = {
  "Bell.cs": "public class Bell { public void Ring() { } }",
  "README.md": "# Bells\n\nUse [`Bell.Ring`].",
};

test.skipIf(lacksBrowser())(
  "the book has bookmarks and links, and a template can neither run nor redirect",
  async () => {
    const template = `<title>Quiet</title><script>document.title = "Ran"</script>
    <meta http-equiv="refresh" content="0;url=other.html">{{#each chapters}}{{{html}}}{{/each}}`;
    const cwd = folderWith({ ...FILES, "own/book.hbs": template });
    await build({ cwd, format: ["pdf"], templates: "own" });
    const pdf = readFileSync(join(cwd, "_site/book.pdf"), "latin1");
    expect(pdf).toContain("/Title (Quiet)");
    expect(pdf).toContain("/Title (Bells)");
    expect(pdf).toContain("/Dest /c2-Bell_Ring");
  },
);

test.skipIf(lacksBrowser())("a heading at the top of a page is named once in its bookmark", async () => {
  const cwd = folderWith(FILES);
  await build({ cwd, format: ["pdf"], title: "Book" });
  const pdf = readFileSync(join(cwd, "_site/book.pdf"), "latin1");
  expect(pdf).toContain("/Title (Contents)");
  expect(pdf).toContain("/Title (Bells)");
});

test.skipIf(lacksBrowser())(
  "the contents are given the pages on which the chapters start, packages among them",
  async () => {
    const template = `<title>{{#each packages}}{{title}} {{page}}{{/each}}, {{#each namespaces}}{{page}}{{/each}}</title>
    {{#each chapters}}<a href="#{{id}}">Go</a>{{/each}}
    {{#each chapters}}<p id="{{id}}" style="break-before: page">A</p><p style="break-before: page">B</p>{{/each}}`;
    const project =
      '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><PackageId>Bells</PackageId></PropertyGroup></Project>';
    const cwd = folderWith({ ...FILES, "Bells.csproj": project, "own/book.hbs": template });
    await build({ cwd, format: ["pdf"], templates: "own" });
    expect(readFileSync(join(cwd, "_site/book.pdf"), "latin1")).toContain("/Title (Bells 4, 6)");
  },
);

test("a browser that cannot be started is named, with the remedy", async () => {
  vi.stubEnv("CSDOC_BROWSER", "no-such-browser");
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(build({ cwd: folderWith(FILES), format: ["pdf"] })).rejects.toThrow(
    /^no-such-browser printed no PDF.* Set CSDOC_BROWSER/,
  );
});
