import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSettings } from "../../src/pipeline/load-settings.ts";
import { readApi } from "../../src/pipeline/read-api.ts";
import { startRun } from "../../src/pipeline/run.ts";
import { changesSince } from "../../src/pipeline/since.ts";
import { csdoc } from "../support/cli.ts";
import { filesIn, folderWith, writeFiles } from "../support/folder.ts";

const OLD = "public class Box { public void Open() { } }";
const NEW = "public class Box { public void Lift() { } }";

function git(folder, args, input = "") {
  const identity = ["-c", "user.name=csdoc", "-c", "user.email=csdoc@example.org", "-c", "commit.gpgsign=false"];
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
  return execFileSync("git", [...identity, ...args], {
    cwd: folder,
    env,
    input,
    encoding: "utf8",
    stdio: "pipe",
  }).trim();
}

function commit(folder, tag) {
  git(folder, ["add", "--all"]);
  git(folder, ["commit", "--message", tag]);
  git(folder, ["tag", tag]);
}

/** A repository whose `v1` has the first files, and whose work tree has the second over them. */
function repositoryWith(committed, edited = {}) {
  const folder = folderWith(committed);
  git(folder, ["init"]);
  commit(folder, "v1");
  writeFiles(folder, edited);
  return folder;
}

function changesOf(folder, ...args) {
  const { stdout, stderr } = csdoc(folder, ["diff", ...args, "--format", "json"]);
  expect(stderr).toBe("");
  return JSON.parse(stdout).changes.map(({ kind, symbolId }) => `${kind} ${symbolId}`);
}

function failureOf(folder, ...args) {
  const { status, stdout, stderr } = csdoc(folder, ["diff", ...args]);
  expect({ status, stdout, lines: stderr.split("\n").length }).toEqual({ status: 2, stdout: "", lines: 2 });
  return stderr;
}

const OPEN_TO_LIFT = ["removed M:Box.Open", "added M:Box.Lift"];

test("a path, a ref and a stored file give the same changes", () => {
  const folder = repositoryWith({ "Box.cs": OLD });
  const elsewhere = folderWith({ "old/Box.cs": OLD });
  csdoc(folder, ["build", "--format", "json", "--out", join(elsewhere, "stored")]);
  writeFiles(folder, { "Box.cs": NEW });
  for (const old of ["v1", join(elsewhere, "old"), join(elsewhere, "stored/api.json")]) {
    expect(changesOf(folder, old)).toEqual(OPEN_TO_LIFT);
  }
});

test("the exit code is 1 only if something breaks", () => {
  const folder = folderWith({ "old/Box.cs": "public class Box { }", "new/Box.cs": OLD });
  expect(csdoc(folder, ["diff", "old", "new"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Version bump: minor\n$/),
  });
  expect(csdoc(folder, ["diff", "new", "old"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Version bump: major\n$/),
  });
});

test("a ref stands for the other side's path, unless it has its own", () => {
  const folder = repositoryWith(
    { "core/Box.cs": OLD, "other/Tin.cs": "public class Tin { }" },
    { "core/Box.cs": NEW, "moved/Box.cs": NEW },
  );
  expect(changesOf(folder, "v1", "core")).toEqual(OPEN_TO_LIFT);
  expect(changesOf(folder, "v1:core", "moved")).toEqual(OPEN_TO_LIFT);
  expect(failureOf(folder, "v1", "moved")).toContain("v1 has no moved. Say where it was with v1:PATH.");
  expect(failureOf(folder, "v1:../", "moved")).toContain("v1 has no ../");
});

