import { join } from "node:path";
import { expect, test } from "vitest";
import { csproj, projectOf, workspaceOf } from "../repository.ts";

const define = (symbol) =>
  `<PropertyGroup><DefineConstants>$(DefineConstants);${symbol}</DefineConstants></PropertyGroup>`;
const props = (body) => `<Project>${body}</Project>`;
const own = (defines) => defines.filter((symbol) => !symbol.startsWith("NET"));

test("props, the SDK, the project, its imports and targets are evaluated in MSBuild's order", async () => {
  const above = "$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))";
  const files = {
    "Directory.Build.props": props(define("OUTER")),
    "Sky/Directory.Build.props": props(`<Import Project="${above}" />${define("INNER")}`),
    "eng/b.props": props(define("B")),
    "eng/a.props": props(define("A")),
    "Directory.Build.targets": props(define("LAST")),
  };
  const { defines, reader, root } = await projectOf(csproj(`${define("OWN")}<Import Project="..\\ENG\\*.props" />`), {
    files,
  });
  expect(own(defines)).toEqual(["OUTER", "INNER", "TRACE", "OWN", "A", "B", "LAST", "RELEASE"]);
  expect(Object.keys(files).filter((file) => !reader.record.hasRead(join(root, file)))).toEqual([]);
});

test("Choose takes its first branch that holds, and the settings' properties cannot be overwritten", async () => {
  const text = csproj(`
    <PropertyGroup><Flavor>plain</Flavor></PropertyGroup>
    <Choose>
      <When Condition="'$(Flavor)' == 'pro'">${define("PRO")}</When>
      <When Condition="'$(Configuration)' == 'Debug'">${define("CHECKED")}</When>
      <Otherwise>${define("PLAIN")}</Otherwise>
    </Choose>`);
  expect(own((await projectOf(text, { define: ["MINE"] })).defines)).toEqual(["TRACE", "PLAIN", "RELEASE", "MINE"]);
  const properties = { flavor: "pro", configuration: "Debug" };
  expect(own((await projectOf(text, { properties })).defines)).toEqual(["TRACE", "PRO", "DEBUG"]);
});

test("what is inside a target is not evaluated", async () => {
  const { defines } = await projectOf(csproj(`<Target Name="Late">${define("LATE")}<Exec Command="false" /></Target>`));
  expect(defines).not.toContain("LATE");
});

test("an old-style project compiles only what it lists, with only its own symbols", async () => {
  const text = `<?xml version="1.0" encoding="utf-8"?>
    <Project ToolsVersion="15.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
      <Import Project="$(MSBuildExtensionsPath)\\$(MSBuildToolsVersion)\\Microsoft.Common.props"
        Condition="Exists('$(MSBuildExtensionsPath)\\$(MSBuildToolsVersion)\\Microsoft.Common.props')" />
      <PropertyGroup>
        <Platform Condition=" '$(Platform)' == '' ">AnyCPU</Platform>
        <TargetFrameworkVersion>v4.7.2</TargetFrameworkVersion>
      </PropertyGroup>
      <PropertyGroup Condition=" '$(Configuration)|$(Platform)' == 'Release|AnyCPU' ">
        <DefineConstants>$(DefineConstants);OLD</DefineConstants>
      </PropertyGroup>
      <ItemGroup><Compile Include="parts\\b.cs" /><Reference Include="System.Core" /></ItemGroup>
      <Import Project="$(MSBuildToolsPath)\\Microsoft.CSharp.targets" />
    </Project>`;
  const files = {
    "Sky/Parts/B.cs": "",
    "Directory.Build.props": props(define("FIRST")),
    "Directory.Build.targets": props(define("LAST")),
  };
  expect(await projectOf(text, { files })).toMatchObject({
    assemblyName: "Sky",
    framework: "net472",
    files: ["Sky/Parts/B.cs"],
    defines: ["FIRST", "OLD", "LAST"],
    usings: [],
    missingReferences: [],
  });
});

