// What hosts and services ask of csdoc's output.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sarifReport } from "../../src/checks/reports/sarif.ts";
import { checkRules } from "../../src/checks/rules.ts";
import { packageFile } from "../../src/package-files.ts";
import { csdoc } from "../support/cli.ts";
import { filesIn, folderWith } from "../support/folder.ts";

const MEBIBYTE = 2 ** 20;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Long names make a large map from few members. */
function libraryWith(methods) {
  const type = `P${"p".repeat(99)}`;
  const parameters = times(20, (index) => `${type} p${index}`).join(", ");
  const members = times(100, (index) => `public void M${index}(${parameters}) { }`).join("\n");
  const classes = times(methods / 100, (index) => `public class C${index} { ${members} }`);
  return { "A.cs": `public class ${type};\n${classes.join("\n")}` };
}

test("an xref map that would be over 25 MiB is made to fit, and still links to members", () => {
  const cwd = folderWith(libraryWith(2300));
  const { stderr } = csdoc(cwd, ["build", "--base-url", "https://example.org/"]);
  expect(stderr).toContain("leaves out its members' commentId, fullName, nameWithType to stay within 25 MiB");
  const map = readFileSync(join(cwd, "_site/xrefmap.yml"), "utf8");
  expect(statSync(join(cwd, "_site/xrefmap.yml")).size).toBeLessThanOrEqual(25 * MEBIBYTE);
  expect(map).toContain("commentId: T:C0\n");
  expect(linkThrough(map, "C0.M7*")).toContain('href="https://example.org/api/C0.html#C0_M7_"');
});

test("a map is read from a file that is too large for any other input", () => {
  const padding = `# ${"-".repeat(1022)}\n`.repeat(33 * 1024);
  const map = `${padding}references:\n- uid: A\n  name: A\n  href: https://example.org/A.html\n`;
  expect(linkThrough(map, "A")).toContain('href="https://example.org/A.html"');
});

test("the map can be left out", () => {
  const cwd = folderWith({ "A.cs": "public class A;", "csdoc.json": '{ "writeXrefMap": false }' });
  expect(csdoc(cwd, ["build"]).status).toBe(0);
  expect(Object.keys(filesIn(cwd))).not.toContain("_site/xrefmap.yml");
});

/** The home page of another site, which links to a uid of the map. */
function linkThrough(map, uid) {
  const cwd = folderWith({
    "map.yml": map,
    "csdoc.json": '{ "xrefMaps": ["map.yml"] }',
    "README.md": `# Other\n\n[it](xref:${uid})`,
    "B.cs": "public class B;",
  });
  expect(csdoc(cwd, ["build", "--quiet"])).toMatchObject({ status: 0, stderr: "" });
  return readFileSync(join(cwd, "_site/index.html"), "utf8");
}

/** The files of a built site that the manual's nginx recipe does not cache for good. */
function changingFilesOf(cwd) {
  const recipe = readFileSync(packageFile("docs/publishing.md"), "utf8");
  const immutable = new RegExp(/^location ~ "(.+)" \{.*immutable/m.exec(recipe)[1]);
  csdoc(cwd, ["build"]);
  return Object.keys(filesIn(join(cwd, "_site"))).filter((path) => !immutable.test(`/${path}`));
}

test("the nginx recipe caches for good csdoc's hashed files, and none of the author's", () => {
  const own = ["assets/shot-2024010112.svg", "assets/shot.svg"];
  const cwd = folderWith({
    "A.cs": "public class A;",
    "README.md": `# Lib\n${own.map((path) => `![s](${path})`).join("\n")}`,
    "csdoc.json": '{ "theme": "paper", "accent": "red", "logo": "assets/shot.svg" }',
    ...Object.fromEntries(own.map((path) => [path, '<svg xmlns="http://www.w3.org/2000/svg"/>'])),
  });
  const changing = changingFilesOf(cwd);
  expect(changing.filter((path) => path.startsWith("assets/"))).toEqual(own);
  expect(changing).toContain("index.html");
});

test("the nginx recipe caches for good the Bootstrap styles of a DocFX site", () => {
  const cwd = folderWith({
    "docfx.json": '{ "build": { "content": "index.md" } }',
    "index.md": '<a class="btn">Start</a>',
  });
  expect(changingFilesOf(cwd).filter((path) => path.startsWith("assets/"))).toEqual([]);
  expect(Object.keys(filesIn(join(cwd, "_site/assets"))).filter((name) => name.includes("bootstrap"))).toHaveLength(2);
});

test("SARIF has the fields that GitHub requires", () => {
  const cwd = folderWith({ "A.cs": "public class A;" });
  const [{ tool, results }] = JSON.parse(csdoc(cwd, ["check", "--report", "sarif"]).stdout).runs;
  expect(tool.driver.rules).toMatchObject([
    {
      id: "CSD0901",
      shortDescription: { text: "Missing summary" },
      fullDescription: { text: expect.stringContaining("CSD0901") },
      help: { text: expect.stringContaining('"missing-summary"') },
    },
  ]);
  const { region } = results[0].locations[0].physicalLocation;
  expect(region).toEqual({ startLine: 1, startColumn: 14, endLine: 1, endColumn: 16 });
});

test("SARIF keeps the gravest 25,000 findings, and says so", () => {
  const finding = (rule) => ({ rule, message: "Wrong." });
  const diagnostics = [...times(25_000, () => finding(checkRules.noParams)), finding(checkRules.lowCoverage)];
  const [{ results, invocations }] = JSON.parse(sarifReport({ diagnostics }, packageFile(""), "1.0.0")).runs;
  expect(results).toHaveLength(25_000);
  expect(results[0].level).toBe("error");
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain("25000 of 25001");
});

test("a build without a version, into a folder of versions, says what the folder holds", () => {
  const cwd = folderWith({ "A.cs": "public class A;" });
  csdoc(cwd, ["build", "--site-version", "1.0"]);
  const before = filesIn(cwd);
  expect(csdoc(cwd, ["build"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("_site: error: This folder holds versions of a site. Pass --site-version"),
  });
  expect(filesIn(cwd)).toEqual(before);
});

test("a release note does not call removed what only lost a framework or an interface", () => {
  const project = (frameworks) =>
    `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFrameworks>${frameworks}</TargetFrameworks></PropertyGroup></Project>`;
  const cwd = folderWith({
    "old/Sky.csproj": project("net8.0;netstandard2.1;net462"),
    "old/Dome.cs": "public interface IPark { }\npublic class Dome : IPark { }",
    "new/Sky.csproj": project("net8.0;netstandard2.1"),
    "new/Dome.cs": "public interface IPark { }\npublic class Dome\n#if NET8_0\n : IPark\n#endif\n{ }",
  });
  const headlines = csdoc(cwd, ["diff", "old", "new"]).stdout.match(/^ {2}\w.*/gm);
  expect(headlines.sort()).toEqual(["  changed Dome", "  changed Sky"]);
});