test("reading refs changes nothing, leaves nothing behind, and runs nothing that the repository names", () => {
  const folder = repositoryWith({ "Box.cs": OLD, ".gitattributes": "*.cs filter=mark diff=mark" }, { "Box.cs": NEW });
  commit(folder, "v2");
  const temporary = folderWith();
  const mark = `echo > "${join(temporary, "ran").replaceAll("\\", "/")}"`;
  for (const key of ["filter.mark.smudge", "filter.mark.clean", "diff.mark.textconv", "core.fsmonitor"]) {
    git(folder, ["config", key, mark]);
  }
  for (const hook of ["post-checkout", "post-index-change"]) {
    writeFileSync(join(folder, ".git/hooks", hook), `#!/bin/sh\n${mark}\n`, { mode: 0o755 });
  }
  const before = filesIn(folder);
  const env = { TMPDIR: temporary, TEMP: temporary, NODE_DISABLE_COMPILE_CACHE: "1" };
  expect(csdoc(folder, ["diff", "v1", "v2"], env).stdout).toContain("removed Box.Open()");
  expect(filesIn(folder)).toEqual(before);
  expect(readdirSync(temporary)).toEqual([]);
});

test("a name that is no ref is refused, and never taken for an option", () => {
  const folder = repositoryWith({ "Box.cs": OLD });
  expect(failureOf(folder, "v9")).toContain("v9 is neither a path nor a git ref.");
  expect(failureOf(folder, "--", "--output=made")).toContain("--output=made is neither a path nor a git ref.");
  expect(failureOf(folderWith({ "Box.cs": OLD }), "v1")).toContain("no git repository");
});

test("a commit cannot write outside its copy", () => {
  const folder = repositoryWith({ "Box.cs": OLD });
  const blob = git(folder, ["hash-object", "-w", "Box.cs"]);
  const wrap = (tree) => git(folder, ["mktree"], `040000 tree ${tree}\t..\n100644 blob ${blob}\tBox.cs\n`);
  const tree = wrap(wrap(git(folder, ["mktree"], `100644 blob ${blob}\tEscaped.cs\n`)));
  const temporary = folderWith();
  const env = { TMPDIR: temporary, TEMP: temporary };
  expect(csdoc(folder, ["diff", git(folder, ["commit-tree", tree, "-m", "odd"])], env).status).toBe(0);
  expect(existsSync(join(temporary, "Escaped.cs"))).toBe(false);
});

test.skipIf(process.platform === "win32")("a commit's links are followed only within it", () => {
  const outside = folderWith({ "Secret.cs": "public class Secret { }" });
  const folder = folderWith({ "shared/Box.cs": OLD, "core/Tin.cs": "public class Tin { }" });
  symlinkSync("../shared/Box.cs", join(folder, "core/Box.cs"));
  symlinkSync(join(outside, "Secret.cs"), join(folder, "core/Secret.cs"));
  git(folder, ["init"]);
  commit(folder, "v1");
  const { stdout, stderr } = csdoc(folder, ["diff", "v1:core", "v1:shared"]);
  expect(stdout).toContain("1 change from");
  expect(stderr).toMatch(/^v1:core\/Secret.cs: warning CSD0105/);
});

test("a submodule is read at the commit that the ref records", () => {
  const folder = folderWith({ "Tin.cs": "public class Tin { }", "shared/Box.cs": OLD });
  git(join(folder, "shared"), ["init"]);
  commit(join(folder, "shared"), "first");
  git(folder, ["init"]);
  commit(folder, "v1");
  writeFiles(folder, { "shared/Box.cs": NEW });
  expect(changesOf(folder, "v1")).toEqual(OPEN_TO_LIFT);
});

test("removing what editors are told not to offer breaks callers, and hiding it does not", () => {
  const never = "[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]";
  const folder = folderWith({
    "v1/Box.cs": `public class Box { ${never} public void Gone() { } public void Kept() { } }`,
    "v2/Box.cs": `public class Box { ${never} public void Kept() { } }`,
  });
  const { status, stdout } = csdoc(folder, ["diff", "v1", "v2", "--format", "json"]);
  const breaking = JSON.parse(stdout).changes.filter(({ impact }) => impact !== "safe");
  expect([status, breaking.map(({ name }) => name)]).toEqual([1, ["Box.Gone()"]]);
  csdoc(folder, ["build", "v1", "--format", "json", "--out", "stored"]);
  expect(changesOf(folder, "stored/api.json", "v1")).toEqual([]);
});

