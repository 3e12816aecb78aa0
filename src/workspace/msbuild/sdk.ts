// The part of MSBuild's and the .NET SDK's own files that decides what is compiled, in their own language.

import { resolve } from "node:path";
import { memoize } from "../../caching/memoize.ts";
import { parseElement } from "../formats/xml.ts";
import { DEFAULT_USINGS } from "../projects/candidate.ts";

/** Where projects are told that MSBuild is installed. Nothing is there: imports from it are answered from this file. */
export const TOOLS_FOLDER = resolve("/(msbuild)");

const TOOLS_PROPERTIES = ["ToolsPath", "BinPath", "ExtensionsPath", "ExtensionsPath32", "SDKsPath"];
const HOSTING_USINGS = ["Configuration", "DependencyInjection", "Logging"].map(
  (name) => `Microsoft.Extensions.${name}`,
);
const WEB_USINGS = ["Builder", "Hosting", "Http", "Routing"].map((name) => `Microsoft.AspNetCore.${name}`);

/**
 * The SDKs that csdoc knows, by their name in lower case, with the implicit usings that each adds.
 * Those that add any make applications.
 */
const SDK_USINGS = new Map([
  ["microsoft.net.sdk", []],
  ["microsoft.net.sdk.razor", []],
  ["microsoft.net.sdk.windowsdesktop", []],
  ["microsoft.net.sdk.webassembly", []],
  ["microsoft.net.sdk.blazorwebassembly", HOSTING_USINGS],
  ["microsoft.net.sdk.worker", [...HOSTING_USINGS, "Microsoft.Extensions.Hosting"]],
  ["microsoft.net.sdk.web", ["System.Net.Http.Json", ...WEB_USINGS, ...HOSTING_USINGS, "Microsoft.Extensions.Hosting"]],
]);

/** The SDKs that serve a `wwwroot` folder, with the properties by which they make themselves known. */
const WEB_SDK_FLAGS = new Map([
  ["microsoft.net.sdk.razor", ["Razor", "StaticWebAssets"]],
  ["microsoft.net.sdk.web", ["Web", "Razor", "StaticWebAssets"]],
  ["microsoft.net.sdk.webassembly", ["WebAssembly", "StaticWebAssets"]],
  ["microsoft.net.sdk.blazorwebassembly", ["BlazorWebAssembly", "WebAssembly", "Razor", "StaticWebAssets"]],
]);

/** MAUI's folders under `Platforms`. Each is named as its platform is. */
const MAUI_PLATFORMS = ["Android", "iOS", "MacCatalyst", "Windows", "Tizen"];

const HAS_IMPLICIT_USINGS = "('$(ImplicitUsings)' == 'true' or '$(ImplicitUsings)' == 'enable')";

const byDefault = (name: string, value: string) => `<${name} Condition="'$(${name})' == ''">${value}</${name}>`;

const importNearest = (name: string, property: string) => `
  <PropertyGroup>
    ${byDefault(`${property}Path`, `$([MSBuild]::GetPathOfFileAbove('${name}', '$(MSBuildProjectDirectory)'))`)}
  </PropertyGroup>
  <Import Project="$(${property}Path)" Condition="'$(Import${property})' != 'false' and '$(${property}Path)' != ''" />`;

const excludeFolder = (property: string) =>
  `<DefaultItemExcludes Condition="'$(${property})' != ''">$(DefaultItemExcludes);$(${property})/**</DefaultItemExcludes>`;

const keepForPlatform = (name: string) =>
  `<Compile Update="$(${name}ProjectFolder)/**" _IsForOtherPlatform="false" Condition="'$(TargetPlatformIdentifier)' == '${name}'" />`;

/** A MAUI project compiles, of all that is under `Platforms`, only the folder of the platform that it is built for. */
const SINGLE_PROJECT = `
  <PropertyGroup Condition="'$(SingleProject)' == 'true'">
    ${byDefault("PlatformsProjectFolder", "Platforms")}
    ${MAUI_PLATFORMS.map((name) => byDefault(`${name}ProjectFolder`, `$(PlatformsProjectFolder)/${name}`)).join("")}
  </PropertyGroup>
  <ItemGroup Condition="'$(SingleProject)' == 'true' and '$(EnableDefaultItems)' == 'true'">
    <Compile Update="$(PlatformsProjectFolder)/**" _IsForOtherPlatform="true" />
    ${MAUI_PLATFORMS.map(keepForPlatform).join("")}
    <Compile Remove="@(Compile->WithMetadataValue('_IsForOtherPlatform', 'true'))" />
  </ItemGroup>`;

