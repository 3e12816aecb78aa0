// Makes the indexes in data/ from the reference assemblies of an installed .NET SDK, and from those of Windows Desktop
// and .NET Framework, which `dotnet restore` fetches.
// Usage: node scripts/make-platform-index.js [folder that holds dotnet]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { build } from "esbuild";

const DESKTOP = { id: "microsoft.windowsdesktop.app.ref", version: "10.0.0" };
const NET_FRAMEWORK = { id: "microsoft.netframework.referenceassemblies.net481", version: "1.0.3" };

/** The native halves of two assemblies, and the parts of the compilers, the build engine and the workflow designer. */
const NOT_INDEXED =
  /\.(Thunk|Wrapper)\.dll$|^Microsoft\.(JScript|VisualC|VisualBasic\.Compat|Build)|Presentation\.dll$|^System\.Workflow/;

const { dotnetRoots, findReferencePacks, openParts, readAssembly, writeIndex } = await importSources([
  "./src/platform/index-file.ts",
  "./src/platform/metadata/read-assembly.ts",
  "./src/platform/reference-packs.ts",
  "./src/workspace/files/file-parts.ts",
]);

const folders = findReferencePacks(process.argv[2] ? [process.argv[2]] : dotnetRoots());
const [framework, otherFramework] = folders.map((folder) => basename(folder));
if (!framework || framework !== otherFramework) {
  console.error("Found no .NET and ASP.NET Core reference packs of one version. Pass the folder of a .NET SDK.");
  process.exit(2);
}

const indexed = new Set();
const packages = mkdtempSync(join(tmpdir(), "csdoc-index-"));
try {
  restore([DESKTOP, NET_FRAMEWORK], packages);
  const desktop = desktopProfiles(join(packages, DESKTOP.id, DESKTOP.version));
  const netFramework = join(packages, NET_FRAMEWORK.id, NET_FRAMEWORK.version, "build/.NETFramework/v4.8.1");

  write("platform", framework, folders.flatMap(assembliesIn));
  write(
    "windows",
    framework,
    desktop((profiles) => profiles.length !== 1),
  );
  write(
    "wpf",
    framework,
    desktop((profiles) => profiles.join() === "WPF"),
  );
  write(
    "windows-forms",
    framework,
    desktop((profiles) => profiles.join() === "WindowsForms"),
  );
  write(
    "net-framework",
    "net481",
    assembliesIn(netFramework).filter((file) => !NOT_INDEXED.test(basename(file))),
  );
} finally {
  rmSync(packages, { recursive: true });
}

/** Leaves out the types of the indexes that were written before. */
function write(name, indexFramework, files) {
  const keyOf = ({ namespace, entry }) => `${namespace}.${entry.name}`;
  const assemblies = files
    .map((file) => readAssembly(openParts(file)))
    .map((assembly) => ({ ...assembly, types: assembly.types.filter((type) => !indexed.has(keyOf(type))) }));
  const types = assemblies.flatMap((assembly) => assembly.types);
  for (const type of types) indexed.add(keyOf(type));
  const index = writeIndex(indexFramework, assemblies);
  writeFileSync(`data/${name}.bin`, index);
  console.log(`data/${name}.bin: ${types.length} types of ${indexFramework} in ${index.length} bytes`);
}

function assembliesIn(folder) {
  const names = readdirSync(folder).filter((name) => name.endsWith(".dll"));
  return names.sort().map((name) => join(folder, name));
}

/** Gives a function that picks the pack's assemblies by their profiles: WPF, WindowsForms, both or neither. */
function desktopProfiles(pack) {
  const elements = readFileSync(join(pack, "data/FrameworkList.xml"), "utf8").match(/<File Type="Managed"[^>]*>/g);
  const files = elements.map((element) => ({
    path: join(pack, / Path="([^"]*)"/.exec(element)[1]),
    profiles: / Profile="([^"]*)"/.exec(element)?.[1].split(";") ?? [],
  }));
  return (isWanted) => files.filter(({ profiles }) => isWanted(profiles)).map(({ path }) => path);
}

function restore(wanted, folder) {
  const items = wanted.map(({ id, version }) => `<PackageDownload Include="${id}" Version="[${version}]" />`);
  const project = join(folder, "packs.csproj");
  writeFileSync(
    project,
    `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><TargetFramework>${framework}</TargetFramework></PropertyGroup>
      <ItemGroup>${items.join("")}</ItemGroup>
    </Project>`,
  );
  execFileSync("dotnet", ["restore", project, "--packages", folder, "--disable-build-servers"], { stdio: "inherit" });
}

/** Node 20 cannot import TypeScript by itself. */
async function importSources(files) {
  const contents = files.map((file) => `export * from "${file}";`).join("\n");
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    format: "esm",
    platform: "node",
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`);
}
