import { expect, test } from "vitest";
import { readGuideFiles, textIn } from "../support/guides.ts";

async function read(markdown, markdigExtensions = [], { alerts, files, ...options } = {}) {
  const build = { content: "a.md", markdownEngineProperties: { markdigExtensions, alerts } };
  const docfx = { metadata: { src: "*.cs" }, build };
  const site = await readGuideFiles({ "docfx.json": JSON.stringify(docfx), "a.md": markdown, ...files }, options);
  const html = site.html["a.html"]
    .replace(/^<h1>A<\/h1>|<a class="heading-anchor".*?<\/a>| data-authored(="")?/g, "")
    .replace(/>\n+</g, "><")
    .trim();
  return { ...site, html, ids: site.guides.pages[0].sections.flatMap(({ id }) => id ?? []) };
}

const htmlOf = async (...args) => (await read(...args)).html;
const rowsIn = (html) => html.match(/<tr>.*?<\/tr>/gs).map((row) => row.match(/<t[hd]\b.*?<\/t[hd]>/gs).map(textIn));

test("a heading's anchor has its pictures' descriptions, and not its xrefs or emoji", async () => {
  const headings = ["<xref:Code> type", "![Star](https://pictures.example/s.png) Offers", ":warning: Limits", "?", "?"];
  const { ids, html } = await read(headings.map((heading) => `## ${heading}`).join("\n"));
  expect(ids).toEqual(["-type", "star-offers", "-limits", "section", "section-1"]);
  expect(html).toContain('<img alt="Star" src="https://pictures.example/s.png"');
  expect(html).toContain("⚠️ Limits");
  expect((await read("## 1. Größe in .NET 8.0!", ["autoidentifiers"])).ids).toEqual(["grosse-in.net-8.0"]);
});

test("a table's rows may differ in length, and a pipe in code parts no cells", async () => {
  expect(rowsIn(await htmlOf("Before\n| A | B |\n|---|\n| `x|y` | [r] | 3 |\n\n[r]: https://r.example"))).toEqual([
    ["A", "B", ""],
    ["x|y", "r", "3"],
  ]);
  expect(rowsIn(await htmlOf("> - A | B\n>   --|--\n>   1 | 2 | 3"))[1]).toEqual(["1", "2", "3"]);
});

test("a fault in a table that was read again is reported at its own line", async () => {
  const { problems } = await read("# T\n\n| A |\n|---|---|\n| [x](gone.md) |");
  expect(problems).toEqual([expect.stringMatching(/^a.md:5 broken-link/)]);
});

test("attributes go to the element before them, to their block, or to the block below", async () => {
  const markdown = `See [the limit](#maxItems){.big target=_blank} of {name} and \`{.code}\`.

## Item limit{ #maxItems }

{.compact}
| A |
|---|

\`\`\`js {#sample}
1
\`\`\``;
  const { html, problems } = await read(markdown, ["attributes"]);
  expect(problems).toEqual([]);
  expect(html).toContain('<a href="#maxItems" target="_blank" class="big">the limit</a> of {name} and <code>{.code}');
  expect(html).toContain('<h2 id="maxItems">Item limit</h2>');
  expect(html).toContain('<table class="compact">');
  expect(html).toContain('<code class="language-js" id="sample">');
  expect(await htmlOf("## Limit {#x}")).toContain("Limit {#x}");
});

test("attributes cannot bring script into a page that is not trusted", async () => {
  const html = await htmlOf("[a](https://a.example){onclick=run() href=javascript:run()}", ["attributes"], {
    trustHtml: false,
  });
  expect(html).not.toContain("run()");
});

test("a grid table has a head, cells of several lines, and spans", async () => {
  const html = await htmlOf(
    `+-------+-----:+
| Name  | Size |
+=======+======+
| - a   | 1    |
| - b   |      |
+       +------+
|       | 2    |
+-------+------+
| Both columns |
+--------------+`,
    ["gridtables"],
  );
  expect(rowsIn(html)).toEqual([["Name", "Size"], ["ab", "1"], ["2"], ["Both columns"]]);
  expect(html).toMatch(/<th align="right">Size.*<td rowspan="2"><ul>.*<td colspan="2">/);
});

test("a video of another site is a frame, or a link where HTML is not trusted", async () => {
  const markdown =
    '> [!Video https://youtu.be/abc?t=5]\n\n![Talk](https://vimeo.com/42)\n\n:::video source="http://v.example/1":::';
  expect([...(await htmlOf(markdown)).matchAll(/<iframe[^>]* src="([^"]*)"/g)].map(([, url]) => url)).toEqual([
    "https://www.youtube-nocookie.com/embed/abc?start=5",
    "https://player.vimeo.com/video/42",
    "https://v.example/1",
  ]);
  expect(await htmlOf(markdown, [], { trustHtml: false })).toContain('<a href="https://vimeo.com/42">Talk</a>');
});

