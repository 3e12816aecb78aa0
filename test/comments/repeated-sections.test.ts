import fc from "fast-check";
import { expect, test } from "vitest";
import { parseXml } from "../../src/comments/parse-xml.ts";
import { createRepeatedSections } from "../../src/comments/repeated-sections.ts";

const START = { file: "A.cs", line: 10, column: 8 };
const PIECES = [
  ...["summary", "param", "remarks", "para", "br"].flatMap((name) => [`<${name}>`, `</${name}>`, `<${name} />`]),
  ...['<param name="a">', '<see cref="A"/>', "<inheritdoc/>", "<![CDATA[", "]]>", "<!--", "-->"],
  ...["<summary>Bakes.</summary>", '<param name="a">A <c>b</c></param>', "text", "\n", "&", "&lt;", "<"],
];

const withoutPlaces = (nodes) => JSON.stringify(nodes, (key, value) => (key === "place" ? undefined : value));

test("a comment reads the same, and has the same fault, whether or not its sections were met before", () => {
  const known = createRepeatedSections();
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES)), (pieces) => {
      const [alone, shared] = [parseXml(pieces.join(""), START), parseXml(pieces.join(""), START, known)];
      expect(withoutPlaces(shared.nodes)).toBe(withoutPlaces(alone.nodes));
      expect(shared.problem).toEqual(alone.problem);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("a repeated section is one object, but one with a cref is its own and keeps its place", () => {
  const known = createRepeatedSections();
  const xml = '<summary>Bakes.</summary>\n<returns>A <see cref="Loaf"/></returns>';
  const [first, second] = [10, 20].map((line) => parseXml(xml, { ...START, line }, known).nodes);
  expect(second[0]).toBe(first[0]);
  expect(second[2].children[1].place).toEqual({ file: "A.cs", line: 21, column: 19 });
});
