import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { csdoc } from "../support/cli.ts";
import { filesIn, folderWith } from "../support/folder.ts";

const DOME = { "Dome.cs": "namespace Sky; /// <summary>A dome.</summary>\npublic class Dome; class Motor;" };

test("with no config, a folder of C# becomes a site, and the summary says where", () => {
  const cwd = folderWith(DOME);
  const { status, stdout } = csdoc(cwd, ["build"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Documented 1 type of .*\n_site: \d+ files written; 0 warnings\.\nOpen file:.*index\.html\n/);
  expect(existsSync(join(cwd, "_site/api/Sky.Dome.html"))).toBe(true);
  expect(existsSync(join(cwd, "_site/api/Sky.Motor.html"))).toBe(false);
});

test("a second build gives the same bytes and writes nothing", () => {
  const cwd = folderWith(DOME);
  csdoc(cwd, ["build", "--format", "html,json"]);
  const first = filesIn(join(cwd, "_site"));
  expect(csdoc(cwd, ["build", "--format", "html,json"]).stdout).toContain("0 files written");
  expect(filesIn(join(cwd, "_site"))).toEqual(first);
});

test("the summary names the projects that were left out", () => {
  const project = '<Project Sdk="Microsoft.NET.Sdk" />';
  const cwd = folderWith({
    "Sky/Sky.csproj": project,
    "Sky/Dome.cs": "public class Dome;",
    "Sky.Tests/Sky.Tests.csproj": project,
    "Sky.Tests/DomeTests.cs": "public class DomeTests;",
  });
  expect(csdoc(cwd, ["build", "--format", "json"]).stdout).toContain("Left out (tests): Sky.Tests.");
});

test("a warning has its place, and fails the build only under --strict", () => {
  const cwd = folderWith({ "A.cs": "public class A {\n  public int = ;\n  public int B;\n}" });
  const { status, stderr } = csdoc(cwd, ["build", "--format", "json"]);
  expect(status).toBe(0);
  expect(stderr).toMatch(/^A\.cs\(2,\d+\): warning CSD02\d\d: /m);
  expect(csdoc(cwd, ["build", "--format", "json", "--strict"]).status).toBe(1);
});

test("--quiet prints nothing when all is well, and --timings prints the stages", () => {
  const cwd = folderWith(DOME);
  expect(csdoc(cwd, ["build", "--quiet"])).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(csdoc(cwd, ["build", "--timings"]).stderr).toMatch(/^parse +\d+ ms$.*^total +\d+ ms$/ms);
});

test.each([
  [{ "notes.txt": "" }, ["build"], /C#/],
  [DOME, ["build", "missing"], /There is no missing\. Give a folder/],
  [DOME, ["build", "--acess", "public"], /Unknown option '--acess'\. Did you mean --access\?/],
  [DOME, ["build", "--access", "privat"], /--access must be one of .*Did you mean "private"\?/],
  [DOME, ["build", "--format", "epub"], /--format must be one of html, json, markdown, /],
  [DOME, ["build", "--encoding", "klingon"], /not an encoding/],
  [DOME, ["build", "--config", "missing.json"], /^missing\.json: error/],
  [DOME, ["build", "--out", "Dome.cs"], /A file stands where a folder must be/],
  [DOME, ["biuld"], /Did you mean build\?/],
  [{ ...DOME, "csdoc.json": '{ "titel": "A" }' }, ["build"], /^csdoc\.json\(1,3\): error: "titel" is not a setting/],
  [{ ...DOME, "_site/index.html": "mine" }, ["build"], /did not write this file.*--force/],
])("what cannot run gets one line and exit 2: %#", (files, args, message) => {
  const { status, stdout, stderr } = csdoc(folderWith(files), args);
  expect(stderr).toMatch(message);
  expect({ status, stdout, lines: stderr.trimEnd().split("\n").length }).toEqual({ status: 2, stdout: "", lines: 1 });
});
