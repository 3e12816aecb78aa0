import { expect, test } from "vitest";
import { oven, pageOf } from "../../comments/pages.ts";
import { planSources } from "../../support/site.ts";

const remarks = (text) => oven(`<remarks>\n${text}\n</remarks>`);
const GUIDE = "---\nuid: firing\n---\n# Firing guide\n\n## Cooling\n\nSlowly.";

test("a comment's pictures are copied, and a missing one is reported at its line", async () => {
  const { html, markdown, files, warnings } = await pageOf({
    "src/Oven.cs": remarks(
      '![shelf](../docs/img/shelf.png)\n<img src="door.png" alt="door"/>\n<img src="missing.png" alt="gone"/>\n\n![lost](lost.png) ![far](https://a.example/b.png)',
    ),
    "src/door.png": "door",
    "docs/img/shelf.png": "shelf",
  });
  expect(html).toMatch(/src="..\/docs\/img\/shelf.png".*src="..\/src\/door.png".*gone/s);
  expect(html).toContain('src="https://a.example/b.png" loading="lazy" referrerpolicy="no-referrer"');
  expect(markdown).toContain("![door](../src/door.png)");
  expect([files["docs/img/shelf.png"], files["src/door.png"]]).toEqual(["shelf", "door"]);
  expect(warnings).toEqual([
    expect.stringMatching(/^Oven.cs:4 broken-link.*missing.png/),
    expect.stringMatching(/^Oven.cs:6 broken-link.*lost.png/),
  ]);
});

test("a picture that is inherited from a hidden member is copied", async () => {
  const source = `internal interface IHot {\n/// <summary>![a](a.png)</summary>\nvoid Fire(); }
    public class Oven : IHot { public void Fire() { } }`;
  const { html, files } = await pageOf({ "Oven.cs": source, "a.png": "a" });
  expect(html).toContain('src="../a.png"');
  expect(files["a.png"]).toBe("a");
});

test("a comment links to guides by path and by uid, in HTML and in Markdown", async () => {
  const text =
    '[one](../docs/firing.md#cooling) <see href="../docs/firing.md"/> [three](xref:firing) <a href="xref:firing">four</a> [five](xref:Oven)';
  const { html, markdown, warnings } = await pageOf({ "src/Oven.cs": remarks(text), "docs/firing.md": GUIDE });
  const links = [...html.matchAll(/href="..\/docs\/firing.html(#cooling)?">([^<]*)/g)].map(([, , label]) => label);
  expect(links).toEqual(["one", "Firing guide", "three", "four"]);
  expect(html).toMatch(/<a href="[^"]*">five/);
  expect(markdown).toContain("[one](../docs/firing.md#cooling)");
  expect(warnings).toEqual([]);
});

test("in a DocFX site, a comment's paths also start from the API's folder and from ~", async () => {
  const config = {
    metadata: [{ src: [{ src: "../src", files: ["*.cs"] }], dest: "api" }],
    build: { content: [{ files: ["*.md", "guide/*.md", "api/*.yml"] }], resource: [{ files: ["images/**"] }] },
  };
  const text =
    "[one](../guide/firing.md), [two](~/guide/firing.md#cooling), [three](xref:firing) and [gone](~/guide/none.md).\n\n![shelf](~/images/shelf.png)";
  const sources = {
    "src/Oven.cs": remarks(text),
    "doc/docfx.json": JSON.stringify(config),
    "doc/index.md": "# Home",
    "doc/guide/firing.md": GUIDE,
    "doc/images/shelf.png": "shelf",
    ".git/HEAD": "",
  };
  const { html, warnings } = await pageOf(sources, "Oven", { input: "doc/docfx.json" });
  expect(html).toMatch(/guide\/firing.html">one.*firing.html#cooling">two.*firing.html">three<\/a> and gone/);
  expect(html).toContain('src="../images/shelf.png"');
  expect(warnings).toEqual([expect.stringMatching(/broken-link.*none.md/)]);
});

test("brackets in SQL are no link, and an href that leads nowhere is text with a warning", async () => {
  const { html, warnings } = await pageOf(
    remarks('INSERT INTO [orders]([total]) VALUES(1), [a](b). See <see href="Writer"/>.'),
  );
  expect(html).toContain("<p>INSERT INTO [orders]([total]) VALUES(1), [a](b). See Writer.</p>");
  expect(warnings).toEqual([expect.stringMatching(/broken-link.*'Writer'/)]);
});

test("formulas are drawn, and prices and interpolation stay text", async () => {
  const text =
    'Loses \\[ k_{a} \\] a second, where $k = a * b$ and \\(x_i\\). It is $5 or $6, as $"{a}" says. :tada:\n\n```math\na^2\n```';
  const { html, markdown, words, warnings } = await pageOf(remarks(text));
  expect([...html.matchAll(/alttext="([^"]*)"/g)].map(([, tex]) => tex)).toEqual(["k_{a}", "k = a * b", "x_i", "a^2"]);
  expect(words).toContain('It is $5 or $6, as $"{a}" says. 🎉');
  expect(markdown).toContain("```math\nk_{a}\n```\n\na second, where $`k = a * b`$ and $`x_i`$.");
  expect(warnings).toEqual([]);
});

test.each([
  "```mermaid\nflowchart LR\n  Cold --> Hot\n```",
  '<code lang="mermaid">\nflowchart LR\n  Cold --> Hot\n</code>',
])("the diagram %j is drawn, and stays Mermaid in Markdown", async (text) => {
  const { html, markdown, warnings } = await pageOf(remarks(text));
  expect(html).toMatch(/<figure class="mermaid".*<svg.*Hot/s);
  expect(markdown).toContain("```mermaid\nflowchart LR\n  Cold --> Hot\n```");
  expect(warnings).toEqual([]);
});

test("a formula or a diagram that cannot be drawn is reported, and its source is shown", async () => {
  const { words, warnings } = await pageOf(remarks("Is $\\nosuch{a}$.\n\n```mermaid\npie\n```"));
  expect(words).toContain("Is \\nosuch{a}. pie");
  expect(warnings).toEqual([
    expect.stringMatching(/^Code.cs:2 undrawn-formula/),
    expect.stringMatching(/^Code.cs:4 undrawn-diagram/),
  ]);
});

test("an indented block is code, unless it is a list or part of one", async () => {
  const text =
    "Such as:\n\n    ramp {\n      to: 600\n    }\n\nIt prints:\n\n    Key   Value\n    ---   -----\n\nSteps:\n\n    - one\n    - two";
  const { files } = await planSources(remarks(text));
  const html = files["api/Oven.html"];
  expect([...html.matchAll(/language-text">([^<]*)/g)].map(([, code]) => code)).toEqual([
    "ramp {\n  to: 600\n}",
    "Key   Value\n---   -----",
  ]);
  expect(html).toContain("<li>two</li>");
});
