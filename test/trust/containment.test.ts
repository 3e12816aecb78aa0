import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { UsageError } from "../../src/diagnostics/diagnostic.ts";
import { build } from "../../src/index.ts";
import { filesIn, folderWith } from "../support/folder.ts";
import { built, checked, checkout, docfxJson, FORMATS, filesWith, isWindows, project } from "./built.ts";

const PRIVATE = {
  "Code.cs": "public class Canary { }",
  "doc.xml": "<doc><summary>Canary</summary></doc>",
  "page.md": "# Canary",
  "over.md": "---\nuid: Dome\nsummary: Canary\n---\n",
  "logo.svg": "<svg>Canary</svg>",
  "theme.css": "/* Canary */",
  "layout.hbs": "Canary",
  "toc.yml": "- name: Far\n  href: https://example.org/Canary",
  "meta.json": '{ "_appTitle": "Canary", "_appName": "Canary" }',
  "map.yml": "references:\n- uid: Far\n  name: Canary\n  href: https://example.org/Canary",
  "a.props": "<Project><PropertyGroup><AssemblyName>Canary</AssemblyName></PropertyGroup></Project>",
};

const config = (value) => ({ "csdoc.json": JSON.stringify(value) });
const comment = (xml) => ({ "Mast.cs": `/// ${xml}\npublic class Mast { }` });
const docfx = (build, files) => ({ "docfx.json": docfxJson(build), "index.md": "# Home", ...files });

/** Each way to name a file, given the folder that holds it. */
const READS = {
  include: (at) => comment(`<include file="${at}/doc.xml" path="doc/*"/>`),
  "a comment's sample": (at) => comment(`<remarks><code source="${at}/Code.cs"/></remarks>`),
  "a guide's sample": (at) => ({ "README.md": `\`\`\`csharp source=${at}/Code.cs\n\`\`\`` }),
  "an image": (at) => ({ "README.md": `![](${at}/logo.svg)` }),
  guides: (at) => config({ guides: [at] }),
  logo: (at) => config({ logo: `${at}/logo.svg` }),
  favicon: (at) => config({ favicon: `${at}/logo.svg` }),
  css: (at) => config({ css: [`${at}/theme.css`] }),
  theme: (at) => config({ theme: `./${at}` }),
  templates: (at) => config({ templates: at }),
  xrefMaps: (at) => ({ ...config({ xrefMaps: [`${at}/map.yml`] }), "README.md": "<xref:Far>" }),
  input: (at) => config({ input: `${at}/Code.cs` }),
  Import: (at) => ({ "Sky.csproj": project(`<Import Project="${at}/a.props"/>`) }),
  Compile: (at) => ({ "Sky.csproj": project(`<ItemGroup><Compile Include="${at}/*.cs"/></ItemGroup>`) }),
  "DocFX's content": (at) => docfx({ content: [{ src: at, files: ["page.md"] }] }),
  "DocFX's resource": (at) => docfx({ resource: [{ src: at, files: ["logo.svg"] }] }),
  "DocFX's overwrite": (at) => docfx({ overwrite: [{ src: at, files: ["over.md"] }] }),
  "DocFX's metadata files": (at) => docfx({ globalMetadataFiles: [`${at}/meta.json`] }),
  "DocFX's include": (at) => docfx({}, { "index.md": `[!include[](${at}/page.md)]` }),
  "DocFX's snippet": (at) => docfx({}, { "index.md": `[!code-csharp[](${at}/Code.cs)]` }),
  "DocFX's toc": (at) => docfx({}, { "toc.yml": `- name: More\n  href: ${at}/toc.yml` }),
};

/** A repository, a folder beside it, and the same private files in git's own folder. */
function neighbours(files) {
  const under = (folder, each) => Object.entries(each).map(([path, text]) => [`${folder}/${path}`, text]);
  const top = folderWith(
    Object.fromEntries([
      ...under("private", PRIVATE),
      ...under("repo/.git/private", PRIVATE),
      ...under("repo", { ...checkout(), "Dome.cs": "public class Dome { }", ...files }),
    ]),
  );
  return { top, repo: join(top, "repo"), outside: join(top, "private") };
}

async function expectRefusal(repo) {
  const result = await built(repo).catch((error) => error);
  if (result instanceof Error) return expect(result).toBeInstanceOf(UsageError);
  expect(filesWith(result.files, /Canary/)).toEqual([]);
  expect(JSON.stringify(result.diagnostics)).not.toContain("Canary");
  expect(result.diagnostics).not.toEqual([]);
}

