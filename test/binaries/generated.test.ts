import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readPdb } from "../../src/binaries/generated/pdb.ts";
import { build, plainText } from "../../src/index.ts";
import { isGenerated } from "../../src/model/origins.ts";
import { partsOf } from "../../src/workspace/files/file-parts.ts";
import { apiOf, readSources, symbolOf } from "../support/api.ts";
import { csdoc } from "../support/cli.ts";
import { filesIn, folderWith } from "../support/folder.ts";
import { watching } from "../watch/watching.ts";
import { damaged, fixture, under } from "./support.ts";

const project = (inner = "") =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup>${inner}</Project>`;
const EDITOR = fixture("Notes/Editor.cs").toString();
const SOURCES = { "Notes.csproj": project(), "Editor.cs": EDITOR };
const built = (name) => under("obj/Debug/net8.0", { [name]: fixture(name), "Request.cs": fixture("Request.cs") });
const BUILT = { ...SOURCES, ...built("Notes.pdb") };

const messagesOf = ({ diagnostics }) => diagnostics.map(({ message, remedy }) => `${message} ${remedy}`);

test.each(["Notes.pdb", "Notes.dll"])("generated code is read from %s, less Razor's", async (name) => {
  const api = await apiOf({ ...SOURCES, ...built(name) });
  expect(api.types.map((type) => [type.name, isGenerated(type)]).sort()).toEqual([
    ["Editor", false],
    ["Request", true],
    ["Shelf", true],
  ]);
  const heading = symbolOf(api, "P:Notes.Editor.Heading");
  expect(isGenerated(heading)).toBe(true);
  expect(plainText(api.docOf(heading).summary)).toContain("The heading.");
});

test("a glob that matches only generated files excludes them, with no note", async () => {
  const api = await apiOf(BUILT, { exclude: ["**/Request.cs"] });
  expect(api.types.map(({ name }) => name).sort()).toEqual(["Editor", "Shelf"]);
});

test("written comments win over generated ones", async () => {
  const api = await apiOf(BUILT);
  const count = symbolOf(api, "M:Notes.Editor.Count");
  expect([plainText(api.docOf(count).summary), count.isUnimplemented, isGenerated(count)]).toEqual([
    "Counts the words.",
    undefined,
    false,
  ]);
  expect(plainText(api.docOf(symbolOf(api, "T:Notes.Editor")).summary)).toBe("Edits a note.");
});

test("a member that has been written since wins, and the build is called stale", async () => {
  const result = await readSources({
    ...BUILT,
    "zMore.cs": "namespace Notes; partial class Editor { public int Heading => 0; }",
  });
  expect(symbolOf(result.api, "P:Notes.Editor.Heading").type.symbol.name).toBe("Int32");
  expect(messagesOf(result)).toEqual([
    "Generated code of Notes is read from a build that is older than zMore.cs. Run 'dotnet build'.",
  ]);
});

test("a changed source makes the build stale, and a changed intermediate file is not read", async () => {
  const result = await readSources({
    ...BUILT,
    "Editor.cs": `${EDITOR}\n`,
    "obj/Debug/net8.0/Request.cs": "class Other { }",
  });
  expect(messagesOf(result)).toEqual([expect.stringContaining("older than Editor.cs.")]);
  expect(result.api.types.map(({ name }) => name).sort()).toEqual(["Editor", "Shelf"]);
});

test("an include glob that names only some sources leaves generated files out", async () => {
  expect((await apiOf(BUILT, { include: ["Editor.cs"] })).find("T:Notes.Shelf")).toBeUndefined();
});

test("a page marks a generated member, and gives it no link to source", async () => {
  const cwd = folderWith(BUILT);
  const { diagnostics } = await build({ cwd, sourceUrl: "https://git.example/{path}" });
  const page = filesIn(cwd)["_site/api/Notes.Editor.html"];
  expect(page.match(/<span class="badge">generated<\/span>/g)).toHaveLength(1);
  expect(page).not.toContain("pdb!");
  expect(diagnostics).toEqual([]);
});

test.each([
  ["Protobuf items", { "Notes.csproj": project('<ItemGroup><Protobuf Include="a.proto" /></ItemGroup>') }],
  [
    "the analyzer Weaver",
    { "Notes.csproj": project('<ItemGroup><Analyzer Include="tools\\Weaver.dll" /></ItemGroup>') },
  ],
  ["[Observable]", { "Editor.cs": "public partial class Editor { [Observable] int size; }" }],
])("with no build, a note names the sign: %s", async (sign, files) => {
  expect(messagesOf(await readSources({ ...SOURCES, ...files }))).toEqual([
    expect.stringMatching(new RegExp(`of Notes may be missing.* ${sign.replace("[", "\\[")}\\. Run 'dotnet build'`)),
  ]);
});

test("a partial type with known attributes, or with two parts, is no sign", async () => {
  const code = "[System.Obsolete] public partial class A { } [Unknown] public partial class B { } partial class B { }";
  expect(messagesOf(await readSources({ ...SOURCES, "Editor.cs": code }))).toEqual([]);
});

test("a damaged PDB costs one warning and only the generated code", async () => {
  const result = await readSources({ ...SOURCES, "obj/Debug/net8.0/Notes.pdb": fixture("Notes.pdb").subarray(0, 300) });
  expect(result.diagnostics.map(({ rule }) => rule.name)).toEqual(["unreadable-pdb"]);
  expect(result.api.types.map(({ name }) => name)).toEqual(["Editor"]);
});

test("against a commit, which has no build, generated code is no change", async () => {
  const cwd = folderWith({ ...BUILT, ".gitignore": "obj/" });
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=A", "-c", "user.email=a@example.com", ...args], { cwd });
  git("init", "-q");
  git("add", ".");
  git("commit", "-qm", "First");
  expect(csdoc(cwd, ["diff", "HEAD", "."]).stdout).not.toMatch(/Heading|Shelf/);
  await build({ cwd, since: "HEAD" });
  expect(filesIn(cwd)["_site/api/Notes.Editor.html"]).toContain("Heading");
  expect(filesIn(cwd)["_site/api/Notes.Editor.html"]).not.toContain("badge new");
});

test("a watch follows a build, an edit after it, and a clean", async () => {
  const watch = await watching(SOURCES);
  watch.save(built("Notes.pdb"));
  await watch.shows("api/Notes.Editor.html", "The heading.");
  watch.save({ "Editor.cs": EDITOR.replace("Edits a note.", "Changes a note.") });
  await watch.shows("api/Notes.Editor.html", "Changes a note.");
  await watch.expectColdEqual();
  watch.remove("obj");
  await watch.expectColdEqual();
});

test.each(["Notes.pdb", "Notes.dll"])("any damage to %s gives documents or an error, of bounded size", (name) => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 8 });
  let readCount = 0;
  const property = fc.property(edits, (chosen) => {
    let sizes: number[];
    try {
      const documents = readPdb(partsOf(damaged(fixture(name), chosen))) ?? [];
      sizes = documents.map((document) => document.name.length + (document.embedded?.().length ?? 0));
    } catch (error) {
      // These two are what the caller words as a cause.
      expect(["Error", "RangeError"]).toContain(error.name);
      return;
    }
    readCount++;
    expect(Math.max(0, ...sizes)).toBeLessThan(2 ** 16);
  });
  fc.assert(property, { seed: 17, numRuns: 1000 });
  expect(readCount).toBeGreaterThan(100);
});

test("a PDB whose sources are too large in all is refused before any is unpacked", () => {
  const bytes = Buffer.from(fixture("Notes.pdb"));
  const source = readPdb(partsOf(bytes))
    .find(({ embedded }) => embedded)
    .embedded();
  const size = Buffer.alloc(4);
  size.writeUInt32LE(source.length);
  const stored = bytes.indexOf(source);
  bytes.writeUInt32LE(2 ** 31, stored < 0 ? bytes.indexOf(size) : stored - 4);
  expect(() => readPdb(partsOf(bytes))).toThrow("its sources unpack to more than 1024 MB");
});
