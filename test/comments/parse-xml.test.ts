import fc from "fast-check";
import { expect, test } from "vitest";
import { parseXml } from "../../src/comments/parse-xml.ts";
import { allElements } from "../../src/model/doc/nodes.ts";
import { plainText } from "../../src/model/doc/text.ts";

const parse = (xml) => parseXml(xml, { file: "A.cs", line: 10, column: 8 });
const shape = (nodes) => nodes.map((n) => (n.kind === "text" ? n.text : `${n.name}(${shape(n.children)})`)).join("");

test("elements know their place in the file", () => {
  const { nodes, problem } = parse(` <summary>\n A <see cref='Box{T}' />.\n </summary>`);
  expect(problem).toBeUndefined();
  expect(allElements(nodes).map(({ name, attributes, place }) => [name, attributes, place.line, place.column])).toEqual(
    [
      ["summary", {}, 10, 9],
      ["see", { cref: "Box{T}" }, 11, 11],
    ],
  );
});

test("entities and CDATA are text, and XML comments are nothing", () => {
  const { nodes, problem } = parse("&lt;&#65;&#x1F600;&amp;lt;<![CDATA[<b>&amp;]]><!-- <i> -->.");
  expect(nodes).toEqual([{ kind: "text", text: "<A😀&lt;<b>&amp;." }]);
  expect(problem).toBeUndefined();
});

test.each([
  ["<summary>a < b && c</summary>", "summary(a < b && c)", "This '<' starts no tag.", 19],
  ["<summary>R&D &nbsp;</summary>", "summary(R&D &nbsp;)", "This '&' starts no entity that XML defines.", 18],
  ["<summary>A List<T> of it</summary>", "summary(A List<T> of it)", "<T> is never closed.", 23],
  ["<summary>a<param name='x'>b</param>", "summary(a)param(b)", "<summary> is never closed.", 8],
  ["<summary>a<summary>", "summary(a)summary()", "<summary> is never closed.", 8],
  ["<c>a <see cref='B'> b</c>", "c(a see() b)", "<see> is never closed.", 13],
  ["<ul><li>a<li>b</ul>", "ul(li(a)li(b))", "<li> is never closed.", 12],
  ["a<br>b<br>c", "abr()bbr()c", "<br> is never closed.", 9],
  ["<summary>a</para></summary>", "summary(a)", "</para> closes nothing.", 18],
  ["<param name=x>a</param>", "param(a)", "The value of 'name' has no quotes.", 8],
  ["<![CDATA[ a", "<![CDATA[ a", "This '<' starts no tag.", 8],
])("%s keeps its text, with one warning", (xml, expected, message, column) => {
  const { nodes, problem } = parse(xml);
  expect(shape(nodes)).toBe(expected);
  expect(problem).toMatchObject({ message, place: { line: 10, column } });
});

test("a declared entity is not expanded", () => {
  const { nodes } = parse(`<!DOCTYPE d [<!ENTITY e "boom">]><d>&e;</d>`);
  expect(plainText(nodes)).toContain("&e;");
  expect(plainText(nodes)).not.toContain("boom");
});

test("nesting past the limit is text", () => {
  const { nodes, problem } = parse(`${"<b>".repeat(20_000)}deep${"</b>".repeat(20_000)}`);
  expect(problem.message).toBe("Tags are nested more than 100 deep.");
  expect(plainText(nodes)).toContain("deep");
});

test("no arrangement of markup loses a word", () => {
  const pieces = ["<", ">", "&", "<b>", "</b>", "<T>", "</T>", "<summary>", "</summary>", "<br>", "<see/>", " word. "];
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30 }), (parts) => {
    const count = (text) => text.split("word").length;
    expect(count(plainText(parse(parts.join("")).nodes))).toBe(count(parts.join("")));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
