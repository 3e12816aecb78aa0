// Holds csdoc on Windows, as far as Wine can stand in for it, against csdoc on Linux. Run by .ci/windows.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { CSDOC, csdoc } from "../support/cli.ts";
import { filesIn, folderWith, writeFiles } from "../support/folder.ts";
import { LETTER_CASE } from "./letter-case.ts";
import { startWine, windowsPath } from "./wine.ts";

const DOME = { "Dome.cs": "/// <summary>A dome.</summary>\npublic class Dome { public void Open() { } }" };
const FORMATS = ["--format", "html,json,markdown"];

const wine = await startWine();
afterAll(() => wine.stop());

const start = (cwd, args) => wine.startNode(cwd, [windowsPath(CSDOC), ...args]);
const onWindows = (cwd, args) => start(cwd, args).ended;

/** Each byte as one character, so that pictures are compared too. */
function bytesIn(folder) {
  const paths = Object.keys(filesIn(folder));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "latin1")]));
}

async function expectSameSite(cwd, linuxInput, windowsInput = linuxInput) {
  const [linux, windows] = [folderWith(), folderWith()];
  expect(csdoc(cwd, ["build", linuxInput, ...FORMATS, "--out", linux]).status).toBe(0);
  const result = await onWindows(cwd, ["build", windowsInput, ...FORMATS, "--out", windowsPath(windows)]);
  expect(result).toMatchObject({ status: 0 });
  expect(bytesIn(windows)).toEqual(bytesIn(linux));
}

async function expectSameOutput(cwd, args, status) {
  const linux = csdoc(cwd, args);
  expect(linux.status).toBe(status);
  expect(await onWindows(cwd, args)).toMatchObject({ status, stdout: linux.stdout });
}

function example() {
  const cwd = folderWith();
  cpSync(packageFile("example-project"), cwd, { recursive: true, filter: (path) => !path.endsWith("_site") });
  return cwd;
}

test("it is Windows", async () => {
  expect((await wine.startNode(folderWith(), ["--print", "process.platform"]).ended).stdout).toBe("win32\n");
});

test("build gives the example the same bytes", () => expectSameSite(example(), "."));

test.each([
  ["All.sln", "All.sln"],
  ["Src/Lib", "src\\lib"],
  ["Src/Lib/Lib.csproj", "src\\lib\\lib.csproj"],
])("paths in the wrong letter case give the same bytes: %s as %s", (linuxInput, windowsInput) =>
  expectSameSite(folderWith(LETTER_CASE), linuxInput, windowsInput),
);

test.each(["json", "sarif", "github"])("check gives the same %s report", (report) =>
  expectSameOutput(folderWith(LETTER_CASE), ["check", "--strict", "--report", report], 1),
);

test("diff finds the same changes", () => {
  const cwd = folderWith({ "old/src/Dome.cs": DOME["Dome.cs"], "new/src/Dome.cs": "public sealed class Dome;" });
  return expectSameOutput(cwd, ["diff", "old", "new", "--format", "json"], 1);
});

test("watch follows an edit, a new file and a removed one, to the same bytes", async () => {
  const cwd = folderWith({ ...DOME, "Old.cs": "public class Old;" });
  const [linux, windows] = [folderWith(), folderWith()];
  const watch = start(cwd, ["watch", "--port", "0", "--out", windowsPath(windows)]);
  onTestFinished(watch.stop);
  await expect.poll(() => watch.read("stdout"), { timeout: 60_000 }).toContain("Serving");
  writeFiles(cwd, { "Dome.cs": "public class Dome { public int Radius; }", "parts/Mount.cs": "public class Mount;" });
  rmSync(join(cwd, "Old.cs"));
  csdoc(cwd, ["build", "--out", linux]);
  await expect.poll(() => bytesIn(windows), { timeout: 60_000, interval: 500 }).toEqual(bytesIn(linux));
});

/** Has another program open a file without sharing it. Gives the function that ends that program. */
async function lock(file) {
  const script = `
    const UV_FS_O_EXLOCK = 0x10000000;
    fs.openSync(process.argv[1], UV_FS_O_EXLOCK);
    console.log("locked");
    setInterval(() => {}, 1000);`;
  const holder = wine.startNode(folderWith(), ["--eval", script, windowsPath(file)]);
  onTestFinished(holder.stop);
  await expect.poll(() => holder.read("stdout"), { timeout: 60_000 }).toContain("locked");
  return holder.stop;
}

test("a locked page is named in the error, and the next build repairs the site", async () => {
  const cwd = folderWith(DOME);
  csdoc(cwd, ["build"]);
  const unlock = await lock(join(cwd, "_site/api/Dome.html"));
  writeFiles(cwd, { "Dome.cs": "/// <summary>A much larger dome.</summary>\npublic class Dome;" });
  const { status, stderr } = await onWindows(cwd, ["build"]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^_site.api.Dome\.html: error: .*program that has/m);
  await unlock();
  expect((await onWindows(cwd, ["build"])).status).toBe(0);
  expect(filesIn(cwd)["_site/api/Dome.html"]).toContain("much larger");
});

test("a locked source is named in a warning", async () => {
  const cwd = folderWith({ ...DOME, "Mount.cs": "public class Mount;" });
  await lock(join(cwd, "Mount.cs"));
  expect((await onWindows(cwd, ["build"])).stderr).toContain("Cannot read 'Mount.cs': another program has locked it");
});
