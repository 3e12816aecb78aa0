import { expect, test } from "vitest";
import { linksIn, readGuideFiles } from "../../support/guides.ts";

const pathsOf = ({ guides }) => guides.pages.map(({ path }) => path);
const redirectsOf = ({ guides, links }) => guides.redirects.map(({ path, url }) => `${path} -> ${url(links)}`);

test("the guides are in the first of docs, doc and documentation that has a page", async () => {
  const files = { "docs/logo.png": "", "doc/a.md": "# A", "documentation/b.md": "# B" };
  expect(pathsOf(await readGuideFiles(files))).toEqual(["doc/a.html"]);
  expect(pathsOf(await readGuideFiles({ ...files, "docs/c.md": "# C" }))).toEqual(["docs/c.html"]);
  expect(pathsOf(await readGuideFiles({ "Documentation/b.md": "# B" }))).toEqual(["Documentation/b.html"]);
});

test("docs may be missing only where nobody named it", async () => {
  expect((await readGuideFiles({})).problems).toEqual([]);
  const { problems } = await readGuideFiles({ "doc/a.md": "# A" }, { guides: ["docs"] });
  expect(problems).toEqual([expect.stringContaining(`missing-guides: "guides" names 'docs'`)]);
});

test("mkdocs.yml gives the folder, the sidebar and the redirects", async () => {
  const read = await readGuideFiles({
    "mkdocs.yml": `docs_dir: pages
markdown_extensions:
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
nav:
  - start.md
  - Cooking:
    - Bread: bake.md
    - Forum: https://forum.example
plugins:
  - search
  - redirects:
      redirect_maps: { old/oven.md: "bake.md#heat" }`,
    "pages/start.md": "# Start\n[Bake](../bake/#heat)",
    "pages/bake.md": "# Bake\n## Heat",
  });
  expect(read.problems).toEqual([]);
  const cooking = [
    ["Bread", "/pages/bake.html"],
    ["Forum", "https://forum.example"],
  ];
  expect(read.menuOf(read.guides.navigation)).toEqual([
    ["Start", "/pages/start.html"],
    ["Cooking", undefined, cooking],
  ]);
  expect(redirectsOf(read)).toEqual(["pages/old/oven.html -> /pages/bake.html#heat"]);
  expect(linksIn(read.html["pages/start.html"])).toEqual(["Bake -> /pages/bake.html#heat"]);
});

test("Docusaurus's keys, categories, number prefixes, slugs and static files are read", async () => {
  const { html, problems, guides, menuOf } = await readGuideFiles({
    "docs/01-intro.mdx": "[a](/docs/intro) [b](/docs/oven) [c](more/first) ![d](/img/logo.png)",
    "docs/_part.mdx": "Part",
    "docs/more/_category_.json": '{\n\t"label": "In depth",\n\t"position": 1\n}',
    "docs/more/a.md": "---\nslug: /oven\nsidebar_position: 2\n---\n# Oven",
    "docs/more/b.md": "---\nid: first\nsidebar_position: 1\nsidebar_label: Short\n---\n# Long",
    "static/img/logo.png": "",
  });
  expect(problems).toEqual([]);
  const more = [
    ["Short", "/docs/more/b.html"],
    ["Oven", "/docs/more/a.html"],
  ];
  expect(menuOf(guides.navigation)).toEqual([
    ["In depth", undefined, more],
    ["Intro", "/docs/01-intro.html"],
  ]);
  const page = html["docs/01-intro.html"];
  expect(linksIn(page)).toEqual(["a -> /docs/01-intro.html", "b -> /docs/more/a.html", "c -> /docs/more/b.html"]);
  expect(page).toContain('src="/static/img/logo.png"');
});

test("Jekyll's links, permalinks, posts and redirects are read", async () => {
  const read = await readGuideFiles({
    "docs/a.md": `[a]({{ site.baseurl }}{% link b.md %}) [b]({{ "/about/" | relative_url }}) [c](/former)
[d]({% post_url 2020-07-14-v3.1 %}) [e](/2020/07/14/v3-1/)`,
    "docs/b.md": "---\npermalink: /about/\nredirect_from: [/former, /../../older/, /a.html]\n---\n# B",
    "docs/c.md": "---\nredirect_to: https://elsewhere.example\n---",
    "docs/_posts/2020-07-14-v3.1.md": "# News",
  });
  expect(read.problems).toEqual([]);
  expect(linksIn(read.html["docs/a.html"]).map((link) => link.slice(5))).toEqual([
    ...Array(3).fill("/docs/b.html"),
    ...Array(2).fill("/docs/_posts/2020-07-14-v3.1.html"),
  ]);
  expect(redirectsOf(read)).toEqual([
    "docs/c.html -> https://elsewhere.example",
    "docs/former.html -> /docs/b.html",
    "docs/older/index.html -> /docs/b.html",
  ]);
});

test("a Nuxt site's pages are its content", async () => {
  const { html, problems, guides, menuOf } = await readGuideFiles({
    "doc/nuxt.config.ts": "",
    "doc/README.md": "# How to build this site",
    "doc/content/0.index.md": "# Welcome\n[a](/start) [b](/start/queues) ![c](/bus.png)",
    "doc/content/1.start/_dir.yml": "title: Quick starts",
    "doc/content/1.start/0.index.md": "Text",
    "doc/content/1.start/1.queues.md": "Text",
    "doc/public/bus.png": "",
  });
  expect(problems).toEqual([]);
  expect(menuOf(guides.navigation)).toEqual([
    ["Welcome", "/doc/content/0.index.html"],
    ["Quick starts", "/doc/content/1.start/0.index.html", [["Queues", "/doc/content/1.start/1.queues.html"]]],
  ]);
  expect(html["doc/content/0.index.html"]).toContain('src="/doc/public/bus.png"');
});

test("a link from the root means the repository's file first, and a link to Markdown must name its file", async () => {
  const { html, problems } = await readGuideFiles({
    LICENSE: "",
    "docs/license.md": "[a](/LICENSE) [b](my_page.md)",
    "docs/my-page.md": "",
  });
  expect(linksIn(html["docs/license.html"])).toEqual(["a -> https://git.example/LICENSE"]);
  expect(problems).toEqual([expect.stringContaining("Did you mean 'my-page.md'?")]);
});
