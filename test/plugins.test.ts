import { join } from "node:path";
import remarkFrontmatter from "remark-frontmatter";
import { visit } from "unist-util-visit";
import { expect, test } from "vitest";
import { build } from "../src/index.ts";
import { csdoc } from "./support/cli.ts";
import { filesIn, folderWith } from "./support/folder.ts";

const DOME = {
  "Dome.cs": '/// <summary>A :luna: over <see cref="Hall"/>.</summary>\npublic class Dome;\npublic class Hall;',
  "README.md": "# Home\n\nA :luna: guide.\n",
};

async function built(files, options) {
  const cwd = folderWith({ ...DOME, ...files });
  const { diagnostics } = await build({ cwd, ...options });
  return { cwd, diagnostics, site: filesIn(join(cwd, "_site")) };
}

const replacing = (from, to) => () => (tree) =>
  visit(tree, "text", (node) => {
    node.value = node.value.replace(from, to);
  });

const failing = () => () => {
  throw new Error("Out of moons");
};

test("a remark plug-in changes guides and comments, even a comment with no Markdown, and keeps its links", async () => {
  const { site } = await built(
    {},
    { plugins: [{ remarkPlugins: [replacing(":luna:", "☾")] }], format: ["html", "markdown"] },
  );
  expect(site["index.html"]).toContain("A ☾ guide.");
  expect(site["api/Dome.html"]).toMatch(/A ☾ over <a [^>]*href="Hall\.html"/);
  expect(site["api/Dome.md"]).toContain("A ☾ over");
});

test("a plug-in that does nothing leaves the site as it was", async () => {
  const files = {
    "Nave.cs": "/// <summary>Takes List&lt;T&gt;, *.cs\n/// and 2*x*y.\n///\n/// More.</summary>\npublic class Nave;",
  };

  const cwd = folderWith({ ...DOME, ...files });
  await build({ cwd });
  const plain = filesIn(join(cwd, "_site"));
  await build({ cwd, plugins: [{ remarkPlugins: [() => () => {}], rehypePlugins: [() => () => {}] }] });
  expect(filesIn(join(cwd, "_site"))).toEqual(plain);
});

test("a remark plug-in can add syntax, and takes options", async () => {
  const files = { "README.md": "+++\nsecret = 1\n+++\n\nText.\n" };
  expect((await built(files, {})).site["index.html"]).toContain("secret");
  const { site } = await built(files, { plugins: [{ remarkPlugins: [[remarkFrontmatter, "toml"]] }] });
  expect(site["index.html"]).not.toContain("secret");
});

test("what remark plug-ins make is sanitized, and rehype plug-ins come after the sanitizer", async () => {
  const addClass = () => (tree) =>
    visit(tree, "paragraph", (node) => {
      node.children = [
        { type: "emphasis", data: { hProperties: { className: ["by-remark"] } }, children: node.children },
      ];
    });
  const seen = [];
  const mark = () => (tree) =>
    visit(tree, "element", (node) => {
      seen.push(node.tagName);
      if (node.tagName === "em") node.properties.className = [...(node.properties.className ?? []), "by-rehype"];
    });
  const files = { "README.md": "Text.\n\n<script>run()</script>\n" };
  const { site } = await built(files, { plugins: [{ remarkPlugins: [addClass], rehypePlugins: [mark] }] });
  expect(site["index.html"]).toContain('<em class="by-rehype">');
  expect(site["api/Dome.html"]).toContain('<em class="by-rehype">');
  expect(seen).not.toContain("script");
});

test("text that a remark plug-in sets aside has none of the marks that guard a comment", async () => {
  const copy = () => (tree, file) => {
    tree.children = [{ type: "paragraph", data: { hChildren: [{ type: "text", value: String(file) }] }, children: [] }];
  };
  const files = { "Nave.cs": "/// <summary>Is C:\\dome.</summary>\npublic class Nave;" };
  const { site } = await built(files, { plugins: [{ remarkPlugins: [copy] }] });
  expect(site["api/Nave.html"]).toContain("<p>Is C:\\dome.</p>");
});