const SOURCES = {
  // Windows on every machine: the site must not depend on where it is built, and there projects target the most.
  environment: `
    <PropertyGroup>
      <OS>Windows_NT</OS>
      <MSBuildRuntimeType>Core</MSBuildRuntimeType>
      <MSBuildToolsVersion>Current</MSBuildToolsVersion>
      <MSBuildVersion>18.0.0</MSBuildVersion>
      <VisualStudioVersion>18.0</VisualStudioVersion>
      ${TOOLS_PROPERTIES.map((name) => `<MSBuild${name}>${TOOLS_FOLDER}/</MSBuild${name}>`).join("")}
    </PropertyGroup>`,

  commonProps: `
    ${importNearest("Directory.Build.props", "DirectoryBuildProps")}
    <PropertyGroup Condition="'$(UseArtifactsOutput)' == 'true' or '$(ArtifactsPath)' != ''">
      ${byDefault("ArtifactsPath", "$([System.IO.Path]::GetDirectoryName('$(DirectoryBuildPropsPath)'))/artifacts")}
      ${byDefault("ArtifactsProjectName", "$(MSBuildProjectName)")}
      ${byDefault("BaseIntermediateOutputPath", "$(ArtifactsPath)/obj/$(ArtifactsProjectName)/")}
    </PropertyGroup>
    <PropertyGroup>
      ${byDefault("BaseIntermediateOutputPath", "obj/")}
      ${byDefault("MSBuildProjectExtensionsPath", "$(BaseIntermediateOutputPath)")}
    </PropertyGroup>
    ${importNearest("Directory.Packages.props", "DirectoryPackagesProps")}`,

  commonTargets: importNearest("Directory.Build.targets", "DirectoryBuildTargets"),

  beforeCommonProps: `
    <PropertyGroup>
      <UsingMicrosoftNETSdk>true</UsingMicrosoftNETSdk>
    </PropertyGroup>`,

  afterCommonProps: `
    <PropertyGroup>
      <NETCoreSdkVersion>10.0.100</NETCoreSdkVersion>
      <NETCoreAppMaximumVersion>10.0</NETCoreAppMaximumVersion>
      <BundledNETCoreAppTargetFrameworkVersion>10.0</BundledNETCoreAppTargetFrameworkVersion>
      ${byDefault("Platform", "AnyCPU")}
      <OutputType Condition="'$(_UsingsOfSdk)' != ''">Exe</OutputType>
      ${byDefault("OutputType", "Library")}
      ${byDefault("AssemblyName", "$(MSBuildProjectName)")}
      ${byDefault("RootNamespace", "$(MSBuildProjectName.Replace(' ', '_'))")}
      <DefineConstants>$(DefineConstants);TRACE</DefineConstants>
      <Optimize Condition="'$(Optimize)' == '' and '$(Configuration)' == 'Release'">true</Optimize>
      <Optimize Condition="'$(Optimize)' == '' and '$(Configuration)' == 'Debug'">false</Optimize>
      <DefaultItemExcludes Condition="'$(UsingMicrosoftNETSdkStaticWebAssets)' == 'true'">
        $(DefaultItemExcludes);**/node_modules/**;**/jspm_packages/**;**/bower_components/**
      </DefaultItemExcludes>
    </PropertyGroup>
    <ItemGroup Condition="'$(EnableDefaultItems)' != 'false' and '$(EnableDefaultCompileItems)' != 'false'">
      <Compile Include="**/*.cs" Exclude="$(DefaultItemExcludes);$(DefaultExcludesInProjectFolder)" />
      <Compile Remove="wwwroot/**" Condition="'$(UsingMicrosoftNETSdkStaticWebAssets)' == 'true' and '$(EnableDefaultContentItems)' != 'false'" />
    </ItemGroup>
    <ItemGroup Condition="${HAS_IMPLICIT_USINGS}">
      <Using Include="${DEFAULT_USINGS.join(";")};$(_UsingsOfSdk)" />
      <Using Remove="System.Net.Http" Condition="'$(TargetFrameworkIdentifier)' == '.NETFramework'" />
      <Using Remove="System.IO;System.Net.Http" Condition="'$(UseWPF)' == 'true'" />
      <Using Include="System.Drawing;System.Windows.Forms" Condition="'$(UseWindowsForms)' == 'true'" />
    </ItemGroup>`,

  beforeCommonTargets: `
    <PropertyGroup Condition="'$(TargetFramework)' != ''">
      ${byDefault("TargetFrameworkIdentifier", "$([MSBuild]::GetTargetFrameworkIdentifier('$(TargetFramework)'))")}
      ${byDefault("TargetFrameworkVersion", "v$([MSBuild]::GetTargetFrameworkVersion('$(TargetFramework)'))")}
      ${byDefault("TargetFrameworkMoniker", "$(TargetFrameworkIdentifier),Version=$(TargetFrameworkVersion)")}
      <_TargetFrameworkVersionWithoutV>$(TargetFrameworkVersion.TrimStart('vV'))</_TargetFrameworkVersionWithoutV>
      ${byDefault("TargetPlatformVersion", "$([MSBuild]::GetTargetPlatformVersion('$(TargetFramework)'))")}
      ${byDefault("TargetPlatformIdentifier", "$([MSBuild]::GetTargetPlatformIdentifier('$(TargetFramework)'))")}
    </PropertyGroup>
    <PropertyGroup>
      <Language>C#</Language>
      ${excludeFolder("OutputPath")}
      ${excludeFolder("IntermediateOutputPath")}
      <IsCrossTargetingBuild Condition="'$(TargetFrameworks)' != '' and '$(TargetFramework)' == ''">true</IsCrossTargetingBuild>
      ${byDefault("BaseOutputPath", "bin/")}
    </PropertyGroup>`,

  afterCommonTargets: `
    <PropertyGroup>
      <_Symbol>$(Configuration.ToUpperInvariant().Replace('-', '_').Replace('.', '_').Replace(' ', '_'))</_Symbol>
      <_Symbol Condition="'$(DisableImplicitConfigurationDefines)' == 'true'" />
      <DefineConstants>$(DefineConstants);$(_Symbol);$(_SymbolsOfSdk)</DefineConstants>
      <_WrittenIsPackable>$(IsPackable)</_WrittenIsPackable>
      <IsPackable Condition="'$(IsPackable)' == '' and '$(IsTestProject)' == 'true'">false</IsPackable>
      ${byDefault("IsPackable", "true")}
      ${byDefault("EnableDefaultItems", "true")}
      ${byDefault("EnableDefaultCompileItems", "true")}
      <DefaultItemExcludes>
        $(DefaultItemExcludes);$(DefaultItemExcludesInProjectFolder);$(BaseOutputPath)/**;$(BaseIntermediateOutputPath)/**;
        obj/**;bin/**;**/.*/**
      </DefaultItemExcludes>
    </PropertyGroup>
    ${SINGLE_PROJECT}`,
};

export type BuiltInFile = keyof typeof SOURCES;

export const SDK_PROPS: BuiltInFile[] = ["beforeCommonProps", "commonProps", "afterCommonProps"];
export const SDK_TARGETS: BuiltInFile[] = ["beforeCommonTargets", "commonTargets", "afterCommonTargets"];

export const builtInFile = memoize((name: BuiltInFile) =>
  parseElement(`<Project>${SOURCES[name]}</Project>`, TOOLS_FOLDER),
);

/** Undefined for an SDK that csdoc does not know. */
export function usingsOfSdk(sdk: string): string[] | undefined {
  return SDK_USINGS.get(sdk.toLowerCase());
}

/** The properties that an SDK sets to `true`, such as `UsingMicrosoftNETSdkWeb`. */
export function flagsOfSdk(sdk: string): string[] {
  return (WEB_SDK_FLAGS.get(sdk.toLowerCase()) ?? []).map((name) => `UsingMicrosoftNETSdk${name}`);
}
