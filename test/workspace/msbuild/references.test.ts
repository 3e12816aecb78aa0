import { expect, test } from "vitest";
import { csproj, projectOf } from "../repository.ts";

const items = (xml) => csproj(`<ItemGroup>${xml}</ItemGroup>`);

function assetsOf(compile) {
  const targets = {
    "net6.0": { "Stars/1.0.0": { type: "package", compile: { "lib/net6.0/Stars.dll": {} } } },
    ".NETCoreApp,Version=v8.0": {
      "Stars/1.0.0": { type: "package", compile: { [compile]: {} } },
      "Meta/1.0.0": { type: "package", compile: { "lib/net8.0/_._": {} } },
    },
  };
  const libraries = { "Stars/1.0.0": { path: "stars/1.0.0" } };
  return JSON.stringify({ targets, libraries, packageFolders: { "../../packages": {} } });
}

test("packages that are not restored are missing, unless they bring no types of their own", async () => {
  const { missingReferences } = await projectOf(
    items(`
      <PackageReference Include="Stars" Version="$([System.DateTime]::Now.Year)" />
      <PackageReference Include="Private" PrivateAssets="all" />
      <PackageReference Include="StyleCop.Analyzers;System.Memory" />
      <PackageReference Include="Weaver"><IncludeAssets>runtime; build</IncludeAssets></PackageReference>`),
  );
  expect(missingReferences).toEqual(["Stars", "Private"]);
});

test("a restored project gets its framework's assemblies from NuGet's folder", async () => {
  const files = {
    "Sky/obj/project.assets.json": assetsOf("lib/net8.0/Stars.dll"),
    "../packages/stars/1.0.0/.nupkg.metadata": "{}",
    "../packages/stars/1.0.0/lib/net8.0/Stars.dll": "",
  };
  const project = await projectOf(items('<PackageReference Include="stars;Meta;Newer" />'), { files });
  expect(project.relative(project.assemblyFiles)).toEqual(["../packages/stars/1.0.0/lib/net8.0/Stars.dll"]);
  expect(project.missingReferences).toEqual(["Newer"]);
});

test.each([
  ["in a folder that NuGet did not unpack", "Stars.dll", { "../packages/stars/1.0.0/Stars.dll": "" }],
  [
    "above its package",
    "../Stars.dll",
    { "../packages/stars/1.0.0/.nupkg.metadata": "", "../packages/stars/Stars.dll": "" },
  ],
])("the assets file cannot name an assembly %s", async (_, compile, outside) => {
  const files = { "Sky/obj/project.assets.json": assetsOf(compile), ...outside };
  expect(await projectOf(csproj(), { files })).toMatchObject({ assemblyFiles: [], missingReferences: ["Stars"] });
});

test("the assets file is found in the artifacts layout, and a broken one gives a warning", async () => {
  const files = {
    "Directory.Build.props":
      "<Project><PropertyGroup><UseArtifactsOutput>true</UseArtifactsOutput></PropertyGroup></Project>",
    "artifacts/obj/Sky/project.assets.json": "{",
  };
  expect((await projectOf(csproj(), { files, expected: ["invalid-project"] })).assemblyFiles).toEqual([]);
});

test("a hint path is followed inside the repository", async () => {
  const text = items(`
    <Reference Include="Near, Version=1.0"><HintPath>..\\LIB\\near.dll</HintPath></Reference>
    <Reference Include="Far" HintPath="../../Far.dll" />
    <Reference Include="System.Web;System.Xml" />`);
  const project = await projectOf(text, {
    files: { "lib/Near.dll": "", "../Far.dll": "" },
    expected: ["outside-assembly"],
  });
  expect(project.relative(project.assemblyFiles)).toEqual(["lib/Near.dll"]);
  expect(project.missingReferences).toEqual(["Far", "System.Web"]);
});

test("a project that gives no assembly is not referenced, and one that cannot be read is missing", async () => {
  const text = items(`
    <ProjectReference Include="../Gen/Gen.csproj" ReferenceOutputAssembly="false" />
    <ProjectReference Include="../F/F.fsproj;../Gone/Gone.csproj;../../Out.csproj" />`);
  const files = { "Gen/Gen.csproj": csproj(), "F/F.fsproj": "", "../Out.csproj": csproj() };
  const project = await projectOf(text, { files, expected: ["missing-project", "outside-repository"] });
  expect(project).toMatchObject({ references: [], missingReferences: ["F", "Gone", "Out"] });
});

test("friends come from items and from assembly attributes", async () => {
  const text = items(`
    <InternalsVisibleTo Include="$(AssemblyName).Tests" Key="00" />
    <AssemblyAttribute Include="System.Runtime.CompilerServices.InternalsVisibleToAttribute">
      <_Parameter1>Dome, PublicKey=00</_Parameter1>
    </AssemblyAttribute>`);
  expect((await projectOf(text)).internalsVisibleTo).toEqual(["Sky.Tests", "Dome"]);
});