test.each(Object.entries(READS))("%s reads outside the repository only with --allow-read", async (_, filesFor) => {
  const { repo, outside } = neighbours(filesFor("../private"));
  await expectRefusal(repo);
  expect(filesWith((await built(repo, { allowRead: [outside] })).files, /Canary/)).not.toEqual([]);
});

test.each(Object.entries(READS))("%s cannot read git's folder, where CI keeps its token", async (_, filesFor) => {
  await expectRefusal(neighbours(filesFor(".git/private")).repo);
});

test.skipIf(isWindows).each(Object.entries(READS))("%s follows no link to a file outside", async (_, filesFor) => {
  const { repo, outside } = neighbours({ ...filesFor("links"), "links/empty.txt": "" });
  for (const name of Object.keys(PRIVATE)) symlinkSync(join(outside, name), join(repo, "links", name));
  await expectRefusal(repo);
});

test.skipIf(isWindows).each(Object.entries(READS))("%s does not wait on a pipe", async (_, filesFor) => {
  const { repo } = neighbours({ ...filesFor("pipes"), "pipes/empty.txt": "" });
  expect(spawnSync("mkfifo", Object.keys(PRIVATE), { cwd: join(repo, "pipes") }).status).toBe(0);
  await expectRefusal(repo);
});

test.skipIf(isWindows)("the comments beside an assembly are not read through a link", async () => {
  const fixture = (name) => readFileSync(new URL(`../platform/fixtures/${name}`, import.meta.url));
  const [, id] = /name="(T:[\w.]+)"/.exec(fixture("Foundry.xml"));
  const xml = `<doc><members><member name="${id}"><summary>Canary</summary></member></members></doc>`;
  const { repo, outside } = neighbours({
    "Sky.csproj": project('<ItemGroup><Reference Include="Foundry.dll"/></ItemGroup>'),
    "Foundry.dll": fixture("Foundry.dll"),
    "Foundry.xml": xml,
    ...comment(`<inheritdoc cref="${id}"/>`),
  });
  expect(filesWith((await built(repo)).files, /Canary/)).not.toEqual([]);
  renameSync(join(repo, "Foundry.xml"), join(outside, "Foundry.xml"));
  symlinkSync(join(outside, "Foundry.xml"), join(repo, "Foundry.xml"));
  expect(filesWith((await built(repo)).files, /Canary/)).toEqual([]);
});

test("a stored API or a baseline outside the repository is refused", async () => {
  const since = neighbours(config({ since: "../private/meta.json" }));
  await expect(built(since.repo)).rejects.toThrow("outside the repository");
  const baseline = neighbours(config({ baseline: "../private/meta.json" }));
  await expect(checked(baseline.repo)).rejects.toThrow("outside the repository");
});

test.each(
  Object.entries({
    out: config({ out: "../private" }),
    "out, into git's folder": config({ out: ".git/hooks" }),
    apiPath: config({ apiPath: "../../private" }),
    siteVersion: config({ siteVersion: "../../private" }),
    "DocFX's dest": docfx({ dest: "../private" }),
    "the dest of an API": { "docfx.json": docfxJson({}, { dest: "../../private" }) },
    "the dest of content": docfx({ content: [{ files: ["*.md"], dest: "..\\..\\private" }] }),
    "a resource bound for git's folder": docfx({ dest: ".", resource: [{ files: ["*.cs"], dest: ".git/hooks" }] }),
    "a resource bound for its short name": docfx({ dest: ".", resource: [{ files: ["*.cs"], dest: "GIT~1/hooks" }] }),
    "a list of stale files": {
      "_site/.csdoc-files.json": JSON.stringify({ formatVersion: 1, files: ["../../private/Code.cs"] }),
    },
  }),
)("%s changes nothing outside the repository, nor in git's folder", async (_, files) => {
  const { top, repo, outside } = neighbours(files);
  const guarded = () => [readdirSync(top), filesIn(outside), filesIn(join(repo, ".git"))];
  const before = guarded();
  await build({ cwd: repo, format: FORMATS }).catch((error) => expect(error).toBeInstanceOf(UsageError));
  expect(guarded()).toEqual(before);
  expect(readdirSync(repo)).not.toContain("GIT~1");
});
