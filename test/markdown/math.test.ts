import { expect, test } from "vitest";
import { findFormulas } from "../../src/markdown/math/delimiters.ts";
import { readGuideFiles, textIn } from "../support/guides.ts";

const formulasIn = (html) => [...html.matchAll(/<math[^>]* alttext="([^"]*)"/g)].map(([, tex]) => textIn(tex));

async function guideWith(markdown) {
  const { html, problems, guides } = await readGuideFiles({ "docs/a.md": `# A\n\n${markdown}` });
  return { html: html["docs/a.html"], problems, guide: guides.pages[0] };
}

test.each([
  ["where $k = a * b * c$ holds", "k = a * b * c"],
  ["the $n$-th", "n"],
  ["in $O(n \\log n)$.", "O(n \\log n)"],
  ["$E_{total}$", "E_{total}"],
  ["$a \\$ b$", "a \\$ b"],
  ["$`speed`$", "speed"],
  ["\\(x_i\\)", "x_i"],
  ["Loses \\[ k_{a} \\] a second", "k_{a}"],
  ["so $$Area = w h$$", "Area = w h"],
  ["$$\nQ = \\{ m c \\} \\\\ t_1\n$$", "Q = \\{ m c \\} \\\\ t_1"],
  ["\\[a \\\\[2pt] b^2\\]", "a \\\\[2pt] b^2"],
])("%j has a formula, for the parser and in plain text", async (markdown, tex) => {
  const { html, problems } = await guideWith(markdown);
  expect(problems).toEqual([]);
  expect(formulasIn(html)).toEqual([tex]);
  expect(findFormulas(markdown).map((formula) => formula.tex)).toEqual([tex]);
});

test.each([
  "It costs $5 or $10, or $5-$6, or 5$ and 10$.",
  'Write $"{a}" or $@"{b}", or $$"""{{c}}""" and $$"""d""".',
  "$(OutDir)$(Name) and $(A)/$(B) and $(Root)\\bin\\$(Name)",
  "The tokens $id$ and $version$, and $HOME/$USER",
  "Paths such as $.a.b,$.c and '$', '$'",
  "\\[Obsolete\\], \\[1\\], a\\[i\\], \\[Route(Name = 1)\\], item\\(s\\) and \\(optional\\)",
  "`$x$` and \\$x$",
])("%j has none", async (markdown) => {
  const { html, problems } = await guideWith(markdown);
  expect(problems).toEqual([]);
  expect(html).not.toContain("<math");
  expect(findFormulas(markdown)).toEqual([]);
});

test("a math block is displayed, and a heading keeps its anchor", async () => {
  const { html, guide } = await guideWith("## Of $x^2$\n\n```math\n\\frac{a}{b}\n```");
  expect(html).toMatch(/<div class="formula" tabindex="0"><math display="block".*<mfrac>/);
  expect(guide.sections[1].id).toBe("of-x2");
});

test("a formula that cannot be drawn stays as written, with a warning", async () => {
  const { html, problems } = await guideWith("Text\n$\\fracc{a}{b}$ $\\href{javascript:go()}{x}$");
  expect(textIn(html)).toContain("$\\fracc{a}{b}$");
  expect(html).not.toContain("href=");
  expect(problems).toEqual([
    expect.stringMatching(/^docs\/a.md:4 undrawn-formula: This formula was not drawn: .*\\fracc\./),
    expect.stringContaining("undrawn-formula"),
  ]);
});
