import fc from "fast-check";
import { expect, test } from "vitest";
import { parseXml } from "../../../src/comments/parse-xml.ts";
import { createHtmlPrinter } from "../../../src/markdown/prose/html.ts";
import { markdownBlocks, mayBeMarkdown, plainBlocks } from "../../../src/markdown/prose/markdown.ts";
import { fragment, markup } from "../../../src/markdown/prose/markup.ts";
import { createProse } from "../../../src/markdown/prose/prose.ts";
import { slot } from "../../../src/markdown/prose/slots.ts";
import { plainText } from "../../../src/model/doc/text.ts";

const links = { toSymbol: () => undefined, isPageOf: () => false, toPath: (path) => path, toSource: () => undefined };
const nodesOf = (xml) => parseXml(xml, { file: "A.cs", line: 1, column: 1 }).nodes;
const respell = (html) => html.replaceAll("&#x3C;", "&lt;").replaceAll("&#x26;", "&amp;").replaceAll("&gt;", ">");

async function render(xml, trustHtml = false) {
  const prose = createProse(
    { trustHtml, apiPath: "" },
    { targetOf: ({ written }) => ({ kind: "path", path: written }) },
  );
  return respell(prose.block(nodesOf(xml), links)).replaceAll(">\n<", "><");
}
const withoutSpans = (html) => html.replace(/<\/?span[^>]*>/g, "");

test.each([
  ["One.\n\n Two.", "<p>One.</p><p>Two.</p>"],
  ["One.\n        <para>\n        Two *b*.\n        </para>", "<p>One.</p><p>Two <em>b</em>.</p>"],
  ["<c>a*b*</c> <see langword='null'/>", "<p><code>a*b*</code> <code>null</code></p>"],
  ["<paramref name='x'/>", '<p><code class="paramref">x</code></p>'],
  ["<see cref='T:A.Box{T}'/>", "<p><code>A.Box&lt;T></code></p>"],
  ["<see href='https://a.example/?a&amp;b'>A</see>", '<p><a href="https://a.example/?a&amp;b">A</a></p>'],
  ["Gives <code>null</code> here.", "<p>Gives <code>null</code> here.</p>"],
  ["A <blink>kept *word*</blink>.", "<p>A kept <em>word</em>.</p>"],
  ["<b>a</b><br/>b", "<p><b>a</b><br>b</p>"],
  [
    "<list type='number'><item>a</item> <item><description>b</description></item></list>",
    "<ol><li>a</li><li>b</li></ol>",
  ],
  ["<list><item><term>a</term><description>b</description></item></list>", "<ul><li><strong>a</strong> – b</li></ul>"],
  [
    "<list type='table'><listheader><term>A</term><description>B</description></listheader><item><term>&gt; 0</term><description>- 1</description></item></list>",
    '<div class="table-scroll" tabindex="0"><table><thead><tr><th>A</th><th>B</th></tr></thead><tbody><tr><td>> 0</td><td>- 1</td></tr></tbody></table></div>',
  ],
  [
    "<table><tr><td colspan='2'>a</td></tr></table>",
    '<div class="table-scroll" tabindex="0"><table><tr><td colspan="2">a</td></tr></table></div>',
  ],
  [
    "<note type='caution'>Hot.</note>",
    '<div class="alert alert-caution" role="note"><p class="alert-title">Caution</p><p>Hot.</p></div>',
  ],
])("the tags in %j are rendered", async (xml, html) => {
  expect(await render(xml)).toBe(html);
});

test.each([
  ["**Never <see langword='null'/> here**", "<p><strong>Never <code>null</code> here</strong></p>"],
  ["Kinds:\n - <c>a</c>\n - b", "<p>Kinds:</p><ul><li><code>a</code></li><li>b</li></ul>"],
  ["[<c>A</c>](https://a.example)", '<p><a href="https://a.example"><code>A</code></a></p>'],
  ["See https://a.example/a_b.", '<p>See <a href="https://a.example/a_b">https://a.example/a_b</a>.</p>'],
  ["`List&lt;T&gt;` and `a\\b`", "<p><code>List&lt;T></code> and <code>a\\b</code></p>"],
  ["\n ## Use\n Often.", '<p class="prose-heading"><strong>Use</strong></p><p>Often.</p>'],
  [
    "\n &gt; [!TIP]\n &gt; Oil it.",
    '<div class="alert alert-tip" role="note"><p class="alert-title">Tip</p><p>Oil it.</p></div>',
  ],
  ["*a*\n\n         indented", "<p><em>a</em></p><p>indented</p>"],
])("the Markdown in %j is rendered", async (xml, html) => {
  expect(await render(xml)).toBe(html);
});

test.each([
  "a * b * c",
  "2*x*y",
  "snake_case_name and _field",
  "List&lt;T> and &lt;b> and &lt;my:Tag>",
  "&amp;copy;",
  "*.cs, *.* and */*",
  "\\\\server\\share and \\.",
  "handlers[0](x)",
  "[0]: first",
  "# of items",
  "1. January",
  "A sentence that wraps\n- before its dash.",
])("%s stays as typed", async (text) => {
  expect(await render(text)).toBe(`<p>${text}</p>`);
  expect(await render(`${text} *a*`)).toBe(`<p>${text} <em>a</em></p>`);
});

