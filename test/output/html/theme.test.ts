import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../../src/package-files.ts";
import { attributes, select, texts } from "../../site/page.ts";
import { folderWith } from "../../support/folder.ts";
import { brokenLinksIn } from "../../support/links.ts";
import { planSources, siteOf } from "../../support/site.ts";

const CODE = { "Code.cs": "public interface IDome { void Open(); }" };
const PAGE = "api/IDome.html";
const PLACE_IN_LIST = '<p class="place">{{name}} {{@index}} {{@first}} {{@last}} {{@../index}} {{@root.title}}</p>';

/** The paths of the style sheets that the page loads, in order. */
function styles(files) {
  const hrefs = attributes(files[PAGE], "link", "href");
  return hrefs.filter((href) => href.endsWith(".css")).map((href) => href.replace("../", ""));
}

function textsIn(folder, pattern) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => pattern.test(path));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}

function withTemplates(templates) {
  const files = Object.entries(templates).map(([name, text]) => [`own/${name}.hbs`, text]);
  return planSources({ ...CODE, ...Object.fromEntries(files) }, { templates: "own" });
}

test("the title, logo, favicon, links and footer come from the settings", async () => {
  const files = await siteOf(
    { ...CODE, "my logo.svg": "<svg>logo</svg>", "icon.ico": "icon" },
    {
      title: "Atlas",
      logo: "my logo.svg",
      favicon: "icon.ico",
      links: [
        { text: "Chat", href: "https://example.org/chat" },
        { text: "Tree", href: "hierarchy.html" },
      ],
      footer: "**Ours**. [Home](index.html) <script>alert(1)</script> ![badge](https://example.org/badge.svg)",
    },
  );
  const page = files[PAGE];
  expect(texts(page, "title")).toContain("IDome · Atlas");
  expect(files[attributes(page, ".site-title img", "src")[0].slice(3)]).toBe("<svg>logo</svg>");
  expect(attributes(page, "link", "href")[0]).toMatch(/^\.\.\/assets\/favicon-\w+\.ico$/);
  expect(attributes(page, ".site-menu a", "href").slice(-2)).toEqual(["https://example.org/chat", "../hierarchy.html"]);
  expect(texts(page, ".site-footer strong")).toEqual(["Ours"]);
  expect(select(page, ".site-footer script")).toEqual([]);
  expect(attributes(page, ".site-footer img", "referrerpolicy")).toEqual(["no-referrer"]);
  expect(brokenLinksIn(files)).toEqual([]);
});

test("a missing logo is one warning, and the site is built without it", async () => {
  const { files, diagnostics } = await planSources(CODE, { logo: "logo.png" });
  expect(diagnostics.map((each) => each.message)).toEqual(["Cannot read 'logo.png': it does not exist."]);
  expect(select(files[PAGE], ".site-title img")).toEqual([]);
});

test("a repository's config cannot publish a file from outside it", async () => {
  const outside = folderWith({ "key.png": "not for the site", "theme.css": "not for the site" });
  const config = (keys) => ({ ...CODE, "csdoc.json": JSON.stringify(keys) });
  const { files, diagnostics } = await planSources(config({ logo: join(outside, "key.png") }));
  expect(diagnostics.map((each) => each.rule.name)).toEqual(["outside-repository"]);
  expect(Object.values(files).join()).not.toContain("not for the site");
  await expect(planSources(config({ theme: outside }))).rejects.toThrow('"theme" is outside the repository.');
});

test("the theme, the accent and extra styles load in that order", async () => {
  const files = await siteOf({ ...CODE, "a.css": "b { top: 0 }" }, { theme: "paper", accent: "teal", css: ["a.css"] });
  const [, theme, accent, extra] = styles(files).map((path) => files[path]);
  expect([theme, accent, extra]).toEqual([
    expect.stringContaining("serif"),
    ":root { --accent: teal; }\n",
    "b { top: 0 }",
  ]);
});

test("an asset's name changes with its content, and with nothing else", async () => {
  const named = async (css, title) => styles(await siteOf({ ...CODE, "a.css": css }, { css: ["a.css"], title }));
  const first = await named("b { top: 0 }", "One");
  expect(await named("b { top: 0 }", "Two")).toEqual(first);
  expect(await named("b { top: 1px }", "One")).toEqual([first[0], expect.not.stringContaining(first[1])]);
});

