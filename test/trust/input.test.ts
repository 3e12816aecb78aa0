import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/folder.ts";
import { brokenLinksIn } from "../support/links.ts";
import { built, checkout, docfxJson, isWindows, project } from "./built.ts";

const SHARED = {
  "Sky.csproj": project("<PropertyGroup><AssemblyName>Café</AssemblyName></PropertyGroup>"),
  "Dome.CS": `namespace Café;
/// <summary>
/// Crème, über.
/// </summary>
/// <remarks><code source="sample.txt" region="Open"/></remarks>
public class Dôme {
#if NET8_0
  /// <include file="doc.xml" path="doc/*"/>
  public const string Name = "été";
#endif
}`,
  "doc.xml": "<doc>\n<summary>Déjà\nvu.</summary>\n</doc>",
  "sample.txt": '// é\n#region Open\nvar a = "à";\nvar b = 2;\n#endregion\n',
  "README.md": "# Café\n\nSee [the guide](docs/start.md#début).\n",
  "docs/start.md": "---\ntitle: Début\n---\n## Début\n\n- à\n- b\n\n```csharp source=../sample.txt region=Open\n```\n",
};

const PROJECTS = {
  "csdoc.json": {
    ...SHARED,
    "csdoc.json": '{\n  // é\n  "title": "Café",\n  "css": ["site.css"],\n  "templates": "templates"\n}',
    "site.css": 'h1::after {\n  content: "é";\n}',
    "templates/partials/footer.hbs": "<footer>\né\n</footer>",
  },
  "docfx.json": {
    ...SHARED,
    "docfx.json": docfxJson({ globalMetadata: { _appName: "Café" } }, { src: [{ files: ["*.csproj"] }] }),
    "toc.yml": "- name: Début\n  href: docs/\n",
    "docs/toc.yml": "- name: Départ\n  href: start.md\n- name: Suite\n  href: more.md\n",
    "docs/more.md": "# Suite à\n\n[!include[](part.txt)]\n\n[!code-csharp[](../sample.txt#L3-L4)]\n",
    "docs/part.txt": "Un\nmorceau d'été.\n",
  },
};

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVED_AS = {
  "UTF-8 with a mark and CRLF": (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`,
  "UTF-16 LE with CR": (text) => utf16(`\uFEFF${text.replaceAll("\n", "\r")}`),
  "UTF-16 BE with mixed line ends": (text) =>
    utf16(`\uFEFF${text.replace(/\n+/g, (ends, at) => ["\n", "\r", "\r\n"][at % 3].repeat(ends.length))}`).swap16(),
  "UTF-16 without a mark": utf16,
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
};

/** In a folder of the same name each time, as a site may be called after it. */
function buildSaved(files, save) {
  const saved = Object.entries(files).map(([path, text]) => [`sky/${path}`, save(text)]);
  return built(join(folderWith(Object.fromEntries(saved)), "sky"));
}

test.each(Object.entries(PROJECTS))("a project with a %s gives one site however it is saved", async (_, files) => {
  const plain = await buildSaved(files, (text) => text);
  expect(plain.diagnostics).toEqual([]);
  expect(plain.files["api/Café.Dôme.html"]).toContain("Déjà");
  for (const [name, save] of Object.entries(SAVED_AS)) {
    const site = await buildSaved(files, save);
    expect(site.files, name).toEqual(plain.files);
    const guesses = name === "Windows-1252" ? Object.keys(files).map(() => "guessed-encoding") : [];
    expect(site.rules, name).toEqual(guesses);
  }
});

test("a config in a code page can name that code page itself", async () => {
  const config = Buffer.from('{ "encoding": "1251", "title": "\xcd\xe5\xe1\xee" }', "latin1");
  const { files, rules } = await built(folderWith({ "Dome.cs": "public class Dome { }", "csdoc.json": config }));
  expect(files["index.html"]).toContain("Небо");
  expect(rules).toEqual([]);
});

test("a config that does not parse in a guessed code page says so", async () => {
  // In Shift JIS, this character's second byte is a backslash.
  const folder = (more) =>
    folderWith({ "Dome.cs": "", "csdoc.json": Buffer.from(`{ "title": "\x95\\"${more} }`, "latin1") });
  await expect(built(folder(""))).rejects.toThrow("read as Windows-1252");
  expect((await built(folder(', "encoding": "932"'))).files["index.html"]).toContain("表");
});

test("paths may hold spaces, #, %, brackets and any script, in links and in source URLs", async () => {
  const odd = "C# [1] (50%25) 空 й";
  const url = encodeURIComponent(odd);
  const files = {
    ...checkout(),
    [`${odd}/${odd}.cs`]: "public class Dome { }",
    [`docs/${odd}/${odd}.md`]: `# Odd\n\n![](<${url}.png>) [code](<../../${url}/${url}.cs>)`,
    [`docs/${odd}/${odd}.png`]: "",
    "README.md": `[odd](<docs/${url}/${url}.md>)`,
  };
  const top = folderWith(Object.fromEntries(Object.entries(files).map(([path, text]) => [`${odd}/${path}`, text])));
  const site = await built(join(top, odd), { baseUrl: "https://example.org/" });
  expect(site.rules).toEqual([]);
  expect(brokenLinksIn(site.files)).toEqual([]);
  expect(site.files["api/Dome.html"]).toContain(`/${url}/${url}.cs#L1`);
  expect(site.files[`docs/${odd}/${odd}.html`]).toContain(`/${url}/${url}.cs"`);
  expect(site.files["sitemap.xml"]).toContain(`docs/${url}/${url}.html`);
});

