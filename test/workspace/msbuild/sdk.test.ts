import { expect, test } from "vitest";
import { csproj, projectOf } from "../repository.ts";

const empty = (...paths) => Object.fromEntries(paths.map((path) => [`Sky/${path}`, ""]));
const targeting = (framework) => csproj("", `<TargetFramework>${framework}</TargetFramework>`);

test("only a web project passes over wwwroot and node_modules", async () => {
  const files = empty("wwwroot/B.cs", "node_modules/C.cs");
  expect((await projectOf(csproj().replace("NET.Sdk", "NET.Sdk.Web"), { files })).files).toEqual(["Sky/A.cs"]);
  expect((await projectOf(csproj(), { files })).files).toHaveLength(3);
});

test("a project's own output folders are not compiled", async () => {
  const paths = "<OutputPath>out\\</OutputPath><IntermediateOutputPath>mid</IntermediateOutputPath>";
  const project = csproj(`<PropertyGroup>${paths}</PropertyGroup>`);
  expect((await projectOf(project, { files: empty("out/B.cs", "mid/C.cs") })).files).toEqual(["Sky/A.cs"]);
});

test("a release is optimized", async () => {
  const project = csproj(
    `<PropertyGroup Condition="$(Optimize)"><DefineConstants>FAST</DefineConstants></PropertyGroup>`,
  );
  expect((await projectOf(project)).defines).toContain("FAST");
  expect((await projectOf(project, { properties: { Configuration: "Debug" } })).defines).not.toContain("FAST");
});

test.each([
  ["net10.0-browser", ["BROWSER", "BROWSER1_0", "BROWSER1_0_OR_GREATER"]],
  ["net10.0-windows10.0.19041", ["WINDOWS10_0_19041_0", "WINDOWS10_0_19041_0_OR_GREATER", "WINDOWS7_0_OR_GREATER"]],
  ["net9.0-android35", ["ANDROID", "ANDROID35_0", "ANDROID35_0_OR_GREATER"]],
])("%s defines its platform's version", async (framework, symbols) => {
  expect((await projectOf(targeting(framework))).defines).toEqual(expect.arrayContaining(symbols));
});

test("a MAUI project compiles each folder of Platforms for its own platform alone", async () => {
  const project = csproj(
    "",
    "<TargetFrameworks>net9.0;net9.0-android;net9.0-ios</TargetFrameworks><SingleProject>true</SingleProject>",
  );
  const files = empty("Platforms/Android/B.cs", "Platforms/iOS/C.cs", "Platforms/Tizen/D.cs");
  const { targets, relative } = await projectOf(project, { files });
  expect(Object.fromEntries(targets.map((target) => [target.framework, relative(target.files)]))).toEqual({
    "net9.0": ["Sky/A.cs"],
    "net9.0-android": ["Sky/A.cs", "Sky/Platforms/Android/B.cs"],
    "net9.0-ios": ["Sky/A.cs", "Sky/Platforms/iOS/C.cs"],
  });
});

test("Godot's SDK defines the symbols of its version, and needs no note", async () => {
  const { defines, missingReferences } = await projectOf(csproj().replace("Microsoft.NET.Sdk", "Godot.NET.Sdk/4.2.1"));
  const symbols = ["GODOT", "TOOLS", "GODOT4_2", "GODOT4_OR_GREATER", "GODOT4_1_OR_GREATER", "GODOT4_2_1_OR_GREATER"];
  expect(defines).toEqual(expect.arrayContaining([...symbols, "NET8_0"]));
  expect(defines).not.toContain("GODOT4_3_OR_GREATER");
  expect(missingReferences).toContain("Godot.NET.Sdk");
});
