import { posix } from "node:path";
import { slug } from "github-slugger";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { expect, test } from "vitest";
import { packageFile } from "../../../src/package-files.ts";
import { filesIn } from "../../support/folder.ts";
import { siteOf } from "../../support/site.ts";

const MARKDOWN = { format: ["markdown"] };
const SKY = `
  namespace Sky;
  public abstract class Building { public void Lock() { } }
  /// <summary>A **dome** over a <see cref="Building"/>.</summary>
  public class Dome : Building {
    /// <summary>Turns it.</summary>
    /// <param name="by">Degrees.</param>
    /// <example><code>dome.Turn(90);</code></example>
    [Obsolete("Use Slew.")] public void Turn(int by) { }
  }
  public class Radome : Dome;`;

function nodesOf(markdown, type) {
  const nodes = [];
  visit(unified().use(remarkParse).use(remarkGfm).parse(markdown), type, (node) => void nodes.push(node));
  return nodes;
}

test("a type's file has its declaration, comment, relatives and members", async () => {
  const files = await siteOf(SKY, MARKDOWN);
  const dome = files["api/Sky.Dome.md"];
  expect(dome).toContain("# Dome class\n\n```csharp\npublic class Dome : Building\n```");
  expect(dome).toContain("A **dome** over a [`Building`](Sky.Building.md).");
  expect(dome).toMatch(/- Inherits: .*\[Building]\(Sky\.Building\.md\)\n- Derived: \[Radome]\(Sky\.Radome\.md\)/);
  expect(dome).toContain('<a id="Sky_Dome_Turn_System_Int32_"></a>\n\n### Turn(int)');
  expect(dome).toContain("**Obsolete**: Use Slew.");
  expect(dome).toContain("- `by`: Degrees.");
  expect(dome).toContain("```csharp\ndome.Turn(90);\n```");
  expect(Object.keys(files).filter((path) => !path.endsWith(".md"))).toEqual(["llms.txt", "llms-full.txt"]);
});

test("llms.txt lists every type under its namespace, with absolute links where the site's URL is known", async () => {
  const files = await siteOf(SKY, { ...MARKDOWN, title: "Sky", baseUrl: "https://example.org/sky" });
  expect(files["llms.txt"]).toMatch(/^# Sky\n\n> .*\n\n## Sky\n/);
  expect(files["llms.txt"]).toMatch(/- \[Sky\.Dome]\(https:\/\/example\.org\/sky\/api\/Sky\.Dome\.md\): A .*dome/);
});

test("every link of the example's Markdown leads to a file and an anchor", async () => {
  const sources = Object.entries(filesIn(packageFile("example-project"))).filter(([path]) => !path.startsWith("_site"));
  const files = await siteOf(Object.fromEntries(sources), MARKDOWN);
  const links = Object.entries(files)
    .flatMap(([path, markdown]) => nodesOf(markdown, "link").map(({ url }) => ({ path, url })))
    .filter(({ url }) => !url.startsWith("https:"));
  const broken = links.filter(({ path, url }) => {
    const [page, anchor] = url.split("#");
    const target = files[page ? posix.join(posix.dirname(path), decodeURIComponent(page)) : path];
    const isHeading = () => target.match(/^#+ .*/gm).some((line) => slug(line.replace(/^#+ /, "")) === anchor);
    return target === undefined || (anchor && !target.includes(`id="${anchor}"`) && !isHeading());
  });
  expect(links.length).toBeGreaterThan(100);
  expect(broken).toEqual([]);
});

test("users' text stays text", async () => {
  const source = `
    /// <summary>&lt;script&gt;alert(1)&lt;/script&gt; a | b</summary>
    [Obsolete("<img src=x> [a](javascript:b)")]
    public class A<T> { public const string Fence = "\`\`\`<b>"; }`;
  const markdown = Object.values(await siteOf(source, { ...MARKDOWN, title: "<i>" })).join("\n\n");
  expect(nodesOf(markdown, "html").filter(({ value }) => !/^<(a id="\w+"|\/a)>$/.test(value))).toEqual([]);
  expect(nodesOf(markdown, "link").filter(({ url }) => url.startsWith("javascript"))).toEqual([]);
  expect(nodesOf(markdown, "text").map(({ value }) => value)).toContain("<script>alert(1)</script> a | b");
});

test.each([
  ["**Never <see langword='null'/>**", "**Never `null`**"],
  ["<list type='number' start='3'><item><term>a</term>b</item></list>", "3. **a** – b"],
  ["<table>Sizes<tr><th>a</th></tr><tr><td>b</td></tr></table>", "Sizes\n\n| a |\n| - |\n| b |"],
  ["<h2>Use<code lang='cs'>Run();</code></h2>", "Use\n\n```csharp\nRun();\n```"],
  ["<td>a</td>", "a"],
])("the comment %j is written as Markdown", async (xml, markdown) => {
  const files = await siteOf(`/// <remarks>${xml}</remarks>\npublic interface IDome;`, MARKDOWN);
  expect(files["api/IDome.md"]).toContain(`**Remarks**\n\n${markdown}\n`);
});
