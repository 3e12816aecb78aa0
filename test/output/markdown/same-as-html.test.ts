import fc from "fast-check";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { expect, test } from "vitest";
import { oven, pageOf, wordsIn } from "../../comments/pages.ts";
import { planSources, siteOf } from "../../support/site.ts";

const table = (cell) =>
  `<list type="table"><listheader><term>Mode</term></listheader><item><term>${cell}</term></item></list>`;

test.each([
  [
    table("<para>First part</para><para>Second<br/>part</para>"),
    "| Mode |\n| - |\n| First part<br><br>Second<br>part |",
  ],
  [
    table('Needs <see cref="Oven"/>:<list><item>gloves</item></list><code>\na\n\nb\n</code>'),
    /^<table>.*<a href="Oven.md">.*<ul><li>gloves<\/li><\/ul>.*<pre><code>a&#10;&#10;b<\/code><\/pre>.*<\/table>$/m,
  ],
  ["<table><caption>Sizes</caption><tr><td>a</td></tr></table>", /Sizes\n\n\|.*\n\| - \|\n\| a \|/],
  ["2<sup>10</sup> of H<sub>2</sub>O", "2<sup>10</sup> of H<sub>2</sub>O"],
  ['<note type="caution">Hot.</note>', "> [!CAUTION]\n>\n> Hot."],
  ['<note type="inherit">Call it.</note>', "> [!NOTE]\n>\n> **Note to inheritors**\n>\n> Call it."],
  ["<details><summary>More</summary>Hot.</details>", "<details><summary>More</summary>\n\nHot.\n\n</details>"],
])("the Markdown of %s says what its HTML says", async (xml, expected) => {
  expect((await pageOf(oven(`<remarks>${xml}</remarks>`))).markdown).toMatch(expected);
});

const LIBRARY = {
  "Oven.cs": oven('<summary>An "oven": see [how](docs/firing.md).</summary>'),
  "README.md": "# Kiln\n\nRead [this](docs/firing.md#cooling). ![logo](logo.png)",
  "docs/firing.md":
    "# Firing\n\n## Cooling\n\n> [!TIP]\n> Wait $t^2$ for the [oven](xref:Oven).[^1]\n\n[^1]: Or longer.",
  "logo.png": "logo",
};

