import { expect, test } from "vitest";
import { linksIn, readGuideFiles, textIn } from "../../support/guides.ts";

/** The guide's HTML after its title, without the line breaks between elements. */
async function read(markdown, others = {}) {
  const { html, problems } = await readGuideFiles({ "docs/a.md": `# A\n\n${markdown}`, ...others });
  return { html: html["docs/a.html"].replace(/^<h1.*?<\/h1>|(?<=>)\n+|\n+(?=<)/g, ""), problems };
}

const alert = (tone, title, content) =>
  `<div class="alert alert-${tone}" role="note"><p class="alert-title">${title}</p>${content}</div>`;

const tabsIn = (html) =>
  [...html.matchAll(/<label[^>]*>(.*?)<\/label><div class="tab-panel">(.*?)<\/div>/gs)].map(
    ([, label, content]) => `${label}: ${textIn(content).trim()}`,
  );

test.each([
  ["VuePress and VitePress", "::: warning Too `hot`\nWear gloves.\n:::"],
  ["Docusaurus", ":::warning[Too `hot`]\n\nWear gloves.\n\n:::"],
  ["MkDocs", '!!! warning inline end "Too `hot`"\n\n    Wear gloves.'],
  ["PyMdown", "/// warning | Too `hot`\nWear gloves.\n///"],
  ["Jekyll", "{: .warning-title }\n> Too `hot`\n>\n> Wear gloves.\n"],
  ["Nuxt", '::callout{type="warning"}\n#summary\nToo `hot`\n#content\nWear gloves.\n::'],
])("an admonition of %s is an alert", async (_, markdown) => {
  const html = `<p>Before</p>${alert("warning", "Too <code>hot</code>", "<p>Wear gloves.</p>")}<p>After</p>`;
  expect(await read(`Before\n\n${markdown}\nAfter`)).toEqual({ html, problems: [] });
});

test("containers nest, stand in lists, and hold code that looks like them", async () => {
  const { html } = await read("- One\n  :::: danger\n  ::: tip\n  ```\n  :::\n  ```\n  :::\n  ::::\n- Two");
  const inner = alert("tip", "Tip", '<pre tabindex="0"><code>:::</code></pre>');
  expect(html).toBe(`<ul><li>One${alert("caution", "Danger", inner)}</li><li>Two</li></ul>`);
});

test.each(["::: details Why\nBecause.\n:::", '??? note "Why"\n    Because.'])("%j folds", async (markdown) => {
  expect((await read(markdown)).html).toBe("<details><summary>Why</summary><p>Because.</p></details>");
});

test.each([
  ["MkDocs", '=== "C#"\n\n    ```cs\n    one\n    ```\n\n=== "F#"\n    two'],
  [
    "MDX",
    '<Tabs>\n    <TabItem label="C#">\n\none\n\n    </TabItem>\n    <TabItem label="F#">\ntwo\n</TabItem>\n</Tabs>',
  ],
  ["VitePress", "::: code-group\n```cs [C#]\none\n```\n```fs [F#]\ntwo\n```\n:::"],
  ["VuePress", "::: tabs#language\n@tab C#\none\n@tab:active F#\ntwo\n:::"],
  [
    "VuePress 1",
    '<CodeGroup>\n<CodeGroupItem title="C#">\none\n</CodeGroupItem>\n<CodeGroupItem title="F#">\ntwo\n</CodeGroupItem>\n</CodeGroup>',
  ],
  [
    "Docusaurus",
    `import Tabs from '@theme/Tabs';\n\n<Tabs\n  groupId="language">\n  <TabItem value="cs" label="C#" default>\n\n    one\n\n  </TabItem>
  <TabItem value="F#">two</TabItem>\n</Tabs>`,
  ],
])("the tabs of %s are one set", async (_, markdown) => {
  const { html, problems } = await read(markdown);
  expect(problems).toEqual([]);
  expect(html).toMatch(/^<div class="tabs">(?!.*class="tabs")/s);
  expect(tabsIn(html)).toEqual(["C#: one", "F#: two"]);
});

test.each([" {#own}", " { #own .wide }", " {: #own }", " {/* #own */}", "\n{: #own }"])(
  "a heading with %j has that id",
  async (suffix) => {
    const { html, problems } = await read(`## Bake${suffix}\n\n[Up](#own)`);
    expect(problems).toEqual([]);
    expect(html).toMatch(/^<h2 id="own">Bake<a/);
  },
);

