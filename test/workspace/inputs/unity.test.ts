import { expect, test } from "vitest";
import { workspaceOf } from "../repository.ts";

const editor = (version) => ({ "ProjectSettings/ProjectVersion.txt": `m_EditorVersion: ${version}` });
const assembly = (folder, json = {}) => ({
  [`${folder}/${folder.split("/").at(-1)}.asmdef`]: JSON.stringify(json),
  [`${folder}/A.cs`]: "",
});
const manifest = (name, more = {}) => JSON.stringify({ name, version: "1.0.0", unity: "2022.3", ...more });
const definesOf = async (files) => (await workspaceOf(files)).projects[0].targets[0].defines;

test.each([
  ["com.sky.text", "", true],
  ["com.sky.text", "3.0.6", true],
  ["com.sky.text", "3.1", false],
  ["com.sky.text", "[3.0.6]", true],
  ["com.sky.text", "[3.0]", false],
  ["com.sky.text", "[2.1, 3.0.6]", true],
  ["com.sky.text", "[2.1,3.0.6)", false],
  ["com.sky.text", "(3.0.6,4)", false],
  ["com.sky.text", "(,4)", true],
  ["com.sky.indirect", "1.2.0-preview.1", true],
  ["com.sky.git", "9.0", true],
  ["com.sky.absent", "", false],
  ["Unity", "2021.3", true],
  ["Unity", "[2021.3.1f1,2022.3.5f1)", false],
])("a version define for %s %s holds: %s", async (name, expression, holds) => {
  const defines = await definesOf({
    ...editor("2022.3.39f1"),
    "Packages/manifest.json": '{"dependencies":{"com.sky.text":"3.0.6","com.sky.git":"https://example.com/a.git"}}',
    "Packages/packages-lock.json": '{"dependencies":{"com.sky.indirect":{"version":"1.2.3"}}}',
    ...assembly("Assets/Fx", { versionDefines: [{ name, expression, define: "HOLDS" }] }),
  });
  expect(defines.includes("HOLDS")).toBe(holds);
});

test("symbols come from the player's settings and from csc.rsp, an assembly's own before the project's", async () => {
  const files = {
    ...editor("2022.3.1f1"),
    "ProjectSettings/ProjectSettings.asset":
      "P:\n  scriptingDefineSymbols:\n    Android: NO\n    Standalone: P1;P2\n  x: 1\n",
    "Assets/csc.rsp": "-unsafe -define:R1;R2\n# -define:NO\n/d:R3",
    ...assembly("Assets/Fx", { includePlatforms: ["Android"] }),
  };
  const defines = await definesOf(files);
  expect(defines).toEqual(expect.arrayContaining(["P1", "P2", "R1", "R2", "R3", "UNITY_ANDROID", "NET_STANDARD_2_1"]));
  expect(defines).not.toContain("NO");
  const own = await definesOf({ ...files, "Assets/Fx/csc.rsp": "-define:OWN" });
  expect(own.filter((name) => /^(OWN|R1)$/.test(name))).toEqual(["OWN"]);
});

test("a package in no project is read as in a current editor, with the engine's modules and its dependencies", async () => {
  const versionDefines = ["com.unity.modules.physics", "com.sky.text", "com.sky.other"].map((name, index) => ({
    name,
    define: `D${index}`,
  }));
  const defines = await definesOf({
    "package.json": manifest("com.sky.fx", { dependencies: { "com.sky.text": "1.0.0" } }),
    ...assembly("Runtime", { versionDefines }),
  });
  expect(defines).toEqual(expect.arrayContaining(["UNITY_5_3_OR_NEWER", "UNITY_6000_0_OR_NEWER", "D0", "D1"]));
  expect(defines).not.toContain("D2");
});

test("an editor of a later series has the symbols of Unity 6", async () => {
  const defines = await definesOf({ ...editor("7000.0.0a3"), ...assembly("Assets/Fx") });
  expect(defines).toEqual(expect.arrayContaining(["UNITY_6000_0_OR_NEWER", "UNITY_7000_0_OR_NEWER"]));
});

test("scripts in an Editor folder are an assembly for the editor, and hidden folders and the cache are left out", async () => {
  const { sources, projects, leftOut } = await workspaceOf({
    ...editor("2022.3.1f1"),
    ...assembly("Assets/Fx"),
    ...assembly("Library/PackageCache/Text"),
    "Assets/Fx/Old~/B.cs": "",
    "Assets/Old~/C.cs": "",
    "Assets/Player.cs": "",
    "Assets/Ui/Editor/Tool.cs": "",
  });
  expect(sources).toEqual({
    Fx: ["Assets/Fx/A.cs"],
    repo: ["Assets/Player.cs"],
    "repo.Editor": ["Assets/Ui/Editor/Tool.cs"],
  });
  expect(projects.map(({ targets }) => targets[0].defines.includes("UNITY_EDITOR"))).toEqual([false, false, true]);
  expect(leftOut.map(({ name }) => name)).toEqual(["Text", "Assets/Fx/Old~/B.cs", "Assets/Old~/C.cs"]);
});

test("the project around a package is left out, but not a game that holds someone else's package", async () => {
  const filesOf = (product) => ({
    ...editor("2022.3.1f1"),
    "ProjectSettings/ProjectSettings.asset": `P:\n  productName: ${product}\n`,
    "Packages/fx/package.json": manifest("com.sky.sparkle"),
    ...assembly("Packages/fx/Sparkle"),
    ...assembly("Assets/Scenes"),
  });
  expect(Object.keys((await workspaceOf(filesOf("Sparkle Dev"))).sources)).toEqual(["Sparkle"]);
  expect(Object.keys((await workspaceOf(filesOf("Moon Miner"))).sources)).toEqual(["Scenes", "Sparkle"]);
});