test("a table of contents and an overwrite file reach pages with # and % in their paths", async () => {
  const { files, rules } = await built(
    folderWith({
      "docfx.json": docfxJson({ overwrite: ["over/*.markdown"] }),
      "Dome.cs": "public class Dome { }",
      "over/dome.markdown": "---\nuid: Dome\n---\n[More](../docs/C%23%2050%25.md)",
      "toc.yml": "- name: Guides\n  href: docs/",
      "docs/toc.yml": "- name: C#\n  href: C%23%2050%25.md",
      "docs/C# 50%.md": "# C#",
    }),
  );
  expect(rules).toEqual([]);
  expect(files["api/Dome.html"]).toContain(">More</a>");
  expect(brokenLinksIn(files)).toEqual([]);
});

test.skipIf(isWindows).each([
  ["csdoc.json", "{}"],
  ["docfx.json", docfxJson({ resource: ["**/*.png"] })],
])("with a %s, guides and images get names that Windows can hold", async (name, config) => {
  const stems = ["con", "what?", "a:b", "c\\d", "end./aux", "x".repeat(251)];
  const linked = stems.filter((stem) => !stem.includes("\\")).map((stem) => stem.replace(/[?:]/, encodeURIComponent));
  const { files, rules } = await built(
    folderWith({
      [name]: config,
      "Dome.cs": "public class Dome { }",
      "README.md": linked.map((url) => `[a](docs/${url}.md) ![](docs/${url}.png)`).join("\n"),
      ...Object.fromEntries(
        stems.flatMap((stem) => [`docs/${stem}.md`, `docs/${stem}.png`].map((path) => [path, "a"])),
      ),
    }),
  );
  expect(rules).toEqual([]);
  expect(brokenLinksIn(files)).toEqual([]);
  expect(Object.keys(files).filter((path) => /^docs.*html$/.test(path))).toHaveLength(stems.length);
  expect(Object.keys(files).filter((path) => /[?:\\]|\.\/|\/(con|aux)\.|x{220}/.test(path))).toEqual([]);
});

test.each([{}, { include: ["Sky"] }])(
  "scripts of both a .csproj and an .asmdef are documented once (%j)",
  async (options) => {
    const { files, rules } = await built(
      folderWith({
        "Sky/Sky.csproj": project('<ItemGroup><Compile Remove="Editor.cs"/></ItemGroup>'),
        "Sky/Sky.Unity.asmdef": "{}",
        "Sky/Dome.cs": "public class Dome { }",
        "Sky/Editor.cs": "public class Editor : Dome { }",
      }),
      options,
    );
    expect(rules).toEqual([]);
    expect(Object.keys(files).filter((path) => /(Dome|Editor).*html/.test(path))).toEqual([
      "api/Dome.html",
      "api/Editor.html",
    ]);
    expect(files["api/Editor.html"]).toContain('href="Dome.html"');
  },
);
