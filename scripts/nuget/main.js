// npm run nuget -- --out DIR [--rid RID]…
// Makes the .NET tool's packages, and a plain archive for each platform. It needs the .NET SDK, for the launcher.
import { execFileSync } from "node:child_process";
import { createWriteStream, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { ZipFile } from "yazl";
import { ARCHIVE_DATE, COMMAND_PATH, ownFiles, tarGz } from "../../dist/library/pipeline/init/own-copy.js";
import { fetchNode, NODES } from "./node.js";
import { inFolder, NUGET_CONFIG, platformPackage, pointerPackage, textEntry, VERSION } from "./packages.js";

const USAGE = `Usage: npm run nuget -- --out DIR [--rid ${Object.keys(NODES).join("|")}]`;
const WINDOWS_COMMAND = `@"%~dp0node.exe" "%~dp0app/${COMMAND_PATH}" %*\r\n`;
/** It may be run through a link, which is how it gets on the PATH without its Node. */
const UNIX_COMMAND = `#!/bin/sh
here=$(dirname "$(readlink -f "$0")")
exec "$here/node" "$here/app/${COMMAND_PATH}" "$@"
`;

const { out, rids } = readArguments();
const launcher = buildLauncher();
const app = inFolder("app", ownFiles());
mkdirSync(out, { recursive: true });
writeFileSync(join(out, "nuget.config"), NUGET_CONFIG);
await writeZip(pointerPackage());
for (const rid of rids) {
  const files = [...(await fetchNode(NODES[rid])), ...app];
  await Promise.all([writeZip(platformPackage(rid, [...launcher, ...files])), writePlainArchive(rid, files)]);
}

function readArguments() {
  try {
    const options = { out: { type: "string" }, rid: { type: "string", multiple: true } };
    const { out, rid: rids = Object.keys(NODES) } = parseArgs({ options }).values;
    if (!out) throw new Error("--out is missing.");
    const unknown = rids.find((rid) => !Object.hasOwn(NODES, rid));
    if (unknown !== undefined) throw new Error(`There is no Node for '${unknown}'.`);
    // npm runs a script in the package's folder, and says here where it was called from.
    return { out: resolve(process.env.INIT_CWD ?? "", out), rids };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}

function buildLauncher() {
  const folder = mkdtempSync(join(tmpdir(), "csdoc-launcher-"));
  const project = fileURLToPath(new URL("launcher/csdoc.csproj", import.meta.url));
  const flags = ["--configuration", "Release", "--disable-build-servers", "--verbosity", "quiet", "--nologo"];
  try {
    execFileSync("dotnet", ["build", project, ...flags, "--artifacts-path", folder], { stdio: "inherit" });
    const entryOf = (path) => ({ path, content: readFileSync(join(folder, "bin/csdoc/release", path)) });
    return ["csdoc.dll", "csdoc.runtimeconfig.json"].map(entryOf);
  } catch (error) {
    throw error.syscall === "spawnSync dotnet" ? new Error("Making the packages needs the .NET SDK.") : error;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function writePlainArchive(rid, files) {
  const folder = `csdoc-${VERSION}-${rid}`;
  if (rid.startsWith("win-")) {
    const entries = inFolder(folder, [textEntry("csdoc.cmd", WINDOWS_COMMAND), ...files]);
    await writeZip({ name: `${folder}.zip`, entries });
  } else {
    const file = join(out, `${folder}.tar.gz`);
    writeFileSync(file, await tarGz(folder, [{ ...textEntry("csdoc", UNIX_COMMAND), isExecutable: true }, ...files]));
    console.log(`Wrote ${file}`);
  }
}

async function writeZip({ name, entries }) {
  const zip = new ZipFile();
  for (const { path, content, isExecutable } of entries) {
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
    zip.addBuffer(bytes, path, { mode: isExecutable ? 0o100755 : 0o100644, mtime: ARCHIVE_DATE });
  }
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(join(out, name)));
  console.log(`Wrote ${join(out, name)}`);
}
