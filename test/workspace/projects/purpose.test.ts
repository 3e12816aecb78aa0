import { expect, test } from "vitest";
import { csproj, workspaceOf } from "../repository.ts";

const project = (path, properties = "", items = "") => ({
  [`${path}/${path.split("/").at(-1)}.csproj`]: csproj(
    `<PropertyGroup>${properties}</PropertyGroup><ItemGroup>${items}</ItemGroup>`,
  ),
  [`${path}/A.cs`]: "",
});
const LIBRARY = project("Sky", "<PackageId>Sky</PackageId>");
const NO_OUTPUT = "<IncludeBuildOutput>false</IncludeBuildOutput>";
const ROSLYN = '<PackageReference Include="Microsoft.CodeAnalysis.Workspaces.Common" />';

async function reasonsOf(files) {
  return Object.fromEntries((await workspaceOf(files)).leftOut.map(({ name, reason }) => [name, reason]));
}

test("what a generator's package has in lib is its API, and the generator and its fixes are not", async () => {
  const packs = '<None Include="../Marks/bin/Release/Marks.dll" Pack="true" PackagePath="lib\\netstandard2.0" />';
  const { sources } = await workspaceOf({
    ...project("Marks", "<IsPackable>false</IsPackable>"),
    ...project("Stamp", `${NO_OUTPUT}<PackageId>Stamp</PackageId><IsRoslynComponent>true</IsRoslynComponent>`, packs),
    ...project("Fixes", `${NO_OUTPUT}<IsPackable>true</IsPackable>`, ROSLYN),
  });
  expect(Object.keys(sources)).toEqual(["Marks"]);
});

test("a .nuspec says what is packed too", async () => {
  const { sources } = await workspaceOf({
    ...project("Marks", "<IsPackable>false</IsPackable>"),
    ...project("Scratch", "<IsPackable>false</IsPackable>"),
    "Pack/Pack.csproj": csproj("<PropertyGroup><NuspecFile>Sky.nuspec</NuspecFile></PropertyGroup>"),
    "Pack/Sky.nuspec": '<package><files><file src="..\\out\\Marks.dll" target="lib/net8.0" /></files></package>',
  });
  expect(Object.keys(sources)).toEqual(["Marks"]);
});

test("a library that uses the compiler's API is no analyzer, nor is a package of sources left out", async () => {
  const sources = '<Compile Update="*.cs" Pack="true" PackagePath="contentFiles/cs/any" />';
  const files = {
    ...LIBRARY,
    ...project("Sky.Scripting", "<PackageId>Sky.Scripting</PackageId>", ROSLYN),
    ...project("Sky.Sources", `<PackageId>Sky.Sources</PackageId>${NO_OUTPUT}`, sources),
  };
  expect(await reasonsOf(files)).toEqual({});
});

test("analyzers, build tasks, extensions and templates are left out beside a library", async () => {
  const files = {
    ...LIBRARY,
    ...project("Sky.Analyzers", "", ROSLYN),
    ...project("Sky.Tasks", "<PackageId>T</PackageId><BuildOutputTargetFolder>tasks</BuildOutputTargetFolder>"),
    ...project("Sky.Vsix", "", '<PackageReference Include="Microsoft.VSSDK.BuildTools" />'),
    ...project("Sky.Starters", "<PackageType>Template</PackageType>"),
    ...project("starter/src/Web"),
    "starter/.template.config/template.json": "{}",
    "starter/Item.cs": "",
  };
  expect(await reasonsOf(files)).toEqual({
    "Sky.Analyzers": "analyzer",
    "Sky.Tasks": "not packable",
    "Sky.Vsix": "Visual Studio extension",
    "Sky.Starters": "templates",
    Web: "templates",
    "starter/Item.cs": "templates",
  });
});

test("a Godot add-on is published, though it makes no package", async () => {
  const addOn = project("Sky.Godot", "<IsPackable>false</IsPackable>");
  expect(await reasonsOf({ ...LIBRARY, ...addOn })).toEqual({ "Sky.Godot": "not packable" });
  expect(await reasonsOf({ ...LIBRARY, ...addOn, "Sky.Godot/addons/Sky.Godot/plugin.cfg": "" })).toEqual({});
});

test("a project of fakes is left out if only tests use it", async () => {
  const using = (...names) => names.map((name) => `<ProjectReference Include="../${name}/${name}.csproj" />`).join("");
  const files = { ...project("Sky"), ...project("Sky.Fakes"), ...project("Sky.Tests", "", using("Sky", "Sky.Fakes")) };
  expect(await reasonsOf(files)).toEqual({ "Sky.Tests": "tests", "Sky.Fakes": "used only by tests" });
  expect(await reasonsOf({ ...files, ...project("App", "", using("Sky.Fakes")) })).toEqual({ "Sky.Tests": "tests" });
});

test("a project's package is described", async () => {
  const { projects, relative } = await workspaceOf({
    ...project(
      "Sky",
      "<PackageId>Sky.Dome</PackageId><Description>Opens\n  domes.</Description><PackageReadmeFile>NUGET.md</PackageReadmeFile>",
      `<None Include="../docs/NUGET.md" Pack="true" PackagePath="/" />
       <PackageReference Include="Stars" /><PackageReference Include="Lint" PrivateAssets="All" />`,
    ),
    "docs/NUGET.md": "",
  });
  const [{ readme, ...rest }] = projects[0].packages;
  expect(rest).toEqual({ registry: "nuget", id: "Sky.Dome", description: "Opens domes.", dependencies: ["Stars"] });
  expect(relative([readme])).toEqual(["docs/NUGET.md"]);
});
