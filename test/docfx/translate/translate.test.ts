import { join } from "node:path";
import { expect, test } from "vitest";
import { defaultSettings } from "../../../src/config/defaults.ts";
import { validateConfig } from "../../../src/config/validate.ts";
import { translateDocfx } from "../../../src/docfx/translate/translate.ts";
import { loadSettings } from "../../../src/pipeline/load-settings.ts";
import { Reader } from "../../../src/workspace/files/reader.ts";
import { folderWith } from "../../support/folder.ts";
import { problemsOf } from "../../support/guides.ts";
import { siteOf } from "../../support/site.ts";

const project =
  '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup></Project>';

function translate(docfx, files = {}) {
  const folder = folderWith({
    ...files,
    "docs/docfx.json": typeof docfx === "string" ? docfx : JSON.stringify(docfx, null, 1),
  });
  const diagnostics = [];
  const settings = defaultSettings(folder);
  const context = { settings, reader: new Reader(settings), report: (each) => diagnostics.push(each) };
  const config = translateDocfx(join(folder, "docs/docfx.json"), context);
  expect(validateConfig(config)).toHaveProperty("config");
  return { config, problems: problemsOf(diagnostics, folder) };
}

test("sources, properties, branding, output and sitemap become csdoc's own keys", () => {
  const { config, problems } = translate(
    `{ // DocFX allows comments, trailing commas and any letter case.
      "metadata": {
        "src": { "src": "../src", "files": "**.csproj", "exclude": ["**/bin/**", "*Test*/**"] },
        "Dest": "obj/api", "includePrivateMembers": true, "filter": "filter.yml", "memberLayout": "SeparatePages",
        "properties": { "TargetFramework": "net8.0", "DefineConstants": "DOCS" },
      },
      "build": {
        "content": [{ "src": "obj/api", "files": "*.yml", "dest": "reference" }, "**.md"],
        "resource": { "src": "../art", "files": "*.svg", "dest": "images" },
        "globalMetadata": { "_appTitle": "Old", "_appLogoPath": "images/logo.svg", "_appFooter": "<b>MIT</b>" },
        "globalMetadataFiles": "global.json",
        "xref": ["https://learn.microsoft.com/en-us/dotnet/.xrefmap.json", "maps/logs.yml"],
        "sitemap": { "baseUrl": "https://dome.example/" }, "dest": "../site", "template": ["default", "modern"],
      },
    }`,
    {
      "docs/a.md": "",
      "art/logo.svg": "",
      "src/Dome/Dome.csproj": project,
      "docs/global.json": '{ "_appTitle": "Dome" }',
    },
  );
  expect(problems).toEqual([]);
  expect(config).toEqual({
    input: "src",
    include: ["src/**/*.csproj"],
    exclude: ["src/*Test*/**/*.csproj"],
    framework: "net8.0",
    properties: { DefineConstants: "DOCS" },
    access: "private",
    apiPath: "reference",
    title: "Dome",
    logo: "art/logo.svg",
    footer: "<b>MIT</b>",
    trustHtml: true,
    out: "site",
    baseUrl: "https://dome.example/",
    xrefMaps: ["docs/maps/logs.yml"],
    docfx: {
      folder: "docs",
      content: [{ files: ["*.yml"], src: "obj/api", dest: "reference" }, { files: ["**/*.md"] }],
      resource: [{ files: ["*.svg"], src: "../art", dest: "images" }],
      isModern: true,
      filters: ["filter.yml"],
      apis: [{ folder: "obj/api", separatePages: true }],
    },
  });
});