test("guides are written as Markdown too, with their pictures, and llms.txt lists them", async () => {
  const files = await siteOf(LIBRARY, { format: ["markdown"] });
  expect(files["index.md"]).toBe("# Kiln\n\nRead [this](docs/firing.md#cooling). ![logo](logo.png)\n");
  expect(files["docs/firing.md"]).toContain(
    "## Cooling\n\n> [!TIP]\n>\n> Wait $`t^2`$ for the [oven](../api/Oven.md).",
  );
  expect(files["docs/firing.md"]).toMatch(/\(#user-content-fn-1\).*<a id="user-content-fn-1">.*Or longer/s);
  expect(files["logo.png"]).toBe("logo");
  expect(files["llms.txt"]).toMatch(/## Guides\n\n- \[Kiln]\(index.md\).*\n- \[Firing]\(docs\/firing.md\)/);
});

test("llms.txt and llms-full.txt have the guides in the sidebar's order, and then those that it lacks", async () => {
  const guides = { "docs/a.md": "# Ash", "docs/b.md": "# Bisque", "docs/c.md": "# Clay" };
  const sources = { "Oven.cs": "public class Oven { }", "mkdocs.yml": "nav: [c.md, b.md]", ...guides };
  const files = await siteOf(sources, { format: ["markdown"] });
  for (const name of ["llms.txt", "llms-full.txt"]) {
    expect(files[name].match(/Ash|Bisque|Clay/g)).toEqual(["Clay", "Bisque", "Ash"]);
  }
});

test("llms-full.txt has every page, with links that hold from the site's root", async () => {
  const files = await siteOf(LIBRARY, { format: ["markdown"], baseUrl: "https://a.example/kiln" });
  const full = files["llms-full.txt"];
  expect(full).toMatch(/^# Kiln\n.*\n# Firing\n.*\n# Oven class\n/s);
  expect(full).toContain("[how](https://a.example/kiln/docs/firing.md)");
  expect(full).toContain("![logo](https://a.example/kiln/logo.png)");
});

test("front matter is written if it is asked for", async () => {
  const files = await siteOf(LIBRARY, { format: ["markdown"], frontMatter: true });
  expect(files["api/Oven.md"]).toMatch(
    /^---\ntitle: "Oven"\ndescription: "An \\"oven\\": see .*"\nuid: "Oven"\n---\n\n# Oven/,
  );
  expect(files["docs/firing.md"]).toMatch(/^---\ntitle: "Firing"\n/);
});

// In these forms, `W` becomes a word that occurs nowhere else, `I` some inline form and `B` some block.
const COMMENT = {
  I: [
    "W",
    "W I",
    "**W**",
    "`W`",
    "<b>I</b>",
    "<c>W</c>",
    "W<sup>W</sup>",
    "W<br/>W",
    "<u>W</u>",
    "<own>I</own>",
    "[W](https://a.example/)",
    "[W](W.md)",
    "[W]([W])",
    "![W](W.png)",
    '<see href="W"/>',
    '<see cref="Oven">W</see>',
    '<see cref="W"/>',
    '<conceptualLink target="W"/>',
    "<token>W</token>",
    "<cite>W</cite>",
    "$\\text{W}$",
    "W | W",
    "List&lt;W&gt;",
    "<q>W</q>",
  ],
  B: [
    "I",
    "<para>B</para>",
    "B\n\nB",
    "\n- I\n- I\n",
    "I:\n\n    W\n\nI",
    "<code>\nW\n\nW\n</code>",
    '<code title="W">W</code>',
    "\n```\nW\n```\n",
    '<note title="W">B</note>',
    "<list><item><term>I</term><description>B</description></item></list>",
    '<list type="definition"><item><term>I</term><description>B</description></item></list>',
    '<list type="table"><listheader><own>I</own></listheader><item><term>B</term><description>B</description></item></list>',
    "<table><caption>I</caption><tr><td>B</td></tr></table>",
    "<details><summary>I</summary>B</details>",
    "<h2>I</h2>",
    "<blockquote>B</blockquote>",
    "<dl><dt>I</dt><dd>B</dd></dl>",
  ],
  top: [
    "<summary>B</summary>",
    "<Remarks>B</Remarks>",
    '<param name="x">B</param>',
    "<returns>B</returns>",
    "<example>B</example>",
    '<exception cref="Oven">B</exception>',
    '<own key="W">B</own>',
    "<threadsafety>B</threadsafety>",
    "<preliminary>B</preliminary>",
    '<event cref="Oven">B</event>',
    "<overloads><summary>B</summary><example>B</example></overloads>",
    '<revisionHistory><revision version="W" date="W">B</revision></revisionHistory>',
    "@brief I\n\nB\n@param x I\n@return I",
    "@note I\n@since W\n@deprecated I\n@see W",
    "\\details I\n\\code\nW<W>\n\\endcode\n\\par W\nI",
  ],
};
const GUIDE = {
  I: [
    "W",
    "W I",
    "**W**",
    "`W`",
    "W<sup>W</sup>",
    "<kbd>W</kbd>",
    "[W](https://a.example/)",
    "[W](W.md)",
    "![W](W.png)",
    "<xref:W>",
    "$\\text{W}$",
    "~~W~~",
    "W :tada:",
  ],
  B: [
    "I",
    "B\n\nB",
    "## I",
    "- I\n  - I",
    "1. I",
    "- [x] I",
    "> I",
    "> [!NOTE]\n> I",
    "```cs\nW\n```",
    "    W",
    "| I | I |\n|-|-|\n| I | I |",
    "<details><summary>W</summary>\n\nB\n\n</details>",
    "<table><tr><td>\n\nB\n\n</td></tr></table>",
    "$$\n\\text{W}\n$$",
    "```mermaid\nflowchart LR\n  W --> W\n```",
  ],
  top: ["# Guide\n\nB\n\nB"],
};

/** Expands a form. `choices` picks each form within it, and once they run out, the first is taken. */
function generate(forms, choices, words) {
  const pick = (list) => list[(choices.shift() ?? 0) % list.length];
  const expand = (form) =>
    form.replace(/\b[WIB]\b/g, (kind) => {
      if (kind !== "W") return expand(pick(forms[kind]));
      words.push(`word${words.length}x`);
      return words.at(-1);
    });
  return expand(pick(forms.top));
}

/** What a Markdown reader would show. */
function shownBy(markdown) {
  const pieces = [];
  visit(unified().use(remarkParse).use(remarkGfm).parse(markdown), (node) => {
    pieces.push(node.type === "html" ? wordsIn(node.value) : (node.value ?? node.alt ?? ""));
    // A reader drops the cells for which the header has no column.
    if (node.type === "table") for (const row of node.children) row.children.splice(node.align.length);
  });
  return pieces.join(" ");
}

test("each word of a comment or a guide is in the HTML and in the Markdown, or a diagnostic names it", async () => {
  const choices = fc.array(fc.nat(999), { minLength: 12, maxLength: 40 });
  const batch = fc.array(fc.tuple(choices, choices), { minLength: 25, maxLength: 25 });
  const property = fc.asyncProperty(batch, async (cases) => {
    const sources = { "Oven.cs": "public class Oven;" };
    const pages = cases.flatMap(([ofComment, ofGuide], index) => {
      const [commentWords, guideWords] = [[], []];
      const comment = generate(COMMENT, [...ofComment], commentWords).replace(/^/gm, "/// ");
      sources[`T${index}.cs`] = `public interface T${index} {\n${comment}\nint M(int x); }`;
      sources[`docs/g${index}.md`] = generate(GUIDE, [...ofGuide], guideWords);
      return [
        { file: `T${index}.cs`, path: `api/T${index}`, words: commentWords },
        { file: `g${index}.md`, path: `docs/g${index}`, words: guideWords },
      ];
    });
    const { files, diagnostics } = await planSources(sources, { format: ["html", "markdown"] });
    for (const { file, path, words } of pages) {
      const named = diagnostics
        .filter(({ place }) => place?.file.endsWith(file))
        .map(({ message }) => message)
        .join();
      const html = wordsIn(/<main.*<\/main>/s.exec(files[`${path}.html`])[0]);
      const markdown = shownBy(files[`${path}.md`]);
      const lost = words.filter((word) => !named.includes(word) && !(html.includes(word) && markdown.includes(word)));
      expect(lost, `${sources[file] ?? sources[`docs/${file}`]}\n\n${files[`${path}.md`]}`).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 18, numRuns: 8, endOnFailure: true });
}, 120_000);
