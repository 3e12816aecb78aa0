import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { openCommentFile } from "../../src/platform/comment-file.ts";
import { createInstalledComments } from "../../src/platform/installed-comments.ts";
import { platformLibrary } from "../../src/platform/platform.ts";
import { openParts } from "../../src/workspace/files/file-parts.ts";
import { folderWith } from "../support/folder.ts";
import { FOUNDRY, foundryType, libraryWith, METALS, memberNamed } from "./assemblies.ts";

const object = platformLibrary().findType("System", "Object", 0);
const installedCommentOf = (symbol) => createInstalledComments()(symbol);
const runtimeXml = (version) => `packs/Microsoft.NETCore.App.Ref/${version}/ref/net/System.Runtime.xml`;

afterEach(() => vi.unstubAllEnvs());

test("a package's comments come from the XML file beside it", () => {
  const furnace = foundryType(libraryWith([FOUNDRY, METALS]), "Furnace");
  expect(installedCommentOf(furnace).trim()).toBe("<summary>Melts metal.</summary>");
  expect(installedCommentOf(memberNamed(furnace, "Pour"))).toContain('<paramref name="moulds"/> &amp; waits.');
  expect(installedCommentOf(memberNamed(furnace, "Log"))).toBeUndefined();
});

test("a package with no XML file has no comments", () => {
  expect(installedCommentOf(libraryWith([METALS]).findType("Metals", "Alloy", 1))).toBeUndefined();
});

test("the platform's comments come from the newest installed reference pack", () => {
  const root = folderWith({
    [runtimeXml("9.0.1")]: '<member name="T:System.Object">Old</member>',
    [runtimeXml("10.0.0")]: '<member name="T:System.Object">New</member>',
  });
  vi.stubEnv("DOTNET_ROOT", root);
  expect(installedCommentOf(object)).toBe("New");
});

test("with no SDK the platform has no comments", () => {
  vi.stubEnv("DOTNET_ROOT", folderWith());
  expect(installedCommentOf(object)).toBeUndefined();
});

test("an SDK that is installed after one build is seen by the next", () => {
  const root = folderWith();
  vi.stubEnv("DOTNET_ROOT", root);
  expect(createInstalledComments()(object)).toBeUndefined();
  cpSync(folderWith({ [runtimeXml("10.0.0")]: '<member name="T:System.Object">New</member>' }), root, {
    recursive: true,
  });
  expect(createInstalledComments()(object)).toBe("New");
});

test("a comment is found by its whole ID", () => {
  const xml =
    '<member name="T:Éa">1</member><member name="T:E" /><member name="T:É">2\r\n3</member><member name="T:F">';
  const commentOf = openCommentFile(() => openParts(join(folderWith({ "A.xml": xml }), "A.xml")));
  expect(["T:É", "T:E", "T:F", "T:G"].map((id) => commentOf(id, id))).toEqual([
    "2\n3",
    undefined,
    undefined,
    undefined,
  ]);
});

test("every comment of a file that takes many reads is found, and none once the file has changed", () => {
  const ids = Array.from({ length: 20_000 }, (_, index) => `M:Straße.Bake${index}`);
  const xml = ids.map((id) => `<member name="${id}">Of ${id}</member>`).join("\n");
  const file = join(folderWith({ "A.xml": xml }), "A.xml");
  const commentOf = openCommentFile(() => openParts(file));
  expect(ids.slice(1).filter((id) => commentOf(id, "T:Straße") !== `Of ${id}`)).toEqual([]);
  writeFileSync(file, xml.replace("Bake0", "Boil0"));
  expect(commentOf(ids[0], "T:Straße")).toBeUndefined();
});

test("a member's comment is found after its type's, after a nested type's, or with none for its type", () => {
  const ids = ["M:Bare.Run", "T:A", "M:A.One", "T:A.Inner", "M:A.Two"];
  const xml = ids.map((id) => `<member name="${id}">Of ${id}</member>`).join("");
  const commentOf = openCommentFile(() => openParts(join(folderWith({ "A.xml": xml }), "A.xml")));
  expect([commentOf("M:A.One", "T:A"), commentOf("M:A.Two", "T:A"), commentOf("M:Bare.Run", "T:Bare")]).toEqual(
    ["M:A.One", "M:A.Two", "M:Bare.Run"].map((id) => `Of ${id}`),
  );
});