test("a theme's folder brings its files and templates, and the site's own templates win", async () => {
  const files = await siteOf(
    {
      ...CODE,
      "night/theme.css": "body { background: url(images/stars.png) }",
      "night/images/stars.png": "stars",
      "night/templates/partials/footer.hbs": "<footer>Night</footer>",
      "night/templates/partials/head.hbs": '<meta name="from" content="theme">',
      "own/partials/head.hbs": '<meta name="from" content="site">',
    },
    { theme: "./night", templates: "own" },
  );
  expect(files[styles(files)[1].replace("theme.css", "images/stars.png")]).toBe("stars");
  expect(texts(files[PAGE], "footer")).toEqual(["Night"]);
  expect(files[PAGE]).toContain('<meta name="from" content="site">');
  expect(Object.keys(files).filter((path) => path.endsWith(".hbs"))).toEqual([]);
});

test("an unknown theme names those that there are", async () => {
  await expect(planSources(CODE, { theme: "papyrus" })).rejects.toThrow("Choose default or paper");
});

test("a replacement can use a new partial and the one that it replaces", async () => {
  const { files, diagnostics } = await withTemplates({
    "partials/member": "{{> built-in/member}}{{> feedback}}",
    "partials/feedback": '<p class="feedback">Is {{code signature}} clear?</p>',
  });
  expect(diagnostics).toEqual([]);
  expect(texts(files[PAGE], ".member h3")).toEqual(["Open()"]);
  expect(texts(files[PAGE], ".feedback")).toEqual(["Is void Open() clear?"]);
});

test("a replacement can pass a built-in partial code or a number where that prints HTML", async () => {
  const { files } = await withTemplates({
    "partials/member": "{{> built-in/details returns=(code signature) value=5}}",
  });
  expect(texts(files[PAGE], ".members .details dd").slice(-2)).toEqual(["5", "void Open()"]);
});

test("a replacement knows its place in a list that a built-in template runs through", async () => {
  const { files } = await planSources(
    { "Code.cs": "public interface IDome { void A(); void B(); }", "own/partials/member.hbs": PLACE_IN_LIST },
    { templates: "own" },
  );
  expect(texts(files[PAGE], ".place")).toEqual(["A 0 true false 0 IDome", "B 1 false true 0 IDome"]);
});

test.each([
  ["example-project", "api/Observatory.Mount.html"],
  ["test/compatibility/releases/0.1.0/library", "hierarchy.html"],
])("the built-in templates print what Handlebars itself makes of them, for %s", async (folder, page) => {
  const example = textsIn(packageFile(folder), /\.(cs|csproj|md)$/);
  const copies = Object.entries(textsIn(packageFile("templates"), /\.hbs$/)).map(([path, text]) => [
    `own/${path}`,
    text.replace(/^ +/gm, ""),
  ]);
  const settings = {
    title: "A & B",
    baseUrl: "https://example.org/",
    footer: "By us",
    access: "private",
    sourcePages: true,
    define: ["CROWD"],
  };
  const builtIn = await planSources(example, settings);
  const copied = await planSources({ ...example, ...Object.fromEntries(copies) }, { ...settings, templates: "own" });
  expect(Object.keys(builtIn.files)).toContain(page);
  expect(copied.files).toEqual(builtIn.files);
});

test("a template that nothing uses is a warning with the name that was meant", async () => {
  const { diagnostics } = await withTemplates({ member: "x", "partials/sidebr": "x" });
  expect(diagnostics.map((each) => each.remedy)).toEqual([
    "Did you mean partials/member.hbs?",
    "Did you mean partials/sidebar.hbs?",
  ]);
});

test.each([
  ["\n{{#if title}}\n{{/each}}", "The template is not valid: if doesn't match each.", 2],
  ["\n\n{{title", "The template is not valid: Expecting", 3],
  ["\n{{shout title}}", "The template is not valid: there is no helper shout.", 2],
  ["\n{{#if title}}{{> facs}}{{/if}}", 'There is no partial "facs". Did you mean "facts"?', 2],
  ["{{> header}}", "The template includes itself without end.", undefined],
])("the mistake in %j is named with its place", async (text, message, line) => {
  const error = await withTemplates({ "partials/header": text }).catch((thrown) => thrown);
  expect(error.name).toBe("UsageError");
  expect(error.message).toContain(message);
  expect(error.place).toEqual({ file: expect.stringMatching(/header\.hbs$/), line });
});

test("a template cannot reach past its data", async () => {
  const { files } = await withTemplates({ type: "<p>[{{title.constructor}}{{lookup this 'constructor'}}]</p>" });
  expect(texts(files[PAGE], "main p")).toEqual(["[]"]);
});

test("a theme can be an installed package, which git ignores", async () => {
  const sources = { ...CODE, ".gitignore": "node_modules/", "node_modules/night/theme.css": "b { top: 0 }" };
  const files = await siteOf(sources, { theme: "./node_modules/night" });
  expect(files[styles(files)[1]]).toBe("b { top: 0 }");
});
