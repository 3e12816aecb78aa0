// What the .NET tool's packages hold. A .nupkg is a zip with a manifest, its .nuspec.
import { readFileSync } from "node:fs";
import { NODES } from "./node.js";

const MANIFEST = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
export const ID = MANIFEST.config.nugetId;
export const VERSION = MANIFEST.version;

/** Each platform and the one whose package serves it. Windows on Arm runs the x64 Node. */
const SERVED_BY = { ...Object.fromEntries(Object.keys(NODES).map((rid) => [rid, rid])), "win-arm64": "win-x64" };

/** It names no source but its own folder, so no other feed is asked for the tool's name. */
export const NUGET_CONFIG = `<configuration>
  <packageSources>
    <clear />
    <add key="csdoc" value="." />
  </packageSources>
</configuration>
`;

export const textEntry = (path, text) => ({ path, content: Buffer.from(text) });

export const inFolder = (folder, entries) => entries.map((entry) => ({ ...entry, path: `${folder}/${entry.path}` }));

/** The package that users name. From SDK 10 on, it leads to their platform's. */
export function pointerPackage() {
  const pointers = Object.entries(SERVED_BY).map(
    ([rid, servedBy]) => `    <RuntimeIdentifierPackage RuntimeIdentifier="${rid}" Id="${ID}.${servedBy}" />`,
  );
  const settings = `<DotNetCliTool Version="2">
  <Commands><Command Name="csdoc" /></Commands>
  <RuntimeIdentifierPackages>
${pointers.join("\n")}
  </RuntimeIdentifierPackages>
</DotNetCliTool>
`;
  return packageOf(ID, ["DotnetTool"], [textEntry("tools/net10.0/any/DotnetToolSettings.xml", settings)]);
}

/** It is also a whole tool in the older format, which SDK 8 and 9 install by its own name. */
export function platformPackage(rid, files) {
  const settings = `<DotNetCliTool Version="1">
  <Commands><Command Name="csdoc" EntryPoint="csdoc.dll" Runner="dotnet" /></Commands>
</DotNetCliTool>
`;
  const tool = inFolder("tools/net8.0/any", [textEntry("DotnetToolSettings.xml", settings), ...files]);
  return packageOf(`${ID}.${rid}`, ["DotnetTool", "DotnetToolRidPackage"], tool);
}

function packageOf(id, types, files) {
  const nuspec = `<?xml version="1.0" encoding="utf-8"?>
<package xmlns="http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd">
  <metadata>
    <id>${id}</id>
    <version>${VERSION}</version>
    <authors>csdoc</authors>
    <description>${MANIFEST.description}</description>
    <license type="expression">${MANIFEST.license}</license>
    <licenseUrl>https://licenses.nuget.org/${MANIFEST.license}</licenseUrl>
    <packageTypes>${types.map((type) => `<packageType name="${type}" />`).join("")}</packageTypes>
  </metadata>
</package>
`;
  // NuGet reads an entry's name as a part of a URI.
  const escaped = files.map((file) => ({ ...file, path: encodeURI(file.path) }));
  return { name: `${id}.${VERSION}.nupkg`, entries: [textEntry(`${id}.nuspec`, nuspec), ...escaped] };
}
