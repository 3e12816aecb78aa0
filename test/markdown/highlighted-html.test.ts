import fc from "fast-check";
import { toString as textOf } from "hast-util-to-string";
import { expect, test } from "vitest";
import { highlight } from "../../src/markdown/highlight.ts";
import { nodesOfHighlighted } from "../../src/markdown/highlighted-html.ts";

test("spans nest, and keep their classes", () => {
  const nodes = nodesOfHighlighted('<span class="language-css"><span class="hljs-title class_">a</span> &gt;</span> b');
  expect(nodes).toMatchObject([
    {
      properties: { className: ["css"] },
      children: [{ properties: { className: ["hljs-title", "class_"] }, children: [{ value: "a" }] }, { value: " >" }],
    },
    { value: " b" },
  ]);
});

test("highlighting keeps the code's text, even where it looks like the highlighter's own markup", () => {
  const piece = fc.constantFrom("<", ">", "&", '"', "'", "&lt;", "&amp;", '<span class="a">', "</span>", "new A", "\n");
  fc.assert(
    fc.property(fc.string({ unit: piece }), fc.constantFrom("csharp", "xml"), (code, language) => {
      expect(textOf({ type: "root", children: highlight(code, language) })).toBe(code);
    }),
  );
});