test("directives make pictures, columns and zones, however they are indented", async () => {
  const markdown = `:::image type="content" source="a.png" alt-text="Dome" lightbox="a.png":::
Use :::no-loc text="dotnet"::: now.
::: zone pivot="linux"
:::row:::
    :::column span="2":::
        **Left**
    :::column-end:::
:::row-end:::
::: zone-end
After`;
  const { html, problems } = await read(markdown, [], { files: { "a.png": "" } });
  expect(problems).toEqual([]);
  expect(html).toBe(
    '<p><a href="/a.png"><img alt="Dome" src="/a.png"></a></p><p>Use dotnet now.</p>' +
      '<div><div class="csdoc-row"><div style="--span: 2"><p><strong>Left</strong></p></div></div></div><p>After</p>',
  );
});

test("each alert in one quote is its own, and a site may name more kinds", async () => {
  const markdown = '> [!NOTE]\n> One\n> [!TODO]\n> Two\n> [!div class="wide"]\n> Three';
  expect(await htmlOf(markdown, [], { alerts: { TODO: "alert alert-secondary" } })).toMatch(
    /alert-note.*One<\/p><\/div><div class="alert alert-secondary"><p class="alert-title">TODO<\/p><p>Two<\/p><\/div><div class="wide"><p>Three/,
  );
});

test("a line of spaces does not end a block of HTML", async () => {
  expect(await htmlOf("<div>\n  \n    <b>Deep</b>\n</div>")).not.toContain("<pre");
});

test("layout that is indented inside an open div is HTML, and elsewhere a sample", async () => {
  expect(await htmlOf("<div>\n\n    <p>Deep</p>\n\n</div>")).toBe("<div><p>Deep</p></div>");
  expect(await htmlOf("<div></div>\n\n    <p>Deep</p>")).toContain("<pre");
});

test("what only GitHub links or ticks stays text", async () => {
  const html = await htmlOf("- [x] me@dome.example http://localhost:80 https://dome.example");
  expect(html).toContain('[x] me@dome.example http://localhost:80 <a href="https://dome.example">');
});

test.each([
  [
    "emphasisextras",
    "H~2~O 2^8^ ++new *one*++ ==hot== ~~old~~ a == b",
    "H<sub>2</sub>O 2<sup>8</sup> <ins>new <em>one</em></ins> <mark>hot</mark> <del>old</del> a == b",
  ],
  ["citations", '""Dune""', "<cite>Dune</cite>"],
  ["customcontainers", ":::tip\nA ::b::\n:::", '<div class="tip"><p>A <span>b</span></p></div>'],
  ["figures", "^^^\nBody\n^^^ The *end*", "<figure><p>Body</p><figcaption>The <em>end</em></figcaption></figure>"],
  ["footers", "^^ Signed", "<footer>Signed</footer>"],
  ["abbreviations", "*[RA]: Right ascension\nRA, not RAM", '<abbr title="Right ascension">RA</abbr>, not RAM'],
  [
    "definitionlists",
    "Dome\n:   A roof\n\nPier\n:   A post",
    "<dl><dt>Dome</dt><dd>A roof</dd><dt>Pier</dt><dd>A post</dd></dl>",
  ],
  ["listextras", "b. Two\nc. Three", '<ol start="2" type="a"><li>Two</li><li>Three</li></ol>'],
  ["tasklists", "- [x] Done", 'type="checkbox"'],
  ["footnotes", "A[^1]\n\n[^1]: Note", 'class="footnotes"'],
  ["hardlinebreak", "One\nTwo", "One<br>"],
  ["smartypants", '"Wait" -- now...', "“Wait” – now…"],
  ["emojis", "Done :)", "Done 😃"],
  ["nofollowlinks", "[a](https://a.example)", 'rel="nofollow"'],
  ["nohtml", "<b>x</b>", "&#x3C;b>x"],
])("%s applies only where the config names it", async (name, markdown, expected) => {
  expect(await htmlOf(markdown, [name])).toContain(expected);
  expect(await htmlOf(markdown)).not.toContain(expected);
});

test("an emoji code whose colon is escaped stays text", async () => {
  const html = await htmlOf(String.raw`:wave: is \:wave\: or \:wave:, and \\:wave: a\: b`);
  expect(html.replace(/<[^>]*>/g, "")).toBe(String.raw`👋 is :wave: or :wave:, and \👋 a: b`);
});

test("advanced names several extensions, and an unknown name gets a warning", async () => {
  const { html, problems } = await read("==x== {.y}", ["Advanced", "globalization"]);
  expect(html).toBe('<p class="y"><mark>x</mark></p>');
  expect(problems).toEqual([expect.stringContaining("names 'globalization', which csdoc does not have")]);
});
