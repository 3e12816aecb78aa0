import { expect, test } from "vitest";
import { highlight } from "../../src/markdown/highlight.ts";
import { markdownParser, parseRawHtml, sanitize, toHast, toHtml } from "../../src/markdown/processor.ts";

async function htmlOf(text, trustHtml = false) {
  return toHtml(sanitize(await parseRawHtml(toHast(markdownParser.parse(text))), { trustHtml }));
}

test("HTML keeps its harmless elements and anchors, and loses scripts, styles and handlers", async () => {
  const text = '<a name="top"></a><kbd onclick="x()">K</kbd><script>x()</script><style>p{}</style> [a](javascript:x)';
  expect(await htmlOf(text)).toBe('<p><a name="top"></a><kbd>K</kbd> <a>a</a></p>');
});

test("trusted HTML stays as written", async () => {
  expect(await htmlOf('<div class="wide" style="color:red">x</div>', true)).toBe(
    '<div class="wide" style="color:red">x</div>',
  );
});

test("C# is highlighted under any of its names, with its calls and created types", () => {
  const html = toHtml({ type: "root", children: highlight("var dome = new Dome(); dome.Open<int>();", "C#") });
  expect(html).toContain('<span class="hljs-keyword">var</span>');
  expect(html).toContain('<span class="hljs-title class_">Dome</span>');
  expect(html).toContain('<span class="hljs-title function_">Open</span>');
});

test("code in an unknown language stays text", () => {
  expect(highlight("<b>", "klingon")).toEqual([{ type: "text", value: "<b>" }]);
});
