import { expect, test } from "vitest";
import { linksIn, readGuideFiles, textIn } from "../support/guides.ts";

const code = `namespace Sky;
public class Mount {
  // <Slew>
  public void Slew(int a) { }
  // </Slew>
}`;

function read(files, build = {}) {
  const content = [{ files: ["**.md", "**.yml", "*.json"], exclude: "shared/**" }];
  const docfx = { metadata: { src: "*.cs" }, build: { content, ...build } };
  return readGuideFiles({ "docfx.json": JSON.stringify(docfx), "Mount.cs": code, ...files });
}

test("the root's table of contents is the top bar, and the tables that it leads to are sidebars", async () => {
  const { guides, menuOf, problems } = await read({
    "toc.yml": `
- { name: Learn, href: learn/ }
- { name: Notes, href: notes/second.md }
- { name: API, href: api/ }
- { name: Code, href: "https://git.example/" }`,
    "learn/toc.yml": `items:
- name: Basics
  items: [{ href: start.md }, { uid: Sky.Mount }]
- { name: More, href: more/toc.md, topicHref: ~/notes/first.md }`,
    "learn/start.md": "# Start",
    "learn/more/toc.md": "# Optics\n##[Mirrors](mirrors.md#flat)\n# @Sky",
    "learn/more/mirrors.md": "## Flat",
    "notes/toc.yml": "- href: first.md\n- href: second.md",
    "notes/first.md": "# First",
    "notes/second.md": "# Second",
  });
  expect(problems).toEqual([]);
  const basics = [
    "Basics",
    undefined,
    [
      ["Start", "/learn/start.html"],
      ["Mount", "T:Sky.Mount"],
    ],
  ];
  const more = [
    "More",
    "/notes/first.html",
    [
      ["Optics", undefined, [["Mirrors", "/learn/more/mirrors.html#flat"]]],
      ["Sky", "N:Sky"],
    ],
  ];
  expect(menuOf(guides.sections)).toEqual([
    ["Learn", "/learn/start.html", [basics, more]],
    [
      "Notes",
      "/notes/second.html",
      [
        ["First", "/notes/first.html"],
        ["Second", "/notes/second.html"],
      ],
    ],
    ["API", "/reference"],
    ["Code", "https://git.example/"],
  ]);
});

test("a table of contents that names a missing page, or itself, gets a warning at that line", async () => {
  const { problems } = await read({ "toc.yml": "- name: A\n  href: gone.md\n- name: B\n  href: toc.yml" });
  expect(problems.map((problem) => problem.split(": ")[0])).toEqual([
    "toc.yml:4 invalid-docfx-file",
    "toc.yml:2 broken-link",
  ]);
});

test("mappings move pages and resources, and cannot move them out of the site", async () => {
  const { guides, html, problems } = await read(
    {
      "text/a.md": "![](../art/a.png) [b](~/text/b.md) [c](../../api/Sky.Mount.html#Sky_Mount_Slew_)",
      "text/b.md": "",
      "art/a.png": "",
      "art/b.zip": "",
    },
    {
      content: { src: "text", files: "*.md", dest: "../../manual/v1" },
      resource: { src: "art", files: "*", dest: "files" },
    },
  );
  expect(problems).toEqual([]);
  expect(guides.resources.map(({ path }) => path)).toEqual(["files/a.png", "files/b.zip"]);
  expect(html["manual/v1/a.html"]).toContain('src="/files/a.png"');
  expect(linksIn(html["manual/v1/a.html"])).toEqual(["b -> /manual/v1/b.html", "c -> M:Sky.Mount.Slew(System.Int32)"]);
});

test("every spelling of an xref links, and an @ that names nothing stays as it is", async () => {
  const { html, problems } = await read({
    "a.md": `@Sky.Mount. @"Sky.Mount.Slew(System.Int32)" (@Sky) <xref:Sky.Mount?text=two words> <xref href="Sky.Mount" displayProperty="fullName"/>
<xref uid="Sky">own</xref> @Sky.Mount.Slew*, @someone, me@Sky and \`@Sky\``,
  });
  expect(problems).toEqual([]);
  expect(linksIn(html["a.html"])).toEqual([
    "Mount -> T:Sky.Mount",
    "Slew(int) -> M:Sky.Mount.Slew(System.Int32)",
    "Sky -> N:Sky",
    "two words -> T:Sky.Mount",
    "Sky.Mount -> T:Sky.Mount",
    "own -> N:Sky",
    "Slew -> M:Sky.Mount.Slew(System.Int32)",
  ]);
  expect(textIn(html["a.html"])).toContain("Mount. Slew(int) (Sky) two words");
  expect(textIn(html["a.html"])).toContain("Slew, @someone, me@Sky and @Sky");
});

