import { expect, test } from "vitest";
import { csproj, projectOf, workspaceOf } from "../repository.ts";

const items = (xml, properties = "") =>
  csproj(`<ItemGroup>${xml}</ItemGroup><PropertyGroup>${properties}</PropertyGroup>`);
const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

test("by default a project compiles its folder, ignored by git or not, without build output", async () => {
  const files = { ...empty("Sky/Logs/B.CS", "Sky/bin/C.cs", "Sky/obj/C.cs", "Sky/.vs/C.cs"), ".gitignore": "Logs/" };
  expect((await projectOf(csproj(), { files })).files).toEqual(["Sky/A.cs", "Sky/Logs/B.CS"]);
});

test("items are included, excluded and removed in their order", async () => {
  const text = items(`
    <Compile Remove="old\\**" />
    <Compile Include="Old\\Kept.cs" />
    <Compile Include="..\\shared\\**\\*.cs" Exclude="..\\Shared\\**\\*.g.cs" LinkBase="Shared" />
    <Compile Include="../Top/?.cs" />
    <Compile Update="Nothing.cs" DependentUpon="A.cs" />`);
  const files = empty(
    "Sky/Old/Kept.cs",
    "Sky/Old/Deep/Lost.cs",
    "Shared/x/S.cs",
    "Shared/S.g.cs",
    "Top/T.cs",
    "Top/TT.cs",
    "Top/x/T.cs",
  );
  expect((await projectOf(text, { files })).files).toEqual([
    "Shared/x/S.cs",
    "Sky/A.cs",
    "Sky/Old/Kept.cs",
    "Top/T.cs",
  ]);
});

test("items see the final properties, and the items before them", async () => {
  const text = items(
    `<Part Include="B;C" Kind="code" /><Part Update="C" Kind="data" />
     <Compile Include="@(Part->WithMetadataValue('Kind', 'code')->'$(Folder)/%(Identity).cs')" Condition="@(Part->Count()) == 2" />`,
    "<EnableDefaultCompileItems>false</EnableDefaultCompileItems><Folder>Parts</Folder>",
  );
  expect((await projectOf(text, { files: empty("Sky/Parts/B.cs", "Sky/Parts/C.cs") })).files).toEqual([
    "Sky/Parts/B.cs",
  ]);
});

test("items see the properties that the SDK gives a value to", async () => {
  const condition = "$(IsPackable) and $(_TargetFrameworkVersionWithoutV) >= 6.0";
  expect((await projectOf(items(`<Using Include="Sky" Condition="${condition}" />`))).usings).toEqual(["Sky"]);
});

test("a shared project's files belong to the projects that import it, and are not loose", async () => {
  const { sources } = await workspaceOf({
    "Common/Common.projitems":
      '<Project><ItemGroup><Compile Include="$(MSBuildThisFileDirectory)S.cs" /></ItemGroup></Project>',
    "Sky/Sky.csproj": csproj('<Import Project="..\\Common\\Common.projitems" Label="Shared" />'),
    ...empty("Common/S.cs", "Sky/A.cs"),
  });
  expect(sources).toEqual({ Sky: ["Common/S.cs", "Sky/A.cs"] });
});

test("paths may hold any characters", async () => {
  const folder = "C# [星] (1); 100%41 @'$(x)";
  const { sources } = await workspaceOf({
    [`${folder}/Sky/Sky.csproj`]: items('<Compile Include="$(MSBuildThisFileDirectory)../[a] %3B*.cs" />'),
    ...empty(`${folder}/Sky/A.cs`, `${folder}/[a] ;B.cs`),
  });
  expect(sources).toEqual({ Sky: [`${folder}/Sky/A.cs`, `${folder}/[a] ;B.cs`] });
});

test("a source that is missing or outside the repository gives one warning", async () => {
  const text = items('<Compile Include="Gone.cs;../../out/B.cs;../../out/*.cs" />');
  const expected = ["outside-repository", "missing-source", "outside-repository"];
  expect((await projectOf(text, { files: empty("../out/B.cs"), expected })).files).toEqual(["Sky/A.cs"]);
});

test("a list that keeps doubling is given up", async () => {
  const text = items(`<Using Include="A" />${'<Using Include="@(Using)" />'.repeat(17)}`);
  expect((await projectOf(text, { expected: ["not-evaluated"] })).usings).toEqual(["A"]);
});

test("usings come from the SDK and from items", async () => {
  const text = items(
    `<Using Remove="System.IO;System.Threading*" />
     <Using Include="System.Math" Static="true" />
     <Using Include="System.IO.File"><Alias>Disk</Alias></Using>`,
    "<ImplicitUsings>enable</ImplicitUsings>",
  );
  const fromSdk = ["System", "System.Collections.Generic", "System.Linq", "System.Net.Http"];
  expect((await projectOf(text)).usings).toEqual([...fromSdk, "static System.Math", "Disk = System.IO.File"]);
  expect((await projectOf(text.replace("net8.0", "net48"))).usings).not.toContain("System.Net.Http");
  expect((await projectOf(text.replace("NET.Sdk", "NET.Sdk.Web"))).usings).toContain("Microsoft.AspNetCore.Http");
  expect((await projectOf(csproj())).usings).toEqual([]);
});
