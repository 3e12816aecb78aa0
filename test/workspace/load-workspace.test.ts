import { expect, test } from "vitest";
import { UsageError } from "../../src/diagnostics/diagnostic.ts";
import { csproj, workspaceOf } from "./repository.ts";

const properties = (xml) => csproj(`<PropertyGroup>${xml}</PropertyGroup>`);
const referencing = (path) => csproj(`<ItemGroup><ProjectReference Include="${path}" /></ItemGroup>`);
const project = (path, text = csproj()) => ({
  [`${path}/${path.split("/").at(-1)}.csproj`]: text,
  [`${path}/A.cs`]: "",
});

test("each project is an assembly, and loose files are one more", async () => {
  const { sources } = await workspaceOf({
    ...project("Dome", properties("<AssemblyName>Sky.Dome</AssemblyName>")),
    "Loose.CS": "",
    "tests/Helper.cs": "",
  });
  expect(sources).toEqual({ "Sky.Dome": ["Dome/A.cs"], repo: ["Loose.CS"] });
});

test("tests, samples and benchmarks are left out, but a library for testing is not", async () => {
  const { sources, leftOut } = await workspaceOf({
    ...project("Sky"),
    ...project("Sky.Testing"),
    ...project("Sky.Contest"),
    ...project("Sky.UnitTests"),
    ...project("Sky.Benchmarks"),
    ...project("Checks", csproj('<ItemGroup><PackageReference Include="Microsoft.NET.Test.Sdk" /></ItemGroup>')),
    ...project("samples/Intro"),
    ...project("build/Uploader"),
    ...project("Starter"),
    "Starter/.template.config/template.json": "{}",
  });
  expect(Object.keys(sources).sort()).toEqual(["Sky", "Sky.Contest", "Sky.Testing"]);
  expect(Object.fromEntries(leftOut.map(({ name, reason }) => [name, reason]))).toEqual({
    Checks: "tests",
    Intro: "samples",
    "Sky.Benchmarks": "benchmarks",
    "Sky.UnitTests": "tests",
    Starter: "templates",
    Uploader: "build tooling",
  });
});

test("an executable is left out beside a published library, and only there", async () => {
  const app = project("App", properties("<OutputType>Exe</OutputType>"));
  const site = project("Site", csproj().replace("NET.Sdk", "NET.Sdk.Web"));
  const published = await workspaceOf({ ...app, ...site, ...project("Sky", properties("<PackageId>Sky</PackageId>")) });
  expect(published.leftOut).toEqual(["App", "Site"].map((name) => ({ name, reason: "executable" })));
  expect((await workspaceOf({ ...app, ...project("Sky") })).leftOut).toEqual([]);
});

test("a test project is documented when the path or an include glob names it", async () => {
  const files = { ...project("Sky"), ...project("test/Sky.Tests") };
  for (const options of [{ input: "test" }, { input: "test/Sky.Tests/Sky.Tests.csproj" }, { include: ["test/*"] }]) {
    expect(Object.keys((await workspaceOf(files, options)).sources)).toEqual(["Sky.Tests"]);
  }
  expect(Object.keys((await workspaceOf(files, { include: ["**/*.cs"] })).sources)).toEqual(["Sky"]);
});

test("globs choose among files and projects", async () => {
  const files = { ...project("Sky"), "Sky/Made/B.cs": "", ...project("Sea") };
  expect((await workspaceOf(files, { exclude: ["**/Made", "Sea/*.csproj"] })).sources).toEqual({ Sky: ["Sky/A.cs"] });
  expect((await workspaceOf(files, { include: ["Sky\\Made\\"] })).sources).toEqual({ Sky: ["Sky/Made/B.cs"] });
});

test("a referenced project is read first, without being documented", async () => {
  const files = {
    ...project("A", referencing("..\\b\\B.CSPROJ")),
    ...project("B", referencing("../C/C.csproj")),
    ...project("C"),
  };
  const { projects, sources } = await workspaceOf(files, { input: "A/A.csproj" });
  expect(projects.map(({ assemblyName }) => assemblyName)).toEqual(["C", "B", "A"]);
  expect(projects[2].references).toEqual([projects[1], projects[0]]);
  expect(Object.keys(sources)).toEqual(["A"]);
});

test("a cycle of references gives one warning", async () => {
  const files = { ...project("A", referencing("../B/B.csproj")), ...project("B", referencing("../A/A.csproj")) };
  expect(Object.keys((await workspaceOf(files, { expected: ["project-cycle"] })).sources)).toEqual(["B", "A"]);
});

