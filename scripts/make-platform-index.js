// Makes data/platform.bin from the reference assemblies of an installed .NET SDK.
// Usage: node scripts/make-platform-index.js [folder that holds dotnet]
import { readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

const OUTPUT = "data/platform.bin";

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

const assemblies = folders.flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".dll"))
    .sort()
    .map((name) => readAssembly(openParts(join(folder, name)))),
);
const index = writeIndex(framework, assemblies);
writeFileSync(OUTPUT, index);
console.log(`${OUTPUT}: ${assemblies.length} assemblies of ${framework} in ${index.length} bytes`);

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