test("a stored file sets the access of the other side, and a flag that contradicts it is refused", () => {
  const folder = folderWith({ "Box.cs": "public class Box { int size; }" });
  csdoc(folder, ["build", "--format", "json", "--access", "private", "--no-filter"]);
  expect(changesOf(folder, "_site/api.json")).toEqual([]);
  expect(changesOf(folder, ".", "_site/api.json")).toEqual([]);
  expect(failureOf(folder, "_site/api.json", "--access", "public")).toContain("with --access private --no-filter");
});

test.for([
  ["{", "This file is not valid JSON."],
  ['{ "name": "a package" }', "This is not an api.json"],
  ['{ "formatVersion": 2, "symbols": [] }', "has formatVersion 2, and this csdoc reads 1. Update csdoc."],
  [
    '{ "formatVersion": 1, "access": "public", "filtered": true, "assemblies": [], "symbols": [{ "id": 7 }] }',
    "damaged: symbols.0.id should be string.",
  ],
])("the stored file %s is refused with its cause", ([content, cause]) => {
  expect(failureOf(folderWith({ "Box.cs": OLD, "api.json": content }), "api.json")).toContain(cause);
});

test("a build can ask what changed since a ref, or since a stored file in the repository", async () => {
  const folder = repositoryWith({ "Box.cs": OLD });
  csdoc(folder, ["build", "--format", "json"]);
  writeFiles(folder, { "Box.cs": NEW });
  const run = startRun(await loadSettings({ cwd: folder }));
  const { api } = await readApi(run);
  const stored = join(folder, "_site/api.json");
  for (const since of ["v1", stored]) {
    const { changes } = await changesSince(since, api, run);
    expect(changes.map(({ kind, symbolId }) => `${kind} ${symbolId}`)).toEqual(OPEN_TO_LIFT);
  }
  const outside = folderWith({ "api.json": readFileSync(stored) });
  await expect(changesSince(join(outside, "api.json"), api, run)).rejects.toThrow("outside the repository");
});

test("a DocFX config under another name is a side to read, and no stored API", () => {
  const config = '{ "metadata": [{ "src": ["*.cs"] }] }';
  const folder = folderWith({ "old/Box.cs": OLD, "old/site.docfx.json": config, "new/Box.cs": OLD });
  expect(changesOf(folder, "old/site.docfx.json", "new")).toEqual([]);
});

test("a commit's components, their imports and its XAML are read", () => {
  const folder = repositoryWith(
    {
      "Kit.csproj": '<Project Sdk="Microsoft.NET.Sdk.Razor" />',
      "_Imports.razor": "@namespace Ui",
      "Lamp.razor": "@code { public int Watts; }",
      "Home.xaml": '<ContentPage x:Class="Ui.Home" />',
      "Home.xaml.cs": "namespace Ui; partial class Home;",
    },
    { "Lamp.razor": "<p/>" },
  );
  expect(changesOf(folder, "v1")).toEqual([expect.stringMatching(/removed F:Ui.Lamp.Watts$/)]);
});

test("a commit is read with the files that give Unity its symbols", () => {
  const folder = repositoryWith({
    "ProjectSettings/ProjectVersion.txt": "m_EditorVersion: 2022.3.1f1",
    "ProjectSettings/ProjectSettings.asset": "P:\n  scriptingDefineSymbols:\n    Standalone: PLAYER\n",
    "Assets/csc.rsp": "-define:RSP",
    "Assets/Box.asmdef": "{}",
    "Assets/Box.cs": `#if UNITY_2022 && PLAYER && RSP\n${OLD}\n#endif`,
  });
  writeFiles(folder, { "Assets/Box.cs": NEW });
  expect(changesOf(folder, "v1")).toEqual(OPEN_TO_LIFT);
});
