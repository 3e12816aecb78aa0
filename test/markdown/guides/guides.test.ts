import { join } from "node:path";
import { expect, test } from "vitest";
import { guidesOf } from "../../../src/pipeline/read-guides.ts";
import { writeFiles } from "../../support/folder.ts";
import { linksIn, readGuideFiles, textIn } from "../../support/guides.ts";

test("the sidebar follows the folders, then the front matter's order, then the names", async () => {
  const { guides, menuOf, problems } = await readGuideFiles({
    "README.md": "# Home",
    "docs/step-10.md": "Text",
    "docs/step-9.md": "# Nine",
    "docs/start.md": "---\ntitle: 1.10\norder: 1\n---\n# Start here",
    "docs/README.md": "# Manual",
    "docs/how-to/park.md": "# Park",
    "docs/deep/index.md": "---\norder: 2\n---\n# In depth",
    "docs/deep/optics.md": "# Optics",
  });
  expect(problems).toEqual([]);
  expect(menuOf(guides.navigation)).toEqual([
    ["Manual", "/docs/index.html"],
    ["1.10", "/docs/start.html"],
    ["In depth", "/docs/deep/index.html", [["Optics", "/docs/deep/optics.html"]]],
    ["How to", undefined, [["Park", "/docs/how-to/park.html"]]],
    ["Nine", "/docs/step-9.html"],
    ["Step 10", "/docs/step-10.html"],
  ]);
});

test("links between guides are rewritten, however they name the page", async () => {
  const { html, problems } = await readGuideFiles({
    "README.md":
      "[a](docs/my%20dome.md#Öffnen) [b](docs) [c](/docs/MY%20DOME.md) [d](docs/my%20dome.html) [e][r]\n\n[r]: docs/my%20dome",
    "docs/index.md": "[home](../README.md) [api](../api/Code.html)",
    "docs/my dome.md": "## Öffnen",
  });
  expect(problems).toEqual([]);
  expect(linksIn(html["index.html"])).toEqual([
    "a -> /docs/my dome.html#%C3%B6ffnen",
    "b -> /docs/index.html",
    "c -> /docs/my dome.html",
    "d -> /docs/my dome.html",
    "e -> /docs/my dome.html",
  ]);
  expect(linksIn(html["docs/index.html"])).toEqual(["home -> /index.html", "api -> T:Code"]);
});

test("files that a guide links to are copied from its folder, but not hidden files or pages that could run", async () => {
  const { guides, html } = await readGuideFiles({
    "docs/a.md": "[a](files/plan.pdf) [b](.env) [c](demo.html) [d](../LICENSE)",
    "docs/files/plan.pdf": "",
    "docs/unused.png": "",
    "docs/.env": "",
    "docs/demo.html": "",
    LICENSE: "",
  });
  expect(guides.resources.map(({ path }) => path)).toEqual(["docs/files/plan.pdf"]);
  expect(linksIn(html["docs/a.html"])).toContain("c -> https://git.example/docs/demo.html");
});

test("an alert gets its title, and other quotes stay quotes", async () => {
  const { html } = await readGuideFiles({
    "docs/a.md": "# A\n> [!warning]\n> Close it.\n\n> [!TIP]\n>\n> - Wait\n\n> Quoted",
  });
  const flat = html["docs/a.html"].replaceAll("\n", "");
  expect(flat).toContain(
    '<div class="alert alert-warning" role="note"><p class="alert-title">Warning</p><p>Close it.</p></div>',
  );
  expect(flat).toContain('<p class="alert-title">Tip</p><ul>');
  expect(flat).toContain("<blockquote><p>Quoted</p></blockquote>");
});

test("headings with the same text get anchors of their own", async () => {
  const { guides } = await readGuideFiles({ "docs/a.md": '# A\n## Use\n<a id="use-1"></a>\n\n## Use\n## ?' });
  expect(guides.pages[0].sections.map(({ id }) => id)).toEqual(["a", "use", "use-2", "-1"]);
});

test("a sample comes from its file by region or by lines, with chosen lines marked", async () => {
  const { html, problems } = await readGuideFiles({
    "Samples.cs": "class Samples {\n  #region Open\n  /* a\n  b */\n  int x;\n  #endregion\n}",
    "docs/a.md": "```csharp source=../Samples.cs region=Open highlight=2\n```\n\n``` source=/Samples.cs lines=5\n```",
  });
  expect(problems).toEqual([]);
  const blocks = html["docs/a.html"].match(/<pre.*?<\/pre>/gs);
  expect(blocks.map(textIn)).toEqual(["/* a\nb */\nint x;", "int x;"]);
  expect(blocks[0]).toContain('<mark class="code-line"><span class="hljs-comment">b */</span></mark>');
  expect(blocks[1]).toContain("hljs-built_in");
});