test("plug-ins run in their order, and each build has only its own", async () => {
  const first = { remarkPlugins: [replacing(":luna:", "half")] };
  const second = { remarkPlugins: [replacing("half", "full")] };
  const builds = await Promise.all([[first, second], [second, first], []].map((plugins) => built({}, { plugins })));
  for (const page of ["index.html", "api/Dome.html"]) {
    expect(builds.map(({ site }) => /<p>A (\S+) (guide|over)/.exec(site[page])[1])).toEqual(["full", "half", ":luna:"]);
  }
});

test("an asynchronous plug-in works on guides, and must be kept from comments", async () => {
  const rehypePlugins = [() => async (tree) => replacing(":luna:", "☾")()(await tree)];
  await expect(built({}, { plugins: [{ rehypePlugins }] })).rejects.toThrow(/asynchronous.* guidesOnly: true/);
  const { site } = await built({}, { plugins: [{ rehypePlugins, guidesOnly: true }] });
  expect(site["index.html"]).toContain("A ☾ guide.");
  expect(site["api/Dome.html"]).toContain("A :luna: over");
});

function brokenSyntax() {
  this.data().micromarkExtensions = [{ text: { 58: { tokenize: failing() } } }];
}

test.each([
  [{ remarkPlugins: [failing] }, /plugins\[1\] failed on .*README\.md: Out of moons\./],
  [{ remarkPlugins: [brokenSyntax] }, /plugins\[1\] failed on .*README\.md: Out of moons\./],
  [
    { rehypePlugins: [() => (_, file) => (file.path ? undefined : failing()())] },
    /failed on the comment "A :luna: over \."/,
  ],
  [{ rehypePlugins: [() => () => Promise.reject("No")] }, /failed on .*README\.md: No\./],
  [{ rehypePlugins: [failing()] }, /plugins\[1\] could not be set up: Out of moons\./],
  [{ remarkPlugins: [() => () => "text"] }, /returned something other than a tree/],
  [{ helpers: { moon: failing() } }, /plugins\[1\] failed in the helper "moon": Out of moons\./],
  [{ helpers: { moon: async () => failing()() } }, /has the asynchronous helper "moon"/],
])("a failure names the plug-in and what it was doing: %#", async (plugin, message) => {
  const files = { "mine/partials/footer.hbs": "{{moon}}" };
  const failure = built(files, { templates: "mine", plugins: [{ remarkPlugins: [() => {}] }, plugin] });
  await expect(failure).rejects.toMatchObject({ name: "UsageError", message: expect.stringMatching(message) });
});

test("a site's templates can use helpers, whose text is escaped and whose names leave the built-in ones alone", async () => {
  const helpers = {
    angled: (text) => `<${text}>`,
    twice(options) {
      return options.fn(this).repeat(2);
    },
    content: () => "Not the page.",
  };
  const files = { "mine/partials/footer.hbs": '{{#twice}}{{angled "b"}}{{/twice}}' };
  const { site } = await built(files, { templates: "mine", plugins: [{ helpers }] });
  expect(site["index.html"]).toContain("&lt;b&gt;&lt;b&gt;");
  expect(site["index.html"]).toContain("A :luna: guide.");
});

test("the command takes several plug-ins, and check reports their messages at their places", () => {
  const cwd = folderWith({
    ...DOME,
    "a #1.mjs":
      'await 0; export default { remarkPlugins: [() => (tree, file) => { file.message("Too short", tree.children[1]); }] };',
    "b.mjs": 'export default { rehypePlugins: [() => (_, file) => { file.message("Too plain."); }] };',
  });
  const { status, stdout } = csdoc(cwd, ["check", "--strict", "--plugin", "a #1.mjs", "--plugin", "b.mjs"]);
  expect(stdout).toContain("README.md(3,1): warning CSD0610: Too short.");
  expect(stdout).toContain("README.md: warning CSD0610: Too plain.");
  expect(status).toBe(1);
});

test("the command gives the line at which a plug-in threw", () => {
  const cwd = folderWith({
    ...DOME,
    "p.mjs": 'export default { remarkPlugins: [() => () => {\nthrow new Error("No");\n}] };',
  });
  const { status, stderr } = csdoc(cwd, ["build", "--quiet", "--plugin", "p.mjs"]);
  expect(stderr).toBe("p.mjs(2,7): error: The plug-in failed on README.md: No. Correct it, or run without it.\n");
  expect(status).toBe(2);
});
