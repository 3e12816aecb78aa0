import { expect, test } from "vitest";
import { element, text } from "../../../src/markdown/elements.ts";
import { toHtml } from "../../../src/markdown/processor.ts";
import { linkedCode, wrapSpans } from "../../../src/markdown/samples/linked-code.ts";

const print = (children) => toHtml({ type: "root", children });

test("a span that crosses an element is wrapped piece by piece", () => {
  const nodes = [text("ab"), element("i", {}, [text("cd")]), text(""), text("efg")];
  const spans = [
    { start: 1, end: 5 },
    { start: 5, end: 6 },
  ];
  expect(print(wrapSpans(nodes, spans, (_, content) => element("b", {}, [content])))).toBe(
    "a<b>b</b><i><b>cd</b></i><b>e</b><b>f</b>g",
  );
});

test("offsets count the characters of the code, not of its HTML", () => {
  const uses = [
    { start: 6, end: 7, symbol: { kind: "class" } },
    { start: 8, end: 9, symbol: { kind: "field" } },
  ];
  const urlOf = ({ symbol }) => (symbol.kind === "class" ? "c.html" : undefined);
  expect(print(linkedCode("a<b&&(C.d)", uses, urlOf))).toBe(
    'a&#x3C;b&#x26;&#x26;(<a class="use type" href="c.html">C</a>.d)',
  );
});
