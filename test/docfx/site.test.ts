import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSettings } from "../../src/pipeline/load-settings.ts";
import { ORCHARD, under } from "../binaries/support.ts";
import { folderWith } from "../support/folder.ts";
import { problemsOf } from "../support/guides.ts";
import { brokenLinksIn } from "../support/links.ts";
import { planSources } from "../support/site.ts";

const project = (properties = "") =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework>${properties}</PropertyGroup></Project>`;
const basket = "namespace Shop; public class Basket { }";
const metadata = { src: { src: "../src", files: "**.cs" } };

async function build(docfx, files = {}, options = {}) {
  const config = { ...docfx, build: { content: "**.{md,yml}", ...docfx.build } };
  const sources = { "docs/docfx.json": JSON.stringify(config), "docs/index.md": "# Home", ...files };
  const site = await planSources(sources, options);
  const pages = Object.keys(site.files).filter((path) => path.endsWith(".html") && path !== "404.html");
  return { ...site, pages: pages.sort(), problems: problemsOf(site.diagnostics, site.folder) };
}

const isRedirect = (html) => html.includes('http-equiv="refresh"');

test.each([
  ["C#", { "src/Basket.cs": basket }],
  ["no C#", {}],
])("without metadata, a repository with %s is a site of guides", async (_, sources) => {
  const { pages, files, problems } = await build({}, sources);
  expect(problems).toEqual([]);
  expect(pages).toEqual(["index.html"]);
  expect(files["index.html"]).not.toMatch(/>API<|Hierarchy|Audience/);
  expect(brokenLinksIn(files)).toEqual([]);
});

test("a site of guides without an index starts at its first guide", async () => {
  const { files } = await build({ build: { content: "use.md" } }, { "docs/use.md": "# Use" });
  expect(files["index.html"]).toMatch(/refresh.*use\.html/);
});

test("a site of guides keeps an empty home page", async () => {
  expect((await build({}, { "docs/index.md": "" })).pages).toEqual(["index.html"]);
});

test("the Markdown of a site of guides has its own home page", async () => {
  expect((await build({}, {}, { format: ["markdown"] })).files["index.md"].trim()).toBe("# Home");
});

test("globs mean what they do to DocFX, and one that matches nothing gets a warning", async () => {
  const content = [{ files: "**.{md|yml}", exclude: "drafts/" }, "gone/*.md"];
  const files = {
    ".gitignore": "made/",
    "docs/made/(old).md": "",
    "docs/drafts/a.md": "",
    "docs/.hidden/a.md": "",
    "docs/node_modules/a.md": "",
  };
  const { pages, problems } = await build({ build: { content } }, files);
  expect(pages).toEqual(["index.html", "made/(old).html"]);
  expect(problems).toEqual([expect.stringContaining(`"build.content" matches no file with 'gone/*.md'`)]);
});

test("sources that match only from the repository's folder are read from there, with a warning", async () => {
  const files = { "src/Shop/Shop.csproj": project(), "src/Shop/Basket.cs": basket };
  const moved = await build({ metadata: { src: "src/**.csproj" } }, files);
  expect(moved.pages).toContain("api/Shop.Basket.html");
  expect(moved.problems).toEqual([expect.stringMatching(/^docs\/docfx.json:1 .* read from the repository's/)]);
  const lost = await build({ metadata: { src: "lib/*.csproj" } }, files);
  expect(lost.pages).toEqual(["index.html"]);
  expect(lost.problems).toEqual([expect.stringContaining("has no API from 'lib/*.csproj'")]);
});

test.each(["Shop/bin/Release/net8.0/Store.dll", "Shop/bin/**/*.dll", "out/Sto*.dll"])(
  "the assembly %s stands for the project that builds it",
  async (glob) => {
    const { pages, problems } = await build(
      { metadata: { src: { src: "../src", files: glob } } },
      {
        "src/Shop/Shop.csproj": project("<AssemblyName>Store</AssemblyName>"),
        "src/Shop/Basket.cs": basket,
        "src/Helper/Helper.csproj": project(),
        "src/Helper/Tool.cs": "public class Tool { }",
      },
    );
    expect(problems).toEqual([]);
    expect(pages.filter((path) => /Basket|Tool/.test(path))).toEqual(["api/Shop.Basket.html"]);
  },
);

test("an assembly that no project builds is read itself, as a reference beside one of sources", async () => {
  const entries = [metadata, { src: { src: "..", files: "bin/*.dll" }, dest: "built" }];
  const { files, pages } = await build({ metadata: entries }, { "src/A.cs": basket, ...under("bin", ORCHARD) });
  const real = pages.filter((path) => !isRedirect(files[path]));
  expect(real.filter((path) => path.includes("Shop"))).toEqual(["api/Shop.Basket.html", "api/Shop.html"]);
  expect(new Set(real.filter((path) => path.includes("Orchard")).map((path) => path.split("/")[0]))).toEqual(
    new Set(["built"]),
  );
});

test("each entry of metadata is a reference with its own folder, list, filter and access", async () => {
  const { files, problems } = await build(
    {
      metadata: [
        { src: { src: "../src", files: "**.cs", exclude: "Web/**" }, dest: "core/api", filter: "filter.yml" },
        { src: { src: "../src/Web", files: "*.cs" }, dest: "web/api", includePrivateMembers: true },
      ],
    },
    {
      "src/Core/A.cs": "namespace Shop; public class Basket { } public class RawBasket { } class Inner { }",
      "src/Web/B.cs": "namespace Shop.Web; public class RawTill { public Basket Basket; } class Drawer { }",
      "docs/filter.yml": "apiRules:\n- exclude: { uidRegex: Raw }",
      "docs/toc.yml": "- { name: Core, href: core/api/ }\n- { name: Web, href: web/api/ }",
      "docs/index.md": "[Till](web/api/Shop.Web.RawTill.yml)",
    },
  );
  expect(problems).toEqual([]);
  const real = Object.keys(files).filter((path) => /\/api\/.*html$/.test(path) && !isRedirect(files[path]));
  expect(real.sort()).toEqual([
    "core/api/Shop.Basket.html",
    "core/api/Shop.html",
    "core/api/index.html",
    "web/api/Shop.Web.Drawer.html",
    "web/api/Shop.Web.RawTill.html",
    "web/api/Shop.Web.html",
    "web/api/index.html",
  ]);
  expect(files["index.html"]).toMatch(/href="core\/api\/index.html">Core<.*href="web\/api\/index.html">Web</s);
  expect(files["core/api/index.html"]).not.toContain("Shop.Web.html");
  expect(files["web/api/index.html"]).toContain('href="Shop.Web.html"');
  expect(isRedirect(files["core/api/Shop.Web.RawTill.html"])).toBe(true);
  expect(brokenLinksIn(files)).toEqual([]);
});

test("in the nested layout, a namespace that holds only namespaces has a URL", async () => {
  const docfx = { metadata: { ...metadata, namespaceLayout: "nested" } };
  const { files, problems } = await build(docfx, { "src/A.cs": "namespace Shop.Web; public class Till { }" });
  expect(problems).toEqual([]);
  expect(files["api/Shop.html"]).toMatch(/refresh.*Shop\.Web\.html/);
});

test("an API page has DocFX's anchors, also for a type from a package that is not restored", async () => {
  const code = `using Newtonsoft.Json; namespace Shop;
    /// <remarks>Holds items.</remarks>
    public class Basket(int size) {
      public const int Limit = 1;
      /// <example>Save it.</example>
      public void Save(JsonWriter writer) { }
    }`;
  const { files } = await build({ metadata }, { "src/A.cs": code });
  const ids = ["Shop_Basket", "Shop_Basket_remarks", "fields", "Shop_Basket_Save_Newtonsoft_Json_JsonWriter_"];
  for (const id of ids) expect(files["api/Shop.Basket.html"]).toContain(`id="${id}"`);
  expect(files["api/Shop.Basket.html"]).toContain('id="Shop_Basket__ctor_System_Int32__remarks"');
  expect(files["api/Shop.html"]).toContain('id="Shop"');
});

test("a link to a file that is added at deployment stays", async () => {
  const markdown = "[Download](/downloads/kit.zip) and [coverage](coverage/index.html)";
  const { files, problems } = await build({}, { "docs/index.md": markdown });
  expect(files["index.html"]).toMatch(/href="\/downloads\/kit.zip">Download.*href="coverage\/index.html">coverage/);
  expect(problems).toEqual([expect.stringContaining("'coverage/index.html' leads to no file")]);
});

test("front matter goes before fileMetadata, and its last glob before globalMetadata", async () => {
  const globalMetadata = { _noindex: true, _gitContribute: { repo: "git@github.com:shop/docs.git", branch: "next" } };
  const fileMetadata = {
    _noindex: { "**.md": false, "b.md": true },
    _disableContribution: { "b.md": true },
    title: { "b.md": "Bee" },
    description: { "*.md": "All about it." },
  };
  const { files, problems } = await build(
    { build: { globalMetadata, fileMetadata } },
    { "docs/a b.md": "---\n_noindex: true\n---\n# A", "docs/b.md": "Text" },
  );
  expect(problems).toEqual([]);
  expect(["index", "a b", "b"].map((name) => files[`${name}.html`].includes("noindex"))).toEqual([false, true, true]);
  expect(files["a b.html"]).toContain('href="https://github.com/shop/docs/edit/next/docs/a%20b.md">Edit this page');
  expect(files["b.html"]).toMatch(/<title>Bee .*content="All about it."/s);
  expect(files["b.html"]).not.toContain("Edit this page");
});

test("any site's guides can have a link to edit them", async () => {
  const { files } = await planSources(
    { "A.cs": basket, "docs/use.md": "# Use" },
    { editUrl: "https://git.example/{path}" },
  );
  expect(files["docs/use.html"]).toContain('href="https://git.example/docs/use.md">Edit this page');
});

test("the sitemap has its options, by the glob of each page's source", async () => {
  const fileOptions = { "api/**.yml": { priority: 0.3 }, "index.md": { priority: 7 } };
  const sitemap = { baseUrl: "https://shop.example", changefreq: "Weekly", priority: 0.5, fileOptions };
  const { files, problems } = await build({ metadata, build: { sitemap } }, { "src/A.cs": basket });
  expect(files["sitemap.xml"]).toContain("example/</loc><changefreq>weekly</changefreq><priority>0.5</priority>");
  expect(files["sitemap.xml"]).toContain("Basket.html</loc><changefreq>weekly</changefreq><priority>0.3</priority>");
  expect(problems).toEqual([expect.stringContaining("is not a value that a sitemap can hold")]);
});

test("a table of contents may leave out a folder's name, name a page beside tocHref, and link to the root", async () => {
  const { files, problems } = await build(
    {},
    {
      "docs/toc.yml":
        "- { name: Home, href: / }\n-\n- href: user-guide/\n- { name: More, href: index.md, tocHref: more/toc.md }",
      "docs/user-guide/toc.yml": "- href: a.md",
      "docs/user-guide/a.md": "# A",
      "docs/more/toc.md": "# [Bee](b c.md)",
      "docs/more/b c.md": "# B",
    },
  );
  expect(problems).toEqual([]);
  expect(files["index.html"]).toMatch(/>Home<.*href="user-guide\/a.html">user guide<.*href="index.html"[^>]*>More</s);
  expect(files["more/b c.html"]).toContain('aria-current="page">Bee<');
});

test("a docfx.json trusts its HTML, unless the caller says otherwise", async () => {
  const files = { "docs/index.md": '# Home\n<iframe src="https://video.example"></iframe><script>run()</script>' };
  expect((await build({}, files)).files["index.html"]).toMatch(/<iframe.*run\(\)/);
  const guarded = await build({}, files, { trustHtml: false });
  expect(guarded.files["index.html"]).not.toMatch(/<iframe|run\(\)/);
  expect(guarded.problems).toEqual([expect.stringContaining("<iframe> was removed")]);
});

test.each([
  ["csdoc.json", "src/Old*.cs", "."],
  ["csdoc.json", "src/Old*.cs", "docs/docfx.json"],
  ["docs/csdoc.json", "../src/Old*.cs", "."],
])("%s adds to the docfx.json and moves no page (%s, built as %s)", async (config, glob, input) => {
  const files = { "src/A.cs": basket, "src/Old.cs": "public class Old { }", "docs/usage.md": "# Usage" };
  const before = await build({ metadata }, files);
  const added = JSON.stringify({ title: "Added", exclude: [glob] });
  const after = await build({ metadata }, { ...files, [config]: added }, { input });
  expect(after.problems).toEqual([]);
  expect(after.pages).toEqual(before.pages.filter((path) => !/Old|global/.test(path)));
  expect(after.files["usage.html"]).toContain("Usage · Added");
});

test("a csdoc.json that names its own input stands alone, and a note says so", async () => {
  const { pages, problems } = await build({}, { "src/A.cs": basket, "csdoc.json": '{ "input": "src" }' });
  expect(pages).toContain("docs/index.html");
  expect(problems).toEqual([expect.stringContaining("docs/docfx.json passed-over-docfx-config")]);
});

test("a docfx.json in a code page that breaks its JSON is named as such", async () => {
  const bytes = Buffer.concat([Buffer.from('{ "build": { "dest": "'), Buffer.from([0x95, 0x5c]), Buffer.from('" } }')]);
  const cwd = folderWith({ "docfx.json": bytes });
  await expect(loadSettings({ cwd })).rejects.toThrow(/not JSON.*not valid Unicode/);
  expect((await loadSettings({ cwd, encoding: "shift_jis" })).out).toBe(join(cwd, "表"));
});