test.each([
  ["Sky.sln", 'Project("{1}") = "Sky", "src\\sky\\Sky.csproj", "{2}"\r\nProject("{1}") = "X", "X.csproj", "{3}"'],
  [
    "Sky.slnx",
    '<Solution><Folder><Project Path="src/Sky/Sky.csproj" /></Folder><Project Path="X.csproj" /></Solution>',
  ],
])("%s gives the projects that it lists", async (input, solution) => {
  const files = { [input]: solution, ...project("src/Sky"), ...project("src/Sea") };
  const { sources } = await workspaceOf(files, { input, expected: ["missing-project"] });
  expect(sources).toEqual({ Sky: ["src/Sky/A.cs"] });
});

test("one C# file is an assembly", async () => {
  expect((await workspaceOf({ "A.cs": "", "B.cs": "" }, { input: "A.cs" })).sources).toEqual({ A: ["A.cs"] });
});

test("a Unity assembly owns the scripts under it and under its .asmref files", async () => {
  const { sources, projects, leftOut } = await workspaceOf({
    "Core/Core.asmdef": '{ "name": "Game.Core" }',
    "Core/Core.asmdef.meta": "fileFormatVersion: 2\nguid: abc123\n",
    "Core/A.cs": "",
    "Core/Editor/Editor.asmdef": '{ "name": "Game.Editor", "references": ["GUID:abc123"] }',
    "Core/Editor/B.cs": "",
    "More/More.asmref": '{ "reference": "Game.Core" }',
    "More/C.cs": "",
    "Play/Play.asmdef": '{ "name": "Play", "defineConstraints": ["UNITY_INCLUDE_TESTS"] }',
    "Play/D.cs": "",
  });
  expect(sources).toEqual({ "Game.Core": ["Core/A.cs", "More/C.cs"], "Game.Editor": ["Core/Editor/B.cs"] });
  expect(projects[1].references).toEqual([projects[0]]);
  expect(leftOut).toEqual([{ name: "Play", reason: "tests" }]);
});

test.each([".", "README.md", "missing"])("the path %s, with no C# in it, cannot be built", async (input) => {
  await expect(workspaceOf({ "README.md": "" }, { input })).rejects.toThrow(UsageError);
});

test("beside a published library, what makes no package is left out unless the library references it", async () => {
  const unpacked = properties("<IsPackable>false</IsPackable>");
  const { sources, leftOut } = await workspaceOf({
    "Directory.Build.props": "<Project><PropertyGroup><PackageTags>sky</PackageTags></PropertyGroup></Project>",
    ...project("Sky", referencing("../Inner/Inner.csproj")),
    ...project("Inner", unpacked),
    ...project("Scratch", unpacked),
    ...project("Rules", properties("<IsRoslynComponent>true</IsRoslynComponent>")),
    ...project("Sky.MSTest", properties("<PackageId>Sky.MSTest</PackageId>")),
    "cake.cs": "",
  });
  expect(Object.keys(sources).sort()).toEqual(["Inner", "Sky", "Sky.MSTest"]);
  expect(leftOut).toEqual([
    { name: "Rules", reason: "analyzer" },
    { name: "Scratch", reason: "not packable" },
    { name: "cake.cs", reason: "in no documented project" },
  ]);
});

test("a second project of the same sources is left out", async () => {
  const files = { ...project("Sky"), "Sky/Sky.Signed.csproj": csproj() };
  const { sources, leftOut } = await workspaceOf(files);
  expect(Object.keys(sources)).toEqual(["Sky"]);
  expect(leftOut).toEqual([{ name: "Sky.Signed", reason: "same sources as Sky" }]);
  expect((await workspaceOf(files, { include: ["Sky/*.csproj"] })).leftOut).toEqual([]);
});

test("loose files are the product when the only project tests them", async () => {
  expect((await workspaceOf({ "src/A.cs": "", ...project("tests") })).sources).toEqual({ repo: ["src/A.cs"] });
});

test("Unity's loose scripts get its symbols and no implicit usings, and see the assemblies beside them", async () => {
  const { projects } = await workspaceOf({
    "ProjectSettings/ProjectVersion.txt": "m_EditorVersion: 2021.2.5f1",
    "Assets/Core/Core.asmdef": "{}",
    "Assets/Core/A.cs": "",
    "Assets/Player.cs": "",
  });
  expect(projects[1]).toMatchObject({ references: [projects[0]], targets: [{ usings: [] }] });
  for (const { targets } of projects) {
    expect(targets[0].defines).toEqual(expect.arrayContaining(["UNITY_5_3_OR_NEWER", "UNITY_2021_2_OR_NEWER"]));
    expect(targets[0].defines).not.toContain("UNITY_2021_3_OR_NEWER");
  }
});