test("an SDK that csdoc does not have gets one note for all projects, which are read as the newest .NET", async () => {
  const text = csproj("", "<TargetFramework>$(NetCurrent)</TargetFramework>");
  const files = {
    "Directory.Build.props": props('<Import Project="Sdk.props" Sdk="Vendor.Sdk" />'),
    "Directory.Build.targets": props('<Import Project="Sdk.targets" Sdk="Vendor.Sdk" />'),
    "A/A.csproj": text,
    "A/A.cs": "",
    "B/B.csproj": text,
    "B/B.cs": "",
  };
  const { projects } = await workspaceOf(files, { expected: ["unknown-sdk"] });
  expect(projects[1].targets[0]).toMatchObject({ framework: undefined, defines: expect.arrayContaining(["NET10_0"]) });
});

test("a missing import gets one note, however many frameworks meet it", async () => {
  const text = csproj('<Import Project="gone.props" />', "<TargetFrameworks>net8.0;net6.0</TargetFrameworks>");
  expect((await projectOf(text, { expected: ["missing-import"] })).targets).toHaveLength(2);
});

test("a cycle of imports, or an endless chain, gives one warning and keeps what was read", async () => {
  const link = (index, next) => [
    `Sky/${index}.props`,
    props(`${define(`S${index}`)}<Import Project="${next}.props" />`),
  ];
  const cycle = [link(0, 1), link(1, 0)];
  const chain = Array.from({ length: 40 }, (_, index) => link(index, index + 1));
  for (const links of [cycle, chain]) {
    const options = { files: Object.fromEntries(links), expected: ["import-cycle"] };
    expect((await projectOf(csproj('<Import Project="0.props" />'), options)).defines).toContain("S1");
  }
});

test("a project can neither import nor see a file outside the repository", async () => {
  const files = { "../private.props": props(define("LEAKED")) };
  const text = csproj(`
    <Import Project="../../private.props" />
    <PropertyGroup Condition="Exists('../../private.props')"><DefineConstants>LEAKED</DefineConstants></PropertyGroup>`);
  expect((await projectOf(text, { files, expected: ["outside-repository"] })).defines).not.toContain("LEAKED");
});

test("XML entities other than the standard ones are not expanded", async () => {
  const doctype = '<!DOCTYPE Project [<!ENTITY in "expanded"><!ENTITY out SYSTEM "A.cs">]>';
  const text = doctype + csproj("<PropertyGroup><AssemblyName>&in;&out;&amp;&#65;</AssemblyName></PropertyGroup>");
  expect((await projectOf(text)).assemblyName).toBe("&in;&out;&A");
});

test.each([
  ["merge conflict", csproj("\n<<<<<<< HEAD\n")],
  ["cut", csproj().slice(0, 40)],
  ["bottomless", csproj(`${"<Choose>".repeat(20_000)}${"</Choose>".repeat(20_000)}`)],
])("a project that is not XML (%s) gives one warning, and its sources are still read", async (_, text) => {
  expect((await projectOf(text, { expected: ["invalid-project"] })).files).toEqual(["Sky/A.cs"]);
});

test("a project that is left out reports nothing", async () => {
  const files = { "A/A.csproj": csproj(), "A/A.cs": "", "tests/T/T.csproj": "<Project", "tests/T/T.cs": "" };
  expect((await workspaceOf(files)).leftOut).toEqual([{ name: "T", reason: "tests" }]);
});

test("a project in UTF-16 is read, whatever its declaration says", async () => {
  const text = `\ufeff<?xml version="1.0" encoding="utf-8"?>\r\n${csproj(define("ÉTOILE"))}`;
  expect((await projectOf(Buffer.from(text, "utf16le"))).defines).toContain("ÉTOILE");
});

test("NoWarn gives the disabled warnings", async () => {
  const text = csproj("<PropertyGroup><NoWarn>$(NoWarn);1591, cs1573 67</NoWarn></PropertyGroup>");
  expect((await projectOf(text)).disabledWarnings).toEqual(["CS1591", "CS1573", "CS0067"]);
});