test("a link that closes itself does not take in the text after it", async () => {
  const { html } = await read({ "a.md": 'See <a href="xref:Sky.Mount"/> now.' });
  expect(linksIn(html["a.html"])).toEqual(["Mount -> T:Sky.Mount"]);
});

test("the backticks of two generic uids do not make code of what is between them", async () => {
  const files = { "Box.cs": "public class Box<T> { }", "a.md": "@Box`1 *or* @Box`1, not `@Box` or @`code`" };
  const { html } = await read(files);
  expect(linksIn(html["a.html"])).toEqual(["Box<T> -> T:Box`1", "Box<T> -> T:Box`1"]);
  expect(html["a.html"]).toMatch(/<em>or<\/em>.*not <code>@Box<\/code> or @<code>code<\/code>/);
});

test("an include brings blocks or words, whose links start from its own file and whose faults name it", async () => {
  const { html, problems } = await read({
    "a.md":
      "# A\nBefore\n[!INCLUDE [steps](shared/steps.md)]\nUse [!include[](~/shared/name.md)] now.\n\n[!INCLUDE [x](gone.md)]",
    "shared/steps.md":
      "---\nowner: x\n---\n## Steps\n\n[home](../a.md#steps) <b>and</b> [lost](lost.md)\n\n[!INCLUDE [again](steps.md)]",
    "shared/name.md": "the *mount*\n",
  });
  expect(textIn(html["a.html"]).split(/\n+/).filter(Boolean)).toEqual([
    "A",
    "Before",
    "Steps",
    "home and lost",
    "Use the mount now.",
  ]);
  expect(linksIn(html["a.html"])).toEqual(["home -> /a.html#steps"]);
  expect(problems.map((problem) => problem.split(": ")[0])).toEqual([
    "shared/steps.md:8 broken-include",
    "a.md:6 broken-include",
    "shared/steps.md:6 broken-link",
  ]);
});

test("a snippet is chosen by tag, by lines or by its query", async () => {
  const { html, problems } = await read({
    "a.md": `[!code-csharp[](Mount.cs#slew)]
[!code[Main](Mount.cs#L1-L2 "title")]

[!code-csharp[](Mount.cs?range=1,6&highlight=2)]

:::code language="csharp" source="Mount.cs" range="1":::`,
  });
  expect(problems).toEqual([]);
  const blocks = html["a.html"].match(/<pre.*?<\/pre>/gs);
  expect(blocks.map(textIn)).toEqual([
    "public void Slew(int a) { }",
    "namespace Sky;\npublic class Mount {",
    "namespace Sky;\n}",
    "namespace Sky;",
  ]);
  expect(blocks[2]).toContain('<mark class="code-line">}</mark>');
});

test("a snippet loses only the markers of its own kind", async () => {
  const sample = "// <All>\n// <One>\n#region Two\nint a;\n#endregion\n// </One>\n// </All>";
  const { html } = await read({ "sample.txt": sample, "a.md": "[!code[](sample.txt#all)]" });
  expect(textIn(html["a.html"])).toContain("#region Two\nint a;\n#endregion");
  expect(textIn(html["a.html"])).not.toContain("One");
});

test("tabs run to a rule, and their labels are no headings", async () => {
  const { html, guides } = await read({
    "a.md": "# A\n# [Linux](#tab/linux)\napt\n# [Windows](#tab/windows)\nwinget\n\n---\nAfter",
  });
  expect(html["a.html"].replaceAll("\n", "")).toMatch(
    /<div class="tabs"><input [^>]* checked><label [^>]*>Linux<\/label><div class="tab-panel"><p>apt<\/p><\/div><input .*winget<\/p><\/div><\/div><p>After/,
  );
  expect(guides.pages[0].sections).toHaveLength(1);
});

test("REST and other kinds of page get one warning a kind", async () => {
  const swagger = '{ "swagger": "2.0" }';
  const { problems } = await read({
    "a.json": swagger,
    "b.json": swagger,
    "hub.yml": "### YamlMime:Dashboard",
    "api/Sky.yml": "### YamlMime:ManagedReference",
  });
  expect(problems.sort()).toEqual([
    expect.stringContaining(`"build.content" names 'a.json' and 1 more, but csdoc makes no REST pages.`),
    expect.stringContaining("names 'hub.yml', but csdoc makes no Dashboard pages."),
  ]);
});

test("Markdown that has no equivalent gets one warning a page and kind", async () => {
  const markdown =
    "$$x$$\n\n$$y$$ costs $5\n\n```plantuml\n```\n\n:::form:::\n\n<iframe></iframe>\n\n<!-- <script> -->";
  const { problems } = await read({ "a.md": markdown });
  expect(problems.map((problem) => problem.replace(/ unsupported-docfx-content:|(,| from).*/g, ""))).toEqual([
    "a.md:5 csdoc does not draw PlantUML",
    "a.md:8 csdoc does not know ':::form'",
  ]);
});