test("code is verbatim without its common indent, and highlighted", async () => {
  const html = await render("<code>\n    if (a &lt; *b*)\n\n        <see cref='Run'/>();\n    </code>");
  expect(html).toContain('<span class="hljs-keyword">if</span>');
  expect(withoutSpans(html)).toBe(
    '<pre tabindex="0"><code class="language-csharp">if (a &lt; *b*)\n\n    Run();</code></pre>',
  );
});

test("tags in code that are no doc tags are part of the code", async () => {
  expect(withoutSpans(await render('<code><Item a="1"/></code>'))).toBe(
    '<pre tabindex="0"><code class="language-xml">&lt;Item a="1" /></code></pre>',
  );
});

test("a fence is highlighted, and keeps the elements in it", async () => {
  const html = await render("\n ```cs\n var a = <c>b</c>;\n ```\n");
  expect(html).toContain('<span class="hljs-keyword">var</span>');
  expect(withoutSpans(html)).toBe(
    '<pre tabindex="0"><code class="language-csharp">var a = <code>b</code>;</code></pre>',
  );
});

test.each([
  ["<a href='javascript:alert(1)'>a</a>", "<p>a</p>"],
  ["<see href=' JaVa&#9;Script:alert(1)'>a</see>", "<p>a</p>"],
  ["[a](javascript:alert(1))", "<p><span>a</span></p>"],
  ["<img src='a.png' onerror='alert(1)'/>", '<p><img alt="" src="a.png"></p>'],
  ["<script>alert(1)</script>", "<p>alert(1)</p>"],
  ["<![CDATA[<script>*a*</script>]]>", "<p>&lt;script><em>a</em>&lt;/script></p>"],
  [`[a](b.md "t<c>x</c>")`, '<p><a href="b.md" title="t">a</a></p>'],
  [`<code lang='"&gt;&lt;b'>a</code>`, '<pre tabindex="0"><code class="language-b">a</code></pre>'],
])("%s cannot run anything", async (xml, html) => {
  expect(await render(xml)).toBe(html);
});

test("trusted HTML keeps its tags and attributes", async () => {
  expect(await render("<video src='a.mp4' style='width:9em'></video>", true)).toBe(
    '<p><video controls preload="metadata" src="a.mp4" style="width:9em"></video></p>',
  );
});

test("Markdown nested without end is shown as typed", async () => {
  expect(await render(`a\n${"&gt; ".repeat(10_000)}b`)).toContain("> > b");
});

const LONG = "word ".repeat(50).trim();

test.each([
  ["One thing. Two things.", "One thing. Two things."],
  [`One thing. Two things! Three ${LONG}.`, "One thing. Two things! …"],
  [`Takes a <c>Star</c>. Then ${LONG}.`, "Takes a <code>Star</code>. …"],
  [`One ${LONG}. Two things. Three things.`, `One ${LONG}. …`],
  [`Any star, e.g. Vega, ${LONG}.`, `Any star, e.g. Vega, ${LONG}.`],
  [`<b>One thing. Two things</b> ${LONG}.`, `<b>One thing. Two things</b> ${LONG}.`],
  [`星です。${"星".repeat(250)}。`, "星です。 …"],
])("the inline form of a long paragraph is its first whole sentences: %#", (xml, expected) => {
  expect(createProse({ trustHtml: false, apiPath: "" }).inline(nodesOf(xml), links)).toBe(expected);
});

test("the inline form is the first paragraph", async () => {
  const prose = createProse({ trustHtml: false, apiPath: "" });
  expect(prose.inline(nodesOf("\n <para>One <c>a</c>.</para><para>Two.</para>"), links)).toBe("One <code>a</code>.");
});

test("plain text has no markup", () => {
  const xml = "\n A `b` <see langword='null'/>,\n <c>*c*</c><para><paramref name='d'/></para>e";
  expect(plainText(nodesOf(xml))).toBe("A b null, *c* d e");
});

test("text that skips the Markdown parser comes out as the parser would give it", () => {
  const pieces = [..."ab1 \n\t.,:;!#&<>()[]\\_-+=|~'\"/é", "  ", "\n\n", "\n    ", "&amp;", "<b>", slot(3)];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(""));
  const slots = [[], [], [], [markup("b", ["slot"])]];
  const print = createHtmlPrinter();
  const spell = ({ content, isParagraph }) => ({ html: respell(print(content)), isParagraph });
  const fill = ({ nodes, isParagraph }) => ({ content: [fragment(nodes, slots)], isParagraph });
  const property = fc.property(texts, (text) => {
    fc.pre(!mayBeMarkdown(text));
    expect(plainBlocks(text, slots).map(spell)).toEqual(
      markdownBlocks(text, { trustHtml: false }).map(fill).map(spell),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