test.each([" =40x20)", '){ width="40" height=20 }', '){: width="40" height="20"}'])(
  "%j sizes a picture",
  async (end) => {
    const { html } = await read(`![Pot](pot.png${end}`, { "docs/pot.png": "" });
    expect(html).toBe('<p><img alt="Pot" src="/docs/pot.png" width="40" height="20"></p>');
  },
);

test.each(["[[toc]]", "[TOC]", "1. Contents\n{:toc}", "{% raw %}{% endraw %}", "{/* Hidden */}"])(
  "%j shows nothing",
  async (markdown) => {
    expect(await read(markdown)).toEqual({ html: "", problems: [] });
  },
);

test.each([
  "!!! Do not do this",
  "::: my.module",
  "std::vector and ::Global",
  "/// The summary",
  "A route is {id} or {{0}}",
  "## Route {id=5}",
  "    ::: tip\n    :::",
  "`{% raw %}` and `<Download />`",
])("%j stays as it was written", async (markdown) => {
  const { html, problems } = await read(markdown);
  expect(problems).toEqual([]);
  expect(textIn(html)).toBe(markdown.replace(/^ +|^## |`/gm, ""));
});

test("the lines of a block of mathematics or of Jekyll's code are not Markdown", async () => {
  const { html } = await read("$$\na\n- b\n=\nc\n$$\n\n{% highlight csharp %}\n# x\n\nint *a*;\n{% endhighlight %}");
  expect(html).toMatch(/^<div class="formula".*<\/math><\/div><pre.*language-csharp.*\*a\*;<\/code><\/pre>$/s);
});

test.each(["cs{2}", "cs {2}", 'cs hl_lines="2"', "cs:line-numbers {2}"])("a block of %j marks a line", async (info) => {
  const { html } = await read(`\`\`\`${info} title="A.cs"\none\ntwo\n\`\`\``);
  expect(html).toMatch(/<figcaption>A.cs<\/figcaption>.*language-cs">one<mark class="code-line">two</);
});

test.each([
  '--8<-- "docs/part.txt:middle"',
  '```\n--8<-- "docs/part.txt:3:3"\n```',
  "<!--@include: ./part.txt{3,3}-->",
  "{% include_relative two.txt %}",
  "<<< @/two.txt",
  "@[code{3-3}](./part.txt)",
])("%j takes in another file", async (markdown) => {
  const part = "one\n--8<-- [start:middle]\ntwo\n--8<-- [end:middle]\nthree";
  const { html, problems } = await read(markdown, { "docs/part.txt": part, "docs/two.txt": "two" });
  expect(problems).toEqual([]);
  expect(textIn(html)).toBe("two");
});

test("an include that is missing, outside or endless is a warning at its line", async () => {
  const { problems } = await read('--8<-- "gone.md"\n<!--@include: ../../x.md-->\n--8<-- "loop.md"', {
    "loop.md": '--8<-- "loop.md"',
  });
  expect(problems.map((problem) => problem.split(": ")[0])).toEqual([
    "docs/a.md:3 broken-sample",
    "docs/a.md:4 outside-repository",
    "docs/a.md:5 broken-sample",
  ]);
});

test("a fault in or after a container is reported at its own line", async () => {
  const { problems } = await read("!!! note\n    [a](gone.md)\n\n[b](lost.md)");
  expect(problems.map((problem) => problem.split(" ")[0])).toEqual(["docs/a.md:4", "docs/a.md:6"]);
});

test("a component is reported once, unless a link or its text can stand for it", async () => {
  const { html, problems } = await read(
    `<Download />\n\n<Badge text="new" />\n\n:video-player{src="https://video.example/1"}

<iframe src="https://video.example/2" title="Tour"></iframe>`,
    { "docs/b.md": "<Download />" },
  );
  expect(html).toContain("<mark>new</mark>");
  expect(linksIn(html)).toEqual([
    "https://video.example/1 -> https://video.example/1",
    "Tour -> https://video.example/2",
  ]);
  expect(problems).toEqual([expect.stringMatching(/^docs\/a.md:3 unshown-content: .*'Download'/)]);
});

test("containers that nest without end stop being read, and lose nothing", async () => {
  expect((await read(`${"::: tip\n".repeat(2000)}end`)).html).toContain("end</p>");
});
