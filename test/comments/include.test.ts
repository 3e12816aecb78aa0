import { join } from "node:path";
import { expect, test } from "vitest";
import { readSources, symbolOf } from "../support/api.ts";
import { folderWith } from "../support/folder.ts";
import { commentOn, faultyCommentOn, textOf } from "./read.ts";

const dome = (comment) => `/// ${comment}\npublic class Dome { public int Size; }`;
const PROJECT = `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup></Project>`;

test.each(["docs/member[@name='Dome']/*", "//member[@name=&quot;Dome&quot;]/summary", "/docs/member[last()]/*"])(
  "the path %s is included, and its crefs bind where the tag stands",
  async (path) => {
    const sources = {
      "Dome.cs": dome(`<include file="docs.xml" path="${path}"/>`),
      "docs.xml": `<?xml version="1.0"?>
        <docs>
          <member name="Other"><summary>No.</summary></member>
          <member name="Dome"><summary>Has <see cref="Size"/>.</summary></member>
        </docs>`,
    };
    expect(await commentOn("T:Dome", sources)).toEqual({ summary: "Has Dome.Size." });
  },
);

test("a file is looked for beside the source, then in the project, and includes nest", async () => {
  const { api, folder, diagnostics } = await readSources({
    "Lib/Lib.csproj": PROJECT,
    "Lib/Parts/Dome.cs": dome(`<summary>A <include file="Docs\\A.xml" path="a/node()"/></summary>`),
    "Lib/docs/a.xml": `<a>round <include file="b.xml" path="b/node()"/></a>`,
    "Lib/docs/b.xml": "<b>roof.</b>",
  });
  expect(textOf(api, "T:Dome")).toEqual({ summary: "A round roof." });
  expect(api.includedFiles).toContain(join(folder, "Lib/docs/b.xml"));
  expect(diagnostics).toEqual([]);
});

test.each([
  [`file="gone.xml" path="*"`, "The included file 'gone.xml' does not exist."],
  [`file="a.xml" path="b"`, "The path 'b' selects nothing in 'a.xml'."],
  [`file="a.xml" path="a["`, "The path 'a[' cannot be evaluated as XPath."],
  [`file="a.xml"`, "This <include> lacks 'file' or 'path'."],
  [`file="a.xml" path="a/*"`, "This <include> includes itself."],
])("<include %s> warns, and the rest of the comment stays", async (attributes, message) => {
  const sources = {
    "Dome.cs": dome(`<summary>Kept.</summary><include ${attributes}/>`),
    "a.xml": `<a><include file="a.xml" path="a/*"/></a>`,
  };
  expect(await faultyCommentOn("T:Dome", sources)).toEqual({
    summary: "Kept.",
    warnings: [`broken-comment-include: ${message}`],
  });
});

test("includes that multiply are cut off with one warning", async () => {
  const tag = (i) => `<include file="a.xml" path="a/n${i}/*"/>`;
  const levels = Array.from({ length: 15 }, (_, i) => `<n${i}>${tag(i + 1).repeat(9)}</n${i}>`);
  const sources = { "Dome.cs": dome(tag(0)), "a.xml": `<a>${levels.join("")}<n15><b>x</b></n15></a>` };
  const { warnings } = await faultyCommentOn("T:Dome", sources);
  expect(warnings).toEqual([expect.stringContaining("comment-too-large")]);
});

test.each([(file) => `<include file="${file}" path="*"/>`, (file) => `<remarks><code source="${file}"/></remarks>`])(
  "a file outside the repository is not read",
  async (tag) => {
    const file = join(folderWith({ "outside.xml": "<summary>Outside.</summary>" }), "outside.xml");
    const text = await faultyCommentOn("T:Dome", { "Dome.cs": dome(tag(file)) });
    expect(text).toEqual({ warnings: [expect.stringContaining("outside the repository")] });
  },
);

test.each(["", "Documentation/"])("code comes from a region of a file under /%s", async (base) => {
  const { api, diagnostics } = await readSources({
    "Lib/Lib.csproj": PROJECT,
    "Lib/Dome.cs": dome(`<example><code source="snippets/open.csx" region="Open"/></example>`),
    [`${base}snippets/open.csx`]: "Prepare();\n  #region Open\n  if (clear)\n    dome.Open();\n  #endregion\n",
  });
  const [code] = api.docOf(symbolOf(api, "T:Dome")).examples[0].children;
  expect(code.children).toEqual([{ kind: "text", text: "\nif (clear)\n  dome.Open();" }]);
  expect(diagnostics).toEqual([]);
});

test("a region that is not there warns", async () => {
  const sources = { "Dome.cs": dome(`<example><code source="a.txt" region="Open"/></example>`), "a.txt": "" };
  expect((await faultyCommentOn("T:Dome", sources)).warnings).toEqual([
    expect.stringMatching(/^broken-code-source.*Open/),
  ]);
});