test("a broken sample or front matter is a warning at its line", async () => {
  const { problems } = await readGuideFiles({
    "docs/a.md":
      "---\ntitle: [\n---\n```cs source=Gone.cs\n```\n```cs source=../Code.cs region=Open\n```\n```cs source=../../x.cs\n```",
  });
  expect(problems.map((problem) => problem.split(": ")[0])).toEqual([
    "docs/a.md:2 invalid-front-matter",
    "docs/a.md:4 broken-sample",
    "docs/a.md:6 broken-sample",
    "docs/a.md:8 outside-repository",
  ]);
});

test("a page with a redirect_url is a redirect, and never to a script", async () => {
  const { guides, links, problems } = await readGuideFiles({
    "docs/old.md": "---\nredirect_url: new.md\n---",
    "docs/odd.md": "---\nredirect_url: javascript:alert(1)\n---",
    "docs/new.md": "# New",
  });
  expect(guides.pages.map(({ path }) => path)).toEqual(["docs/new.html"]);
  expect(guides.redirects.map(({ url }) => url(links))).toEqual(["/index.html", "/docs/new.html"]);
  expect(problems).toEqual([expect.stringContaining("docs/odd.md:1 broken-link")]);
});

test("a guide that nests without end is passed over with one warning", async () => {
  const { html, problems } = await readGuideFiles({ "docs/deep.md": `${"<div>".repeat(20_000)}x`, "docs/b.md": "# B" });
  expect(Object.keys(html)).toEqual(["docs/b.html"]);
  expect(problems).toEqual([expect.stringContaining("docs/deep.md unreadable-guide: This guide nests too deeply")]);
});

test("a cached guide is parsed again only when it or its sample changes, and repeats its warnings", async () => {
  const { api, run, folder, links } = await readGuideFiles({
    "docs/a.md": "```text source=sample.txt\n```",
    "docs/b.md": "```text source=gone.txt\n```",
    "docs/sample.txt": "before",
  });
  const cache = new Map();
  const reported = [];
  const read = () => guidesOf(api, { ...run, report: ({ rule }) => reported.push(rule.name) }, cache);
  await read();
  const unchanged = cache.get(join(folder, "docs/b.md"));
  writeFiles(folder, { "docs/sample.txt": "after" });
  const guides = await read();
  expect(guides.pages[0].render(links)).toContain("after");
  expect(cache.get(join(folder, "docs/b.md"))).toBe(unchanged);
  expect(reported).toEqual(["broken-sample", "broken-sample"]);
  expect(run.reader.record.hasRead(join(folder, "docs/gone.txt"))).toBe(true);
});

test.each([">", "- ", "["])("Markdown that opens %j without end is shown as text, with one warning", async (opener) => {
  const { html, problems } = await readGuideFiles({ "docs/a.md": `${opener.repeat(50_000)}end` });
  expect(html["docs/a.html"]).toMatch(/<pre.*end/);
  expect(problems).toEqual([
    expect.stringContaining("docs/a.md unreadable-guide: This Markdown nests more than 200 deep"),
  ]);
});

test("the short rows of a huge table are not padded", async () => {
  const table = `${"|a".repeat(400)}|\n${"|-".repeat(400)}|\n${"x|\n".repeat(400)}`;
  const { html, problems } = await readGuideFiles({ "docs/a.md": table });
  expect(html["docs/a.html"].match(/<td/g)).toHaveLength(400);
  expect(problems).toEqual([]);
});

test("a sample cannot come from git's own folder", async () => {
  const { html, problems } = await readGuideFiles({
    ".git/config": "token",
    "README.md": "```ini source=.git/config\n```",
  });
  expect(html["index.html"]).not.toContain("token");
  expect(problems).toEqual([expect.stringContaining("README.md:1 outside-repository")]);
});

test("a configured folder of guides that does not exist is reported", async () => {
  const { run } = await readGuideFiles({ "manual/a.md": "# A" }, { guides: ["manuals"] });
  expect(run.diagnostics).toMatchObject([{ rule: { name: "missing-guides" }, remedy: "Did you mean 'manual'?" }]);
});