test("each setting that does not carry over gets one warning at its line, unless it asks for nothing", () => {
  const { problems } = translate({
    metadata: [{ src: ["*.vbproj", "bin/*.dll"], categoryLayout: "nested", disableGitFeatures: false }],
    build: {
      template: ["default", "mine"],
      postProcessors: [],
      globalMetadata: { pdf: true, _enableSearch: true },
      contnet: "*.md",
    },
  });
  expect(
    problems.map((problem) =>
      /^docs\/docfx.json:(\d+) unsupported-docfx-setting: (.*?)\. /.exec(problem).slice(1).join(" "),
    ),
  ).toEqual([
    '8 "metadata.categoryLayout" does not carry over',
    '4 "metadata.src" names Visual Basic, which csdoc does not read',
    `4 "metadata.src" matches no C#, so the site has no API from '*.vbproj', 'bin/*.dll'`,
    '22 "build.contnet" does not carry over',
    `13 "build.template" has parts that do not carry over: 'mine' (no such folder)`,
    '19 "build.globalMetadata.pdf" does not carry over',
  ]);
  expect(problems[3]).toContain('Did you mean "content"?');
});

test("a key of build that stands beside it gets the advice to move it", () => {
  const { config, problems } = translate({ build: {}, sitemap: { baseUrl: "https://example.org" } });
  expect(config.baseUrl).toBeUndefined();
  expect(problems).toEqual([expect.stringContaining('move it into "build"')]);
});

test("a solution among the sources stands for its projects", () => {
  const files = {
    "All.slnx": '<Solution><Project Path="src/Dome/Dome.csproj" /></Solution>',
    "src/Dome/Dome.csproj": project,
  };
  expect(translate({ metadata: { src: { src: "..", files: "*.slnx" } } }, files).config.include).toEqual([
    "src/Dome/Dome.csproj",
  ]);
});

test("a docfx.json is found in docs/ unless a csdoc.json stands alone, and can always be named", async () => {
  const docfx = { "docs/docfx.json": '{ "build": { "globalMetadata": { "_appName": "From DocFX" } } }' };
  expect((await loadSettings({ cwd: folderWith(docfx) })).title).toBe("From DocFX");
  const cwd = folderWith({ ...docfx, "csdoc.json": '{ "input": "." }' });
  expect((await loadSettings({ cwd })).title).toBeUndefined();
  expect(await loadSettings({ cwd, input: "docs/docfx.json" })).toMatchObject({ title: "From DocFX", root: cwd });
});

test("a docfx.json that is not JSON, or that would write outside the repository, is refused", async () => {
  await expect(loadSettings({ cwd: folderWith({ "docfx.json": "{ build" }) })).rejects.toThrow("not JSON");
  const cwd = folderWith({ "docfx.json": '{ "build": { "output": "../elsewhere" } }' });
  await expect(loadSettings({ cwd })).rejects.toThrow("outside the repository");
});

test("the translation, as a csdoc.json, builds the same site without the docfx.json", async () => {
  const docfx = {
    metadata: { src: { src: "../src", files: "**.csproj" } },
    build: { content: ["api/*.yml", "**.md", "toc.yml"] },
  };
  const files = {
    "src/Dome/Dome.csproj": project,
    "src/Dome/Dome.cs": "public class Dome { }",
    "docs/index.md": "# Home\n@Dome",
    "docs/toc.yml": "- href: index.md\n- name: Types\n  href: api/",
  };
  const original = await siteOf({ ...files, "docs/docfx.json": JSON.stringify(docfx) });
  expect(await siteOf({ ...files, "csdoc.json": JSON.stringify(translate(docfx, files).config) })).toEqual(original);
  expect(original["index.html"]).toContain('api/Dome.html"><code>Dome</code>');
});

test("_lang is the site's language, and one that is no tag gets a warning", () => {
  const withLanguage = (_lang) => translate({ build: { globalMetadata: { _lang } } });
  expect(withLanguage("zh-cn")).toMatchObject({ config: { lang: "zh-CN" }, problems: [] });
  const { config, problems } = withLanguage("German");
  expect(config.lang).toBeUndefined();
  expect(problems).toEqual([expect.stringContaining("is not a language tag")]);
});
